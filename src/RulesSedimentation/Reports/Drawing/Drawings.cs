using RulesSedimentation.Checking;
using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Reports;

/// <summary>A picture that stands alone: its SVG has no style, script, id or link.</summary>
/// <param name="Title">Plain text; also the SVG's own title.</param>
/// <param name="Svg">The markup.</param>
/// <param name="Caption">Plain text to go under it.</param>
internal sealed record Figure(string Title, string Svg, string? Caption = null);

/// <summary>The pictures of a result.</summary>
internal static class Drawings
{
    /// <summary>The plan and section of each tank group, then the plots.</summary>
    public static IReadOnlyList<Figure> Of(CheckResult result, UnitSystem units) => [.. Tanks(result, units), .. Curves(result, units)];

    public static IEnumerable<Figure> Tanks(CheckResult result, UnitSystem units) =>
        Enumerable.Range(0, result.Design.TankGroups).Select(group => new TankSizes(result.Design.Tank(group), units))
            .SelectMany(tank => new[] { TankPlan.Of(tank), TankSection.Of(tank) }).OfType<Figure>();

    /// <summary>The plots, under the assumptions that the findings were made under.</summary>
    public static IEnumerable<Figure> Curves(CheckResult result, UnitSystem units)
    {
        Evaluation evaluation = result.Submission.NewEvaluation();
        evaluation.Assumptions = [.. result.Parts.Where(result.Submission.MightApply).SelectMany(part => part.Assumptions)];
        return Plots.Of(evaluation).Select(plot => PlotFigure.Of(plot, units));
    }

    /// <summary>The SVG of a value against its limits; null where no number was compared with a limit.</summary>
    public static string? Bar(Finding finding, UnitSystem units) => LimitBar.Of(finding, units);
}

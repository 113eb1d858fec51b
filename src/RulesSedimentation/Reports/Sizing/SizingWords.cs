using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;
using RulesSedimentation.Sizing;

namespace RulesSedimentation.Reports;

/// <summary>The words about sizing that text and JSON share.</summary>
internal static class SizingWords
{
    public static string Summary(SizingResult result) => result.Status switch
    {
        SizingStatus.Sized => $"{Tanks(result.Design!)}, {Sizes(result.Design!, result.Design!.Units)}.",
        SizingStatus.Impossible => "Shown to be impossible: no sizes, however they are rounded, meet all of these together.",
        SizingStatus.NoneFound when result.Conflicts.Any(conflict => conflict.IsOfRounding) => "None found. Unrounded sizes would do, but none that the search tried in steps of roundTo. Try a finer step.",
        SizingStatus.NoneFound => "None found. The search met no sizes that hold all of these together, which does not prove that there are none.",
        SizingStatus.NothingToSizeBy => "There is nothing to size by.",
        _ => "The input cannot be read.",
    };

    public static string Tanks(Design design) => string.Join(" and ", Enumerable.Range(0, design.TankGroups).Select(tank => ResultWords.Describe(design.Tank(tank))));

    public static string Shape(Design design) => string.Join(" and ", Enumerable.Range(0, design.TankGroups).Select(tank => design.Choice(TankFields.Shape, tank)).Distinct());

    /// <summary>Such as "33.6 x 11.2 x 3.5 m".</summary>
    public static string Sizes(Design design, UnitSystem units) => string.Join("; ", Enumerable.Range(0, design.TankGroups).Select(tank =>
    {
        Unit unit = Measures.Length.In(units);
        string Of(Term size) => NumberText.Format(unit.FromSi(size.Evaluate(new(design) { Tank = tank }).Number), 5);
        string plan = design.Tank(tank).Shape == Designs.Shape.Circular ? $"{Of(GeometryFacts.Diameter)} dia" : $"{Of(GeometryFacts.Length)} x {Of(GeometryFacts.Width)}";
        return $"{plan} x {Of(TankFields.Depth)} {unit.Symbol}" + (design.Number(TankFields.Channels, tank) is > 1 and double lanes ? $", {NumberText.Format(lanes)} channels" : "");
    }));

    /// <summary>The findings that a person must still see to: all that miss or lack data, and the requirements and recommendations left to review.</summary>
    public static List<Finding> Outstanding(CheckResult check) =>
    [
        .. new[] { Status.Fail, Status.Unknown, Status.Warn, Status.Review }.SelectMany(status => check.Findings.Where(finding =>
            finding.Status == status && (status != Status.Review || finding.Level != Level.Typical || check.Submission.IsStrict))),
    ];

    /// <summary>The chosen sizes whose value before rounding means something: not a usual one, and not the least that nothing holds.</summary>
    public static List<Lever> Unrounded(Candidate chosen) =>
    [
        .. Fields.All.SelectMany(field => chosen.Layout.Problem.Levers.Where(lever => lever.Field == field && chosen.Design[field, lever.Tank] is not null
            && chosen.Exact.Design[field, lever.Tank]!.Number is var exact && !Lever.Same(exact, lever.Anchor ?? lever.Least))),
    ];

    public static List<string> Members(Conflict conflict, UnitSystem units) =>
    [
        .. conflict.Demands.Select(demand => DemandWords.Of(demand, conflict.Sketch, units)).Distinct(),
        .. conflict.Fixed.Select(given => $"{given.Entry.Field.PathIn(given.Tank)} is fixed at {given.Entry.Written}"),
    ];

    public static string? Givens(Conflict conflict) => conflict.Givens.Count == 0 ? null
        : $"Given {string.Join("; ", conflict.Givens.Select(given => $"{given.Field} {given.Value}{(given.Kind == RelianceKind.Assumption ? " (assumed)" : "")}"))}.";
}

using RulesSedimentation.Designs;
using RulesSedimentation.Physics;
using RulesSedimentation.Quantities;
using static RulesSedimentation.Facts.LabWords;

namespace RulesSedimentation.Facts;

/// <summary>The sums behind a removal that is read from a test, written so that a calculator can repeat them.</summary>
internal static class RemovalWorking
{
    /// <summary>A logger's thousands of rows would bury the working.</summary>
    private const int MostTerms = 40;

    public static string OfClasses(DistributionRemoval removal, Mixing mixing) =>
        "Each size class's share times its removal, coarsest first: "
        + $"{Sum(removal.Classes, size => $"{Percent(size.Share)} * {Number(size.Removal.Under(mixing))}")} = {Percent(removal.Overall.Under(mixing))}.";

    public static string OfColumn(ColumnRemoval at, Evaluation evaluation)
    {
        Unit unit = Measures.SurfaceLoading.In(evaluation.Design.Units);
        string Rate(double si) => Number(unit.FromSi(si));
        (CurvePoint slower, CurvePoint faster) = (at.Slower, at.Faster);
        return $"Height over time is {Rate(at.OverflowRate)} {unit} at {evaluation.Show(at.Time, LabMeasures.SampleTime)}. Between the samples on either side: {Percent(slower.Y)} + ({Percent(faster.Y)} - {Percent(slower.Y)}) "
            + $"* ({Rate(at.OverflowRate)} - {Rate(slower.X)}) / ({Rate(faster.X)} - {Rate(slower.X)}) = {Percent(at.Removal)}.";
    }

    public static string OfColumnTime(FlocculentRemoval column, double tankDepth, double overflowRate, ScaleUp scaleUp, Evaluation evaluation) =>
        $"The tank earns the shorter of two column times: {Number(scaleUp.OverflowFactor)} * {evaluation.Show(column.Depth, Measures.Length)} for its overflow rate, "
        + $"and {evaluation.Show(tankDepth, Measures.Length)} / {Number(scaleUp.DetentionFactor)} for its detention, each over {evaluation.Show(overflowRate, LabMeasures.ZoneVelocity)}. "
        + $"That is {evaluation.Show(column.Time, LabMeasures.SampleTime)}.";

    public static string OfBands(FlocculentRemoval column, Evaluation evaluation) =>
        $"At {evaluation.Show(column.Time, LabMeasures.SampleTime)}, each band's thickness times its mean removal, from the surface down: "
        + $"({Sum(column.Bands, band => $"{evaluation.Show(band.Thickness, Measures.Length)} * {Percent(band.MeanRemoval)}")}) / {evaluation.Show(column.Depth, Measures.Length)} = {Percent(column.Removal)}.";

    public static string OfDesign(FlocculentDesign design, Evaluation evaluation) =>
        $"Scaled up, the tank needs both an overflow rate of at most {evaluation.Show(design.MaxOverflowRate, Measures.SurfaceLoading)} and a detention of at least "
        + $"{evaluation.Show(design.MinDetentionTime, Measures.Time)}. At its depth it has both up to {evaluation.Show(design.OverflowRate, Measures.SurfaceLoading)}.";

    private static string Number(double number) => NumberText.Format(number, 5);

    private static string Sum<T>(IReadOnlyList<T> terms, Func<T, string> write) =>
        string.Join(" + ", terms.Take(MostTerms).Select(write)) + (terms.Count > MostTerms ? FormattableString.Invariant($" + {terms.Count - MostTerms} more") : "");
}

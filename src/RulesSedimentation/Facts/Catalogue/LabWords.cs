using RulesSedimentation.Designs;
using RulesSedimentation.Physics;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Facts;

/// <summary>What an analysis of laboratory data tells the reader, in the design's own units.</summary>
internal static class LabWords
{
    public static string Show(this Evaluation evaluation, double si, Measure measure) => NumberText.Format(si, measure.In(evaluation.Design.Units), 5);

    public static string Percent(double share) => NumberText.Format(share, Unit.Percent, 5);

    /// <summary>A choice of method that every report must show.</summary>
    public static void Method(this Evaluation evaluation, Field field, string text) => evaluation.Trace?.LeanOn(new(RelianceKind.Method, field.Path, text));

    /// <summary>Adds a line to the working of the fact in hand. A step prints the description of each function among its operands.</summary>
    public static void Note(this Trace trace, string text) =>
        trace.PutIn(new Function("note", Dimension.None, [], (_, _) => new(0)) { Describe = _ => text }, new(0));

    /// <summary>No value, because the data do not reach this far.</summary>
    public static Value Beyond(this Evaluation evaluation, NotKnown gap)
    {
        if (evaluation.Trace is null || gap.Miss is not { } miss)
        {
            return evaluation.None(Gap.Missing, gap.Reason);
        }

        Measure measure = miss.Variable switch
        {
            TestVariable.Velocity => Measures.SurfaceLoading,
            TestVariable.Time => LabMeasures.SampleTime,
            TestVariable.Depth => Measures.Length,
            TestVariable.Concentration => Measures.Concentration,
            _ => Measures.Percent,
        };
        Unit unit = measure.In(evaluation.Design.Units);
        int digits = NumberText.DigitsToTellApart(unit.FromSi(miss.Asked), unit.FromSi(miss.Covered.Clamp(miss.Asked)));
        (string asked, string lowest, string highest) = (Text(miss.Asked), Text(miss.Covered.Lowest), Text(miss.Covered.Highest));
        return evaluation.None(Gap.Missing, $"{gap.Reason} Needed: {asked}; covered: {(lowest == highest ? "only " : lowest + " to ")}{highest}.");

        string Text(double si) => NumberText.Format(si, unit, digits);
    }

    /// <summary>For values that reading a design refuses, but that an assumption or a variant of a design can still bring together.</summary>
    public static Value Unsound(this Evaluation evaluation) => evaluation.None(Gap.Undefined, "The laboratory data and the values used with them contradict each other.");
}

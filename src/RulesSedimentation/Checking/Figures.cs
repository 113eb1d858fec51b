using RulesSedimentation.Criteria;
using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Checking;

/// <summary>A finding's value, limit and margin as people read them, in one unit and with digits enough to tell them apart.</summary>
internal sealed class Figures
{
    private const int WrittenDigits = 10;

    private readonly Finding finding;
    private readonly int digits = 4;

    public Figures(Finding finding, UnitSystem units)
    {
        this.finding = finding;
        IReadOnlyList<End> ends = finding.Detail.Ends;
        Governing = ends.FirstOrDefault(end => ReferenceEquals(end.Bound, finding.Outcome.Bound)) ?? ends.MinBy(end => end.Bound.Level);
        Unit = finding.Measure is { } measure ? UnitFor(Governing?.Bound, measure, units) : Unit.Plain;
        if (finding.Si is { } value)
        {
            digits = finding.Detail.AllEnds.Select(end => NumberText.DigitsToTellApart(Unit.FromSi(value), Unit.FromSi(end.Limit))).Append(digits).Max();
        }
    }

    public Unit Unit { get; }

    /// <summary>The end that is missed, else the nearest of the strictest.</summary>
    public End? Governing { get; }

    public string? Value => finding.Si is { } value ? Show(value) : null;

    /// <summary>Such as "at most 13 m3/m/h".</summary>
    public string? Limit => Governing is null ? null : Describe(Governing);

    /// <summary>The other ends that bind or are recommended, such as "should be below 185 m3/m/d".</summary>
    public string? OtherLimits => finding.Detail.AllEnds.Where(end => end != Governing && end.Bound.Level != Level.Typical).ToList() is { Count: > 0 } others
        ? string.Join("; ", others.GroupBy(end => end.Bound.Level).Select(level => $"{FindingWords.Verb(level.Key)} {string.Join(" and ", level.Select(Describe))}"))
        : null;

    /// <summary>Such as "0.16 % over" or "21 % to spare".</summary>
    public string? Margin
    {
        get
        {
            if (finding.Outcome is not { Bound: { } bound, Value: { } value, Limit: var limit })
            {
                return null;
            }

            if (Tolerance.Compare(value, limit) == 0)
            {
                return bound.Admits(value, limit) ? "on the limit" : "on the limit, which is not allowed";
            }

            // A percentage of a count, of a percentage or of a temperature would mislead.
            bool absolute = limit == 0 || finding.Measure == Measures.Count || finding.Measure == Measures.Temperature || Unit.Symbol == "%";
            string size = absolute
                ? $"{NumberText.Format(Math.Abs(Unit.FromSi(value) - Unit.FromSi(limit)), 3)} {(Unit.Symbol == "%" ? "points" : Unit.Symbol)}".TrimEnd()
                : $"{NumberText.Format(Math.Abs(bound.Margin(value, limit)) * 100, 2)} %";
            return $"{size} {(bound.Admits(value, limit) ? "to spare" : bound.IsLower ? "under" : "over")}";
        }
    }

    /// <summary>The source's usual value or range, if it names one.</summary>
    public string? Preferred => finding.Outcome.Test is LimitTest { Preferred.Count: > 0 } test
        ? string.Join(" to ", test.Preferred.Select(bound => bound.Limit is Constant fixedValue ? NumberText.Format(fixedValue.Number, Unit) : bound.Text).Distinct())
        : null;

    /// <summary>The source's own unit where that suits the reader, so that the limit reads as it was printed.</summary>
    public static Unit UnitFor(Bound? bound, Measure measure, UnitSystem units) =>
        bound?.Limit is Constant { Unit: { } own } && (own.System ?? units) == units ? own : measure.In(units);

    public string Show(double si) => NumberText.Format(si, Unit, digits);

    public string Describe(End end)
    {
        Unit? own = (end.Bound.Limit as Constant)?.Unit;
        string limit = own?.Symbol == Unit.Symbol && !IsRatio(end.Bound.Text) ? NumberText.Format(end.Limit, Unit, Math.Max(digits, WrittenDigits)) : Show(end.Limit);
        bool asPrinted = own?.Symbol == Unit.Symbol && (!IsRatio(end.Bound.Text) || Unit.Symbol.Length == 0);
        return asPrinted ? $"{end.Bound.Words} {limit}" : $"{end.Bound.Words} {limit} ({end.Bound.Text})";
    }

    /// <summary>A slope such as 1:300, which has no short decimal form.</summary>
    private bool IsRatio(string text) => finding.Measure == Measures.Slope && !text.EndsWith(Unit.Symbol, StringComparison.Ordinal);
}

using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Criteria;

internal enum BoundKind { Min, Above, Max, Below }

/// <summary>One end of a range.</summary>
/// <param name="Kind">Which end, and whether the limit itself is allowed.</param>
/// <param name="Limit">A constant or a formula.</param>
/// <param name="Text">The limit as the file wrote it.</param>
/// <param name="Level">How binding this end is.</param>
internal sealed record Bound(BoundKind Kind, Term Limit, string Text, Level Level)
{
    /// <summary>The keys of a criteria file and of a finding, in the order of <see cref="BoundKind"/>.</summary>
    public static readonly string[] Keys = ["min", "above", "max", "below"];

    public bool IsLower => Kind is BoundKind.Min or BoundKind.Above;

    public string Key => Keys[(int)Kind];

    public string Words => Kind switch
    {
        BoundKind.Min => "at least",
        BoundKind.Above => "above",
        BoundKind.Max => "at most",
        _ => "below",
    };

    public bool Admits(double value, double limit) => Tolerance.Compare(value, limit) switch
    {
        0 => Kind is BoundKind.Min or BoundKind.Max,
        > 0 => IsLower,
        _ => !IsLower,
    };

    /// <summary>The room to spare as a part of the limit; negative beyond it.</summary>
    public double Margin(double value, double limit) => (IsLower ? value - limit : limit - value) / (limit == 0 ? 1 : Math.Abs(limit));
}

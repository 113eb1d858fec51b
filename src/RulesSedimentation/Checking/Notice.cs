using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Checking;

/// <summary>A finding about the submission itself, which no criterion of the standard gave. It is never coverage.</summary>
internal sealed record Notice(string Id, string Title, Level Level, Status Status, Func<UnitSystem, string> Message)
{
    public int? Tank { get; init; }

    public Fact? Fact { get; init; }

    public Field? At { get; init; }

    /// <summary>The fact's value in SI.</summary>
    public double? Value { get; init; }

    /// <summary>The submitter's figure for it, in SI.</summary>
    public double? Stated { get; init; }

    public Trace Trace { get; init; } = new();
}

using RulesSedimentation.Criteria;

namespace RulesSedimentation.Checking;

/// <summary>The bare result of a test: enough for a verdict. Words and working are made later, and only if a report asks.</summary>
/// <param name="Status">The status.</param>
/// <param name="Level">The level of the end that is missed or in doubt, else the strictest.</param>
/// <param name="Test">The row or option that decided it.</param>
internal record struct Outcome(Status Status, Level Level, Test Test)
{
    /// <summary>The value in SI, where the test has one and it is known.</summary>
    public double? Value { get; init; }

    /// <summary>The end that is missed, else the nearest of the strictest ones.</summary>
    public Bound? Bound { get; init; }

    /// <summary>That end's limit in SI.</summary>
    public double Limit { get; init; }

    /// <summary>Whether a <c>shall</c> or a <c>should</c> is at stake, whichever end was missed.</summary>
    public bool Covers { get; init; } = Test.Strictest != Level.Typical;

    /// <summary>Met, but a missing answer leaves it open whether the criterion applies at all.</summary>
    public bool IsConditional { get; init; }

    /// <summary>The same whichever way a missing answer goes.</summary>
    public bool HoldsEitherWay { get; init; }

    /// <summary>A missing answer leaves it open which row of a table gives the limits.</summary>
    public bool IsRowOpen { get; init; }

    public bool NoTankLeft { get; init; }

    public readonly bool IsNotMet => Status is Status.Fail or Status.Warn or Status.Note;

    /// <summary>The room to spare as a part of the limit; negative beyond it.</summary>
    public readonly double Margin => Bound is not null && Value is { } value ? Bound.Margin(value, Limit) : IsNotMet ? -1 : 1;

    public static Outcome NotMet(Level level, Test test) => new(level switch { Level.Shall => Status.Fail, Level.Should => Status.Warn, _ => Status.Note }, level, test);
}

namespace RulesSedimentation.Physics;

/// <summary>What the data say, or why they say nothing.</summary>
internal sealed class Estimate<T>
{
    private readonly T value;

    private Estimate(T value, NotKnown? gap) => (this.value, Gap) = (value, gap);

    /// <summary>Why there is no value; null when there is one.</summary>
    public NotKnown? Gap { get; }

    public bool IsKnown => Gap is null;

    /// <summary>Throws unless <see cref="IsKnown"/>.</summary>
    public T Value => Gap is null ? value : throw new InvalidOperationException(Gap.Reason);

    public static implicit operator Estimate<T>(T value) => new(value, null);

    public static implicit operator Estimate<T>(NotKnown gap) => new(default!, gap);

    public Estimate<TResult> Select<TResult>(Func<T, TResult> map) => new(Gap is null ? map(value) : default!, Gap);
}

/// <summary>Why a question has no answer.</summary>
/// <param name="Reason">A whole sentence without figures, since the reader's units are not known here.</param>
/// <param name="Miss">The figures, where the question lies outside a tested range.</param>
internal sealed record NotKnown(string Reason, RangeMiss? Miss = null);

/// <summary>A value that was asked for and the range that the data cover, in SI base units.</summary>
internal sealed record RangeMiss(TestVariable Variable, double Asked, TestedRange Covered);

internal enum TestVariable
{
    Velocity,
    Time,
    Depth,
    Concentration,
    Removal,
}

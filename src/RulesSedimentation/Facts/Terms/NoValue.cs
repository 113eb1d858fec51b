using RulesSedimentation.Quantities;

namespace RulesSedimentation.Facts;

/// <summary>The branch of a <see cref="Choice"/> that has no value, and why.</summary>
internal sealed class NoValue(Gap gap, string? reason = null) : Term(Dimension.None)
{
    public override Value Evaluate(Evaluation evaluation) => reason is null ? Value.None(gap) : evaluation.None(gap, reason);
}

using RulesSedimentation.Designs;

namespace RulesSedimentation.Facts;

/// <summary>The conditions that a flow-dependent fact is worked out for.</summary>
/// <param name="At">The flow case.</param>
/// <param name="LargestOut">Whether the largest tank is out of service.</param>
/// <param name="Fraction">The part of the flow case that the tanks must carry.</param>
/// <param name="Return">The return sludge to add to the flow, if any.</param>
internal sealed record FlowBasis(Field? At = null, bool LargestOut = false, double Fraction = 1, Field? Return = null)
{
    public static readonly FlowBasis None = new();
}

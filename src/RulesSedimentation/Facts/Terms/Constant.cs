using RulesSedimentation.Quantities;

namespace RulesSedimentation.Facts;

/// <summary>A fixed number, in SI.</summary>
internal sealed class Constant(double number, Dimension dimension) : Term(dimension)
{
    public double Number => number;

    /// <summary>A symbol such as <c>g</c>, or the quantity as it was written.</summary>
    public string? Symbol { get; init; }

    /// <summary>The unit that it was written in.</summary>
    public Unit? Unit { get; init; }

    public override Value Evaluate(Evaluation evaluation) => new(number);
}

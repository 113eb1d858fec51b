namespace RulesSedimentation.Physics;

/// <summary>The values that a test covers, both ends included.</summary>
internal readonly record struct TestedRange(double Lowest, double Highest)
{
    /// <summary>Values this close, as a share of their size, are equal: converting units must not push an end outside.</summary>
    public const double Tolerance = 1e-9;

    public bool Contains(double value) => value >= Lowest * (1 - Tolerance) && value <= Highest * (1 + Tolerance);

    public double Clamp(double value) => Math.Clamp(value, Lowest, Highest);

    /// <summary>Null when the range holds the value, else the reason that fits the side it falls on.</summary>
    public NotKnown? Miss(TestVariable variable, double value, string below, string above) =>
        Contains(value) ? null : new(value < Lowest ? below : above, new(variable, value, this));

    /// <summary>The same, for a range of removals and a target.</summary>
    public NotKnown? MissTarget(double target) => Miss(
        TestVariable.Removal,
        target,
        "The target is below the least removal that the test measured; the flow that would just reach it is not known.",
        "The target is above the greatest removal that the test measured; extend the test.");
}

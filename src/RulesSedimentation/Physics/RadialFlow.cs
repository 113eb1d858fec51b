namespace RulesSedimentation.Physics;

/// <summary>Flow spreading outward from the middle of a circular tank.</summary>
internal static class RadialFlow
{
    /// <summary>The mean velocity through a ring of the full water depth; at the feed well's diameter, that at its edge.</summary>
    public static double Velocity(double flow, double diameter, double depth) => flow / (Math.PI * diameter * depth);
}

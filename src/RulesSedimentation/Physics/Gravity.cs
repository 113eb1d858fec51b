namespace RulesSedimentation.Physics;

internal static class Gravity
{
    /// <summary>Standard acceleration of free fall, m/s2.</summary>
    public const double Standard = 9.80665;
}

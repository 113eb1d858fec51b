namespace RulesSedimentation.Tests.Physics;

internal static class Near
{
    public static void Equal(double expected, double? actual, double relative = 0.01)
    {
        Assert.NotNull(actual);
        var allowance = Math.Abs(expected) * relative;
        Assert.InRange(actual.Value, expected - allowance, expected + allowance);
    }
}

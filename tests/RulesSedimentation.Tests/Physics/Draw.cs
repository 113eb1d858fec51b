namespace RulesSedimentation.Tests.Physics;

internal static class Draw
{
    public static double Between(this Random random, double low, double high) => low + (high - low) * random.NextDouble();

    public static double LogBetween(this Random random, double low, double high) => low * Math.Pow(high / low, random.NextDouble());
}

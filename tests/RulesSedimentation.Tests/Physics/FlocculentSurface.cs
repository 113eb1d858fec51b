using RulesSedimentation.Physics;

namespace RulesSedimentation.Tests.Physics;

/// <summary>A made-up suspension whose local removal is L / (L + depth), with L growing as time to the power 1.5.</summary>
internal static class FlocculentSurface
{
    public const double Height = 2.5;

    public static double MeanRemoval(double depth, double time) => Length(time) / depth * Math.Log(1 + depth / Length(time));

    public static IEnumerable<PortSample> Samples(int ports = 10) =>
        from port in Enumerable.Range(1, ports)
        from step in Enumerable.Range(1, 12)
        let depth = Height * port / ports
        let time = step * 600.0
        select new PortSample(depth, time, Length(time) / (Length(time) + depth));

    /// <summary>Curves for 10 to 90 %, each read at ten depths.</summary>
    public static IEnumerable<IsoRemovalPoint> Curves() =>
        from tenth in Enumerable.Range(1, 9)
        from step in Enumerable.Range(1, 10)
        let removal = tenth / 10.0
        let depth = Height * step / 10
        let time = Lab.Hour * Math.Pow(depth * removal / (1 - removal) / 2, 2 / 3.0)
        where time <= 2.5 * Lab.Hour
        select new IsoRemovalPoint(removal, time, depth);

    private static double Length(double time) => 2 * Math.Pow(time / Lab.Hour, 1.5);
}

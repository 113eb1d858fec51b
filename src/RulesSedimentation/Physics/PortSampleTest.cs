namespace RulesSedimentation.Physics;

/// <summary>A sample drawn at a depth below the surface: the share removed, or the concentration left.</summary>
internal readonly record struct PortSample(double Depth, double Time, double Reading);

/// <summary>One port's removal (Y) against time (X): as measured, and as fitted so that it never falls.</summary>
internal sealed record Port(double Depth, IReadOnlyList<CurvePoint> Measured, Curve Fitted);

/// <summary>A flocculent column test from its raw port samples.</summary>
internal sealed class PortSampleTest : FlocculentTest
{
    private readonly TestedRange times;

    private PortSampleTest(List<Port> ports, TestedRange times) => (Ports, this.times) = (ports, times);

    /// <summary>From the top down.</summary>
    public IReadOnlyList<Port> Ports { get; }

    /// <summary>The most that fitting moved any sample's removal: a measure of the noise.</summary>
    public double LargestAdjustment => Ports.Max(port => port.Measured.Max(p => Math.Abs(p.Y - port.Fitted.At(p.X))));

    public override TestedRange Depths => new(Ports[0].Depth, Ports[^1].Depth);

    public static LabResult<PortSampleTest> FromRemovals(IReadOnlyList<PortSample> samples) =>
        From(new LabCheck(), samples, "removal", reading => reading);

    public static LabResult<PortSampleTest> FromConcentrations(IReadOnlyList<PortSample> samples, double initialConcentration)
    {
        var check = new LabCheck();
        check.Positive(null, "initialConcentration", initialConcentration);
        return check.Failed ? check.Refuse<PortSampleTest>() : From(check, samples, "concentration", reading => 1 - reading / initialConcentration);
    }

    public override TestedRange TimesTo(double depth) => times;

    protected override IEnumerable<CurvePoint> Profile(double time) => Ports.Select(port => new CurvePoint(port.Depth, port.Fitted.At(time)));

    private static LabResult<PortSampleTest> From(LabCheck check, IReadOnlyList<PortSample> samples, string field, Func<double, double> removalOf)
    {
        check.EachRow(samples, (row, sample) =>
        {
            check.Positive(row, "depth", sample.Depth);
            check.NotNegative(row, "time", sample.Time);
            CheckRemoval(check, row, field, removalOf(sample.Reading));
        });
        if (check.Failed)
        {
            return check.Refuse<PortSampleTest>();
        }

        // Samples at the start say nothing about settling, and would stretch the range down to no time at all.
        var ports = samples.Where(s => s.Time > 0)
            .GroupBy(s => Math.Round(s.Depth, 12), s => new CurvePoint(s.Time, Math.Min(removalOf(s.Reading), 1)))
            .OrderBy(group => group.Key)
            .Select(group => Fit(group.Key, [.. group.OrderBy(p => p.X).ThenBy(p => p.Y)]))
            .ToList();
        check.Enough(ports.Count, 2, "ports sampled after the start");
        if (check.Failed)
        {
            return check.Refuse<PortSampleTest>();
        }

        var times = new TestedRange(ports.Max(port => port.Fitted.Range.Lowest), ports.Min(port => port.Fitted.Range.Highest));
        if (times.Lowest > times.Highest)
        {
            check.Add(null, "time", "There is no time that the samples of every port cover.", "Sample all ports over the same period, and check the depths for a slip.");
        }

        return check.Finish(() => new PortSampleTest(ports, times));
    }

    // A sample a little thicker than the starting suspension is ordinary noise, and counts against removal.
    private static void CheckRemoval(LabCheck check, int row, string field, double removal)
    {
        if (removal > 1 + TestedRange.Tolerance)
        {
            check.Add(row, field, "The sample shows a removal over 100 %.", "Give a removal of at most 100 %, or a concentration of zero or more.");
        }
        else if (removal is not >= -1)
        {
            check.Add(row, field, "The sample is not within twice the starting concentration.", "Check its unit, and leave out a port that draws from the settled sludge.");
        }
    }

    // The least-squares curve that never falls: neighbours that are out of order share their mean.
    private static Port Fit(double depth, List<CurvePoint> measured)
    {
        var readings = measured.GroupBy(p => p.X, p => p.Y).ToList();
        var pools = new List<(double Sum, int Samples, int Times)>();
        foreach (var replicates in readings)
        {
            var pool = (Sum: replicates.Sum(), Samples: replicates.Count(), Times: 1);
            while (pools.Count > 0 && pools[^1].Sum / pools[^1].Samples > pool.Sum / pool.Samples)
            {
                pool = (pool.Sum + pools[^1].Sum, pool.Samples + pools[^1].Samples, pool.Times + pools[^1].Times);
                pools.RemoveAt(pools.Count - 1);
            }

            pools.Add(pool);
        }

        var fitted = pools.SelectMany(pool => Enumerable.Repeat(pool.Sum / pool.Samples, pool.Times));
        return new(depth, measured, new(readings.Zip(fitted, (replicates, removal) => new CurvePoint(replicates.Key, removal))));
    }
}

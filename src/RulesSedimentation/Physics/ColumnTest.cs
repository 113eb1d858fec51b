namespace RulesSedimentation.Physics;

/// <summary>What has reached the bottom of a column by a time: a share of all the solids, or a mass.</summary>
internal readonly record struct ColumnSample(double Time, double Collected);

/// <summary>A point on a column test's curve, and the two samples that it was interpolated between.</summary>
/// <param name="OverflowRate">Column height over <paramref name="Time"/>.</param>
/// <param name="Time">The time in the column, not the tank's detention: for discrete particles depth plays no part.</param>
/// <param name="Removal">With no mixing.</param>
/// <param name="Slower">Height over time (X) and share collected (Y) of the later sample.</param>
/// <param name="Faster">The same of the earlier sample.</param>
internal sealed record ColumnRemoval(double OverflowRate, double Time, double Removal, CurvePoint Slower, CurvePoint Faster);

/// <summary>
/// A settling column of discrete particles. The share collected by time t is the share that
/// an ideal tank removes at an overflow rate of height / t.
/// </summary>
internal sealed class ColumnTest
{
    private static readonly LabFault Falling = new(
        null,
        "collected",
        "The cumulative curve falls: less has been collected than at an earlier time.",
        "Give the running total collected by each time, not what came since the last sample or what is still suspended.");

    private ColumnTest(double height, List<CurvePoint> collected)
    {
        Height = height;
        Samples = [.. collected.Select(p => new ColumnSample(p.X, p.Y))];
        Curve = new(Samples.Reverse().Select(s => new CurvePoint(height / s.Time, s.Collected)).DistinctBy(p => p.X));
    }

    public double Height { get; }

    /// <summary>Earliest first, as shares, without the start of the test.</summary>
    public IReadOnlyList<ColumnSample> Samples { get; }

    /// <summary>Removal (Y) against overflow rate (X).</summary>
    public Curve Curve { get; }

    public static LabResult<ColumnTest> FromShares(double height, IReadOnlyList<ColumnSample> samples)
    {
        var check = new LabCheck();
        check.EachRow(samples, (row, sample) =>
        {
            check.NotNegative(row, "time", sample.Time);
            check.Fraction(row, "collected", sample.Collected);
        });
        return From(check, height, samples, 1);
    }

    /// <summary>From masses, with the mass of all the solids that were in the column.</summary>
    public static LabResult<ColumnTest> FromMasses(double height, IReadOnlyList<ColumnSample> samples, double totalMass)
    {
        var check = new LabCheck();
        check.Positive(null, "totalMass", totalMass);
        check.EachRow(samples, (row, sample) =>
        {
            check.NotNegative(row, "time", sample.Time);
            check.NotNegative(row, "collected", sample.Collected);
            if (totalMass > 0 && sample.Collected > totalMass * (1 + TestedRange.Tolerance))
            {
                check.Add(row, "collected", "The mass collected is over 100 % of the solids in the column.", "Check this mass and the total mass.");
            }
        });
        return From(check, height, samples, totalMass);
    }

    /// <summary>Removal at an overflow rate, or at a settler's capture velocity.</summary>
    public Estimate<ColumnRemoval> RemovalAt(double overflowRate)
    {
        var gap = Curve.Range.Miss(
            TestVariable.Velocity,
            overflowRate,
            "The overflow rate is lower than the column test covers; add a later sample.",
            "The overflow rate is higher than the column test covers; add an earlier sample.");
        return gap is null ? Read(overflowRate) : gap;
    }

    /// <summary>The highest overflow rate that reaches a target removal.</summary>
    public Estimate<ColumnRemoval> OverflowRateFor(double target)
    {
        var measured = new TestedRange(Curve.Points[^1].Y, Curve.Points[0].Y);
        return measured.MissTarget(target) is { } gap ? gap : Read(Curve.LastReaching(measured.Clamp(target))!.Value);
    }

    private static LabResult<ColumnTest> From(LabCheck check, double height, IReadOnlyList<ColumnSample> samples, double total)
    {
        check.Positive(null, "height", height);
        if (check.Failed)
        {
            return check.Refuse<ColumnTest>();
        }

        var rows = samples.Select((s, row) => (Row: row, Point: new CurvePoint(s.Time, Math.Min(s.Collected / total, 1)))).ToList();
        foreach (var (row, _) in rows.Where(r => r.Point is { X: 0, Y: > 0 }))
        {
            check.Add(row, "time", "Solids are collected at time zero.", "Count time from the start of settling.");
        }

        var points = check.Cumulative(rows.Where(r => r.Point.X > 0), "time", Falling);
        check.Enough(points.Count, 2, "samples after the start");
        return check.Finish(() => new ColumnTest(height, points));
    }

    private ColumnRemoval Read(double overflowRate)
    {
        var points = Curve.Points;
        var faster = Math.Min(points.Count - 1, points.Count(p => p.X <= overflowRate));
        return new(overflowRate, Height / overflowRate, Curve.At(overflowRate), points[Math.Max(faster - 1, 0)], points[faster]);
    }
}

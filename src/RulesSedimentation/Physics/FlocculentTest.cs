namespace RulesSedimentation.Physics;

/// <summary>A column of flocculating solids: local removal by depth and time, which never falls as time passes.</summary>
internal abstract class FlocculentTest
{
    /// <summary>From the shallowest reading to the deepest.</summary>
    public abstract TestedRange Depths { get; }

    /// <summary>The times at which removal is known all the way down to a depth within <see cref="Depths"/>.</summary>
    public abstract TestedRange TimesTo(double depth);

    /// <summary>Removal in the column itself, down to a depth.</summary>
    public Estimate<FlocculentRemoval> RemovalInColumn(double depth, double time)
    {
        if (MissDepth(depth) is { } gap)
        {
            return gap;
        }

        var times = TimesTo(Depths.Clamp(depth));
        var miss = times.Miss(
            TestVariable.Time,
            time,
            "The settling time is shorter than the column test covers; add earlier readings.",
            "The settling time is longer than the column test covers; add later readings.");
        return miss is null ? Read(Depths.Clamp(depth), times.Clamp(time)) : miss;
    }

    /// <summary>
    /// Removal in a tank. It is credited with the longest column time that both its overflow rate and its
    /// detention earn after scale-up, and with nothing for depth below the deepest reading.
    /// </summary>
    public Estimate<FlocculentRemoval> RemovalInTank(double tankDepth, double overflowRate, ScaleUp scaleUp)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(overflowRate);
        var depth = Math.Min(tankDepth, Depths.Highest);
        return RemovalInColumn(depth, scaleUp.Fall(depth, tankDepth) / overflowRate);
    }

    /// <summary>The overflow rate and detention at which a tank reaches a target removal.</summary>
    public Estimate<FlocculentDesign> DesignFor(double target, double tankDepth, ScaleUp scaleUp)
    {
        if (MissDepth(Math.Min(tankDepth, Depths.Highest)) is { } gap)
        {
            return gap;
        }

        var depth = Depths.Clamp(tankDepth);
        var (earliest, latest) = TimesTo(depth);
        return Roots.Reaching(time => Read(depth, time).Removal, target, earliest, latest).Select(time =>
        {
            var (overflowRate, detention) = (depth / time * scaleUp.OverflowFactor, time * scaleUp.DetentionFactor);

            // Rounded down, so that turning the rate back into a time cannot fall short.
            var governing = Math.Min(overflowRate, tankDepth / detention) * (1 - 1e-14);
            return new FlocculentDesign(Read(depth, time), overflowRate, detention, governing);
        });
    }

    /// <summary>The column's removal at evenly spaced times over the test, for plotting; empty outside <see cref="Depths"/>.</summary>
    public IReadOnlyList<FlocculentRemoval> History(double depth, int steps = 40)
    {
        if (!Depths.Contains(depth))
        {
            return [];
        }

        var (earliest, latest) = TimesTo(Depths.Clamp(depth));
        var times = Enumerable.Range(0, steps + 1).Select(step => earliest + (latest - earliest) * step / steps).Distinct();
        return [.. times.Select(time => Read(Depths.Clamp(depth), time))];
    }

    /// <summary>Local removal (Y) against depth (X) at a time, from the top down.</summary>
    protected abstract IEnumerable<CurvePoint> Profile(double time);

    private NotKnown? MissDepth(double depth) => Depths.Miss(
        TestVariable.Depth,
        depth,
        "The depth is above the column test's shallowest reading; add readings nearer the surface.",
        "The depth is below the column test's deepest reading; use a taller column.");

    private FlocculentRemoval Read(double depth, double time)
    {
        var bands = new List<RemovalBand>();
        var top = new CurvePoint(0, 1);
        foreach (var point in Profile(time))
        {
            var bottom = point.X <= depth ? point : new(depth, top.Y + (point.Y - top.Y) * (depth - top.X) / (point.X - top.X));
            if (bottom.X > top.X)
            {
                bands.Add(new(top.X, bottom.X, top.Y, bottom.Y));
            }

            top = bottom;
            if (top.X >= depth)
            {
                break;
            }
        }

        return new(depth, time, bands);
    }
}

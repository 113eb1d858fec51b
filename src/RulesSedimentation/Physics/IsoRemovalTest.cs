namespace RulesSedimentation.Physics;

/// <summary>Where a curve of equal removal stands at a time.</summary>
internal readonly record struct IsoRemovalPoint(double Removal, double Time, double Depth);

/// <summary>A curve of equal removal: depth (Y) against time (X).</summary>
internal sealed record IsoRemovalCurve(double Removal, Curve Path);

/// <summary>A flocculent column test from its curves of equal removal. The deepest point given is the bottom.</summary>
internal sealed class IsoRemovalTest : FlocculentTest
{
    // One for each whole percent.
    private const int MaxCurves = 101;

    private static readonly LabFault Rising = new(
        null, "depth", "The curve is shallower here than at an earlier time.", "Measure depth down from the surface, not up from the floor.");

    // Removal (Y) against time (X) at the bottom, from the curves that get there.
    private readonly Curve bottom;

    // Each curve's depth at its first point, as a share of the next lesser curve's at that time.
    private readonly double[] proportions;

    private IsoRemovalTest(List<IsoRemovalCurve> curves)
    {
        Curves = curves;
        var depths = curves.SelectMany(curve => curve.Path.Points).Select(p => p.Y).Where(depth => depth > 0).ToList();
        Depths = new(depths.Min(), depths.Max());
        var arrivals = curves.Where(curve => curve.Path.Points[^1].Y >= Depths.Highest)
            .Select(curve => new CurvePoint(curve.Path.FirstReaching(Depths.Highest)!.Value, curve.Removal));
        bottom = new(arrivals.Reverse().OrderBy(p => p.X).DistinctBy(p => p.X));
        proportions = new double[curves.Count];
        for (var i = 1; i < curves.Count; i++)
        {
            var first = curves[i].Path.Points[0];
            var lesser = OwnDepthsAt(first.X)[i - 1];
            proportions[i] = first.Y < lesser ? first.Y / lesser : 1;
        }
    }

    /// <summary>Least removal first.</summary>
    public IReadOnlyList<IsoRemovalCurve> Curves { get; }

    public override TestedRange Depths { get; }

    /// <summary>One point for each curve, all at one time, is enough for that time.</summary>
    public static LabResult<IsoRemovalTest> From(IReadOnlyList<IsoRemovalPoint> points)
    {
        var check = new LabCheck();
        check.EachRow(points, (row, point) =>
        {
            check.Fraction(row, "removal", point.Removal);
            check.NotNegative(row, "time", point.Time);
            check.NotNegative(row, "depth", point.Depth);
            if (point is { Time: 0, Depth: > 0 })
            {
                check.Add(row, "time", "The curve is below the surface at time zero.", "Count time from the start of settling.");
            }
        });
        if (check.Failed)
        {
            return check.Refuse<IsoRemovalTest>();
        }

        // Rounding makes one bottom, and one curve, of values that differ only by a conversion of units.
        var groups = points.Select((point, row) => (Row: row, Point: new CurvePoint(point.Time, Math.Round(point.Depth, 12))))
            .Where(r => r.Point.X > 0)
            .GroupBy(r => Math.Min(Math.Round(points[r.Row].Removal, 12), 1))
            .OrderBy(group => group.Key)
            .ToList();
        var curves = groups.ConvertAll(group => new IsoRemovalCurve(group.Key, new(check.Cumulative(group, "time", Rising))));
        check.Enough(curves.Count(curve => curve.Path.Points.Any(p => p.Y > 0)), 2, "curves below the surface");
        if (curves.Count > MaxCurves)
        {
            check.Add(null, "removal", "There are more than 101 different removals.", "Give curves of equal removal, or give these readings as port samples.");
        }

        if (check.Failed)
        {
            return check.Refuse<IsoRemovalTest>();
        }

        for (var lesser = 0; lesser < curves.Count; lesser++)
        {
            var path = curves[lesser].Path.Points;
            var depths = path.Select(p => p.Y).ToArray();
            foreach (var (row, _) in groups.Skip(lesser + 1).SelectMany(group => group).Where(r => Overtakes(r.Point, path, depths)))
            {
                check.Add(row, "depth", "Two curves cross: this removal reaches its depth before a lesser one does.", "Check the removals, and measure depth down from the surface.");
            }
        }

        return check.Finish(() => new IsoRemovalTest(curves));
    }

    public override TestedRange TimesTo(double depth) =>
        new(Curves.Min(curve => curve.Path.FirstReaching(depth))!.Value, Curves.Max(curve => curve.Path.Range.Highest));

    protected override IEnumerable<CurvePoint> Profile(double time)
    {
        var depths = DepthsAt(time);
        var leastInColumn = 1.0;
        for (var i = Curves.Count - 1; i >= 0 && depths[i] < Depths.Highest; i--)
        {
            leastInColumn = Curves[i].Removal;
            yield return new(depths[i], leastInColumn);
        }

        // Until a curve reaches the bottom, this point lies below every depth that may be asked for.
        yield return new(Depths.Highest, Math.Min(bottom.At(time), leastInColumn));
    }

    // Only given points count: the straight line between two that lie far apart may cut a neighbouring curve.
    private static bool Overtakes(CurvePoint point, IReadOnlyList<CurvePoint> lesser, double[] lesserDepths)
    {
        if (point.Y == 0)
        {
            return false;
        }

        var found = Array.BinarySearch(lesserDepths, Math.BitDecrement(point.Y));
        var asDeep = found < 0 ? ~found : found + 1;
        var isStillAbove = asDeep > 0 && lesser[asDeep - 1].X >= point.X;
        var arrivesLater = asDeep < lesser.Count && lesser[asDeep].Y == point.Y && lesser[asDeep].X > point.X;
        return isStillAbove || arrivesLater;
    }

    // After its last point a curve stays put, unless a greater removal has passed it.
    private double[] DepthsAt(double time)
    {
        var depths = OwnDepthsAt(time);
        for (var i = depths.Length - 2; i >= 0; i--)
        {
            depths[i] = Math.Max(depths[i], depths[i + 1]);
        }

        return depths;
    }

    // Every curve starts at the origin, but flocs speed up, so a straight line from there would flatter them.
    // Before its first point a curve keeps its proportion to the next lesser one, where that is shallower.
    private double[] OwnDepthsAt(double time)
    {
        var depths = new double[Curves.Count];
        for (var i = 0; i < depths.Length; i++)
        {
            var first = Curves[i].Path.Points[0];
            depths[i] = time >= first.X
                ? Curves[i].Path.At(time)
                : Math.Min(first.Y * time / first.X, i > 0 ? proportions[i] * depths[i - 1] : first.Y);
        }

        return depths;
    }
}

namespace RulesSedimentation.Physics;

/// <summary>
/// Finds the layer of sludge that passes the least solids. A known result of null means that no layer
/// limits thickening, so that clarification governs alone.
/// </summary>
internal static class LimitingFlux
{
    private const string FeedTooThin = "The layer that limits thickening may be thinner than any batch test; add a test at the feed's concentration.";
    private const string FeedTooThick = "The feed is thicker than the settling data cover; add batch tests on thicker sludge.";

    /// <summary>From an underflow velocity, an underflow concentration, or both, when the lower limit counts.</summary>
    public static Estimate<FluxLimit?> For(SludgeSettling sludge, double feed, double? underflowVelocity, double? underflow)
    {
        var limits = new List<Estimate<FluxLimit?>>();
        if (underflowVelocity is { } velocity)
        {
            limits.Add(ForUnderflowVelocity(sludge, feed, velocity));
        }

        if (underflow is { } concentration)
        {
            limits.Add(ForUnderflowConcentration(sludge, feed, concentration));
        }

        return limits.Find(limit => !limit.IsKnown) ?? limits.MinBy(limit => limit.Value?.Flux ?? double.MaxValue)!;
    }

    /// <summary>The tangent to the gravity flux curve from an underflow concentration, which must exceed the feed's.</summary>
    public static Estimate<FluxLimit?> ForUnderflowConcentration(SludgeSettling sludge, double feed, double underflow)
    {
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(underflow, feed);
        if (MissUnderflow(sludge, underflow) is { } gap)
        {
            return gap;
        }

        double Capacity(SettlingSegment segment, double c) => segment.VelocityAt(c) * c * underflow / (underflow - c);
        var trough = LowestTrough(sludge, feed, underflow, Capacity, (segment, c) => 1 - segment.K * c * (1 - c / underflow), _ => underflow / 2);
        if (MissThinLayer(sludge, feed, trough, Capacity) is { } thin)
        {
            return thin;
        }

        return trough is { } point ? new FluxLimit(point.Y, point.X, underflow) : (FluxLimit?)null;
    }

    /// <summary>The local minimum of gravity flux plus bulk flux, at an underflow velocity of return flow over area.</summary>
    public static Estimate<FluxLimit?> ForUnderflowVelocity(SludgeSettling sludge, double feed, double underflowVelocity)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(underflowVelocity);
        var trough = TotalFluxTrough(sludge, feed, underflowVelocity);
        if (MissThinLayer(sludge, feed, trough, (segment, c) => TotalFlux(segment, c, underflowVelocity)) is { } gap)
        {
            return gap;
        }

        // Sludge thicker than the data passes at least the bulk flux. Where that does not settle the matter,
        // the data must reach past the peak of the gravity flux and show the total flux rising again.
        var last = sludge.Segments[^1];
        var lowest = trough?.Y ?? feed * (sludge.VelocityAt(feed).Value + underflowVelocity);
        var isBracketed = trough is not null && last.K * last.To > 1 && TotalFluxSlope(last, last.To, underflowVelocity) > 0;
        if (!isBracketed && lowest > underflowVelocity * last.To)
        {
            return new NotKnown("The layer that limits thickening may be thicker than the settling data cover; add batch tests on thicker sludge.");
        }

        return trough is { } point ? new FluxLimit(point.Y, point.X, point.Y / underflowVelocity) : (FluxLimit?)null;
    }

    /// <summary>A flux that the limit cannot exceed, whatever lies outside the data; null if the feed itself lies above them.</summary>
    public static double? Ceiling(SludgeSettling sludge, double feed, double underflowVelocity)
    {
        var last = sludge.Segments[^1];
        var atEnd = TotalFlux(last, last.To, underflowVelocity);
        return feed < last.To ? Math.Min(atEnd, TotalFluxTrough(sludge, feed, underflowVelocity)?.Y ?? atEnd) : null;
    }

    public static NotKnown? MissUnderflow(SludgeSettling sludge, double underflow) => sludge.Concentrations.Miss(
        TestVariable.Concentration,
        underflow,
        "The underflow is thinner than the settling data cover; add batch tests on thinner sludge.",
        "The underflow is thicker than the settling data cover; add a batch test at its concentration.");

    private static double TotalFlux(SettlingSegment segment, double c, double underflowVelocity) => c * (segment.VelocityAt(c) + underflowVelocity);

    private static double TotalFluxSlope(SettlingSegment segment, double c, double underflowVelocity) =>
        1 + segment.VelocityAt(c) * (1 - segment.K * c) / underflowVelocity;

    private static CurvePoint? TotalFluxTrough(SludgeSettling sludge, double feed, double underflowVelocity) => LowestTrough(
        sludge,
        feed,
        double.MaxValue,
        (segment, c) => TotalFlux(segment, c, underflowVelocity),
        (segment, c) => TotalFluxSlope(segment, c, underflowVelocity),
        segment => 2 / segment.K);

    // A feed thinner than the tests is no obstacle if they show capacity falling from their thin end into a trough.
    private static NotKnown? MissThinLayer(SludgeSettling sludge, double feed, CurvePoint? trough, Func<SettlingSegment, double, double> capacity)
    {
        var first = sludge.Segments[0];
        var isHarmless = feed < first.From && trough?.Y <= capacity(first, first.From);
        return isHarmless ? null : sludge.Concentrations.Miss(TestVariable.Concentration, feed, FeedTooThin, FeedTooThick);
    }

    // The lowest local minimum of capacity (Y) over concentration (X). Past its steepest point a segment's slope only
    // rises, so a segment holds one minimum at most; the corner at a test may be another.
    private static CurvePoint? LowestTrough(
        SludgeSettling sludge,
        double feed,
        double end,
        Func<SettlingSegment, double, double> capacity,
        Func<SettlingSegment, double, double> slope,
        Func<SettlingSegment, double> steepest)
    {
        var troughs = new List<CurvePoint>();
        for (var i = 0; i < sludge.Segments.Count && sludge.Segments[i].From < end; i++)
        {
            var segment = sludge.Segments[i];
            if (i > 0 && slope(sludge.Segments[i - 1], segment.From) <= 0 && slope(segment, segment.From) >= 0)
            {
                troughs.Add(new(segment.From, capacity(segment, segment.From)));
            }

            var (low, high) = (Math.Max(segment.From, steepest(segment)), Math.Min(segment.To, end));
            if (low < high && slope(segment, low) < 0 && slope(segment, high) > 0)
            {
                var concentration = Roots.Between(c => slope(segment, c), low, high);
                troughs.Add(new(concentration, capacity(segment, concentration)));
            }
        }

        // A dip that is thinner than both the feed and the curve's peak is scatter on the rising limb.
        var start = Math.Min(feed, PeakConcentration(sludge));
        return troughs.Where(trough => trough.X >= start).Select(trough => (CurvePoint?)trough).MinBy(trough => trough!.Value.Y);
    }

    private static double PeakConcentration(SludgeSettling sludge) => sludge.Segments
        .Select(segment => (Segment: segment, At: segment.K > 0 ? Math.Clamp(1 / segment.K, segment.From, segment.To) : segment.To))
        .MaxBy(peak => peak.At * peak.Segment.VelocityAt(peak.At)).At;
}

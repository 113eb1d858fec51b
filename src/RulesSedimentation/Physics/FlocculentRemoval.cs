namespace RulesSedimentation.Physics;

/// <summary>A slice of a column, with the removal at its top and at its bottom.</summary>
internal readonly record struct RemovalBand(double Top, double Bottom, double TopRemoval, double BottomRemoval)
{
    public double Thickness => Bottom - Top;

    public double MeanRemoval => (TopRemoval + BottomRemoval) / 2;
}

/// <summary>What a still column has lost, down to a depth, after a time.</summary>
/// <param name="Depth">In m.</param>
/// <param name="Time">In s.</param>
/// <param name="Bands">From the surface down.</param>
internal sealed record FlocculentRemoval(double Depth, double Time, IReadOnlyList<RemovalBand> Bands)
{
    public double OverflowRate => Depth / Time;

    /// <summary>The mean of the bands, weighted by thickness.</summary>
    public double Removal => Math.Clamp(Bands.Sum(band => band.Thickness * band.MeanRemoval) / Depth, 0, 1);
}

/// <summary>What a tank needs in order to match a column.</summary>
/// <param name="Column">The column at the moment that it reaches the target.</param>
/// <param name="MaxOverflowRate">The column's overflow rate, scaled up.</param>
/// <param name="MinDetentionTime">The column's time, scaled up.</param>
/// <param name="OverflowRate">The highest that meets both in a tank of the depth that was given.</param>
internal sealed record FlocculentDesign(FlocculentRemoval Column, double MaxOverflowRate, double MinDetentionTime, double OverflowRate);

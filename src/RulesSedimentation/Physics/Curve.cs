using MathNet.Numerics.Interpolation;

namespace RulesSedimentation.Physics;

/// <summary>One point of a plot, in SI base units. The property that holds it names the axes.</summary>
internal readonly record struct CurvePoint(double X, double Y);

/// <summary>Straight lines between points of rising X. It holds its end values and never extrapolates.</summary>
internal sealed class Curve
{
    private readonly LinearSpline? spline;

    public Curve(IEnumerable<CurvePoint> points)
    {
        Points = [.. points];
        Range = new(Points[0].X, Points[^1].X);
        if (Points.Count > 1)
        {
            spline = LinearSpline.InterpolateSorted([.. Points.Select(p => p.X)], [.. Points.Select(p => p.Y)]);
        }
    }

    public IReadOnlyList<CurvePoint> Points { get; }

    public TestedRange Range { get; }

    public double At(double x) => spline is null || x >= Range.Highest ? Points[^1].Y : spline.Interpolate(Range.Clamp(x));

    /// <summary>The least X at which Y is at least <paramref name="y"/>, or null if it never is.</summary>
    public double? FirstReaching(double y)
    {
        for (var i = 0; i < Points.Count; i++)
        {
            if (Points[i].Y >= y)
            {
                return i == 0 ? Points[0].X : Crossing(Points[i - 1], Points[i], y);
            }
        }

        return null;
    }

    /// <summary>The greatest X at which Y is at least <paramref name="y"/>, or null if it never is.</summary>
    public double? LastReaching(double y) => -new Curve(Points.Reverse().Select(p => p with { X = -p.X })).FirstReaching(y);

    private static double Crossing(CurvePoint from, CurvePoint to, double y) => to.X - (to.X - from.X) * (to.Y - y) / (to.Y - from.Y);
}

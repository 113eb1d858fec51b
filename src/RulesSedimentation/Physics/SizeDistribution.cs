namespace RulesSedimentation.Physics;

/// <summary>The share of the solids, by mass, that is coarser than a diameter.</summary>
internal readonly record struct SizeFraction(double Diameter, double Coarser);

/// <summary>A cumulative particle size analysis.</summary>
internal sealed class SizeDistribution
{
    private static readonly LabFault Falling = new(
        null,
        "coarser",
        "The cumulative curve falls: less is coarser than this diameter than is coarser than a larger one.",
        "Give the running total that is coarser than each diameter, not the share finer or the share of each class.");

    private SizeDistribution(IReadOnlyList<SizeFraction> fractions) => Fractions = fractions;

    /// <summary>Coarsest first.</summary>
    public IReadOnlyList<SizeFraction> Fractions { get; }

    public static LabResult<SizeDistribution> From(IReadOnlyList<SizeFraction> rows)
    {
        var check = new LabCheck();
        check.EachRow(rows, (row, fraction) =>
        {
            check.Positive(row, "diameter", fraction.Diameter);
            check.Fraction(row, "coarser", fraction.Coarser);
        });
        if (check.Failed)
        {
            return check.Refuse<SizeDistribution>();
        }

        var points = check.Cumulative(
            rows.Select((f, row) => (row, new CurvePoint(f.Diameter, Math.Min(f.Coarser, 1)))), "diameter", Falling, towardLowX: true);
        check.Enough(points.Count, 2, "diameters");
        return check.Finish(() => new SizeDistribution([.. points.Select(p => new SizeFraction(p.X, p.Y))]));
    }

    /// <summary>How these solids settle, given what they are made of and the water they are in.</summary>
    public VelocityDistribution Settling(double specificGravity, double sphericity, double shapeFactor, double kinematicViscosity) =>
        new([.. Fractions.Select(f => new SettlingFraction(
            f.Diameter, f.Coarser, ParticleSettling.Velocity(new(f.Diameter, specificGravity, sphericity, shapeFactor), kinematicViscosity)))]);
}

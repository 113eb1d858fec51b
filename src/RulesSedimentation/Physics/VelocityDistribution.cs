namespace RulesSedimentation.Physics;

/// <summary>One row of a size analysis, with the velocity of a particle of its diameter.</summary>
internal readonly record struct SettlingFraction(double Diameter, double Coarser, TerminalVelocity Settling);

/// <summary>The solids between two diameters, and the share of them that is removed.</summary>
/// <param name="FromDiameter">Null for all that is finer than the analysis reaches, which counts as not settling.</param>
/// <param name="ToDiameter">Null for all that is coarser than it reaches, which counts at the largest diameter.</param>
/// <param name="Share">Of the mass of all the solids.</param>
/// <param name="SlowestVelocity">In m/s.</param>
/// <param name="FastestVelocity">In m/s.</param>
/// <param name="Removal">Of this class; times <paramref name="Share"/> it is the class's part of the total.</param>
internal sealed record SizeClass(double? FromDiameter, double? ToDiameter, double Share, double SlowestVelocity, double FastestVelocity, Removal Removal);

/// <summary>Removal in total and by size class, coarsest first.</summary>
internal sealed record DistributionRemoval(double CriticalVelocity, Removal Overall, IReadOnlyList<SizeClass> Classes);

/// <summary>A size analysis as settling velocities. Within a class, mass is spread evenly over velocity.</summary>
internal sealed class VelocityDistribution(IReadOnlyList<SettlingFraction> fractions)
{
    // Where an analysis accounts for all the mass at one end, an inverse looks this many times beyond that end.
    private const double Reach = 1e6;

    /// <summary>Coarsest first.</summary>
    public IReadOnlyList<SettlingFraction> Fractions => fractions;

    /// <summary>The share of the mass that is finer (Y) against settling velocity (X), finest first.</summary>
    public IReadOnlyList<CurvePoint> Points => [.. fractions.Reverse().Select(f => new CurvePoint(f.Settling.Velocity, 1 - f.Coarser))];

    private TestedRange Measured => new(fractions.Min(f => f.Settling.Velocity), fractions.Max(f => f.Settling.Velocity));

    private bool HasCoarserSolids => fractions[0].Coarser > 0;

    private bool HasFinerSolids => fractions[^1].Coarser < 1;

    /// <summary>Removal at an overflow rate, or at a settler's capture velocity.</summary>
    public Estimate<DistributionRemoval> RemovalAt(double criticalVelocity)
    {
        var measured = Measured;
        var gap = measured.Miss(
            TestVariable.Velocity,
            criticalVelocity,
            "The tank would catch particles finer than the size analysis measured; extend it to smaller diameters.",
            "The tank would lose particles coarser than the size analysis measured; extend it to larger diameters.");
        var unmeasuredSolidsMatter = measured.Highest > 0 && (criticalVelocity < measured.Lowest ? HasFinerSolids : HasCoarserSolids);
        return gap is not null && unmeasuredSolidsMatter ? gap : Total(criticalVelocity);
    }

    /// <summary>The highest overflow rate or capture velocity that reaches a target removal.</summary>
    public Estimate<double> CriticalVelocityFor(double target, Mixing mixing)
    {
        var (slowest, fastest) = Measured;
        if (slowest <= 0)
        {
            return new NotKnown("The particles do not settle, so no overflow rate removes them.");
        }

        return Roots.Reaching(
            velocity => Total(velocity).Overall.Under(mixing),
            target,
            worst: HasCoarserSolids ? fastest : fastest * Reach,
            best: HasFinerSolids ? slowest : slowest / Reach);
    }

    private DistributionRemoval Total(double criticalVelocity)
    {
        SizeClass Class(double? from, double? to, double share, double one, double other)
        {
            // Velocity drops at Re 1, so the coarser end of a class is not always the faster.
            var (slowest, fastest) = (Math.Min(one, other), Math.Max(one, other));
            return new(from, to, share, slowest, fastest, Removal.OfSpread(slowest, fastest, criticalVelocity));
        }

        var (coarsest, finest) = (fractions[0], fractions[^1]);
        var classes = new List<SizeClass>();
        if (HasCoarserSolids)
        {
            classes.Add(Class(coarsest.Diameter, null, coarsest.Coarser, coarsest.Settling.Velocity, coarsest.Settling.Velocity));
        }

        classes.AddRange(fractions.Zip(fractions.Skip(1), (coarse, fine) =>
            Class(fine.Diameter, coarse.Diameter, fine.Coarser - coarse.Coarser, fine.Settling.Velocity, coarse.Settling.Velocity)));
        if (HasFinerSolids)
        {
            classes.Add(Class(null, finest.Diameter, 1 - finest.Coarser, 0, 0));
        }

        double Sum(Mixing mixing) => Math.Min(1, classes.Sum(c => c.Share * c.Removal.Under(mixing)));
        return new(criticalVelocity, new(Sum(Mixing.None), Sum(Mixing.Transverse), Sum(Mixing.Thorough)), classes);
    }
}

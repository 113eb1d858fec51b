namespace RulesSedimentation.Physics;

/// <summary>How much turbulence stirs a tank.</summary>
internal enum Mixing
{
    None,
    Transverse,
    Thorough,
}

/// <summary>The share of solids removed with no mixing, transverse mixing and thorough mixing.</summary>
internal readonly record struct Removal(double Ideal, double PlugFlow, double Mixed)
{
    // Over a narrower spread the closed forms lose more to cancellation than the midpoint does to curvature.
    private const double NarrowSpread = 1e-5;

    /// <summary>Of particles with one settling velocity. One that rises is not removed.</summary>
    /// <param name="settlingVelocity">In m/s.</param>
    /// <param name="criticalVelocity">The overflow rate, or a settler's capture velocity.</param>
    public static Removal Of(double settlingVelocity, double criticalVelocity) => OfRatio(Ratio(settlingVelocity, criticalVelocity));

    /// <summary>The mean for solids spread evenly between two settling velocities.</summary>
    public static Removal OfSpread(double slowest, double fastest, double criticalVelocity)
    {
        var (low, high) = (Ratio(slowest, criticalVelocity), Ratio(fastest, criticalVelocity));
        var spread = high - low;
        if (spread < NarrowSpread * (1 + low))
        {
            return OfRatio((low + high) / 2);
        }

        var full = Math.Clamp(1, low, high);
        return Ordered(
            ((full - low) * (full + low) / 2 + (high - full)) / spread,
            1 - (Math.Exp(-low) - Math.Exp(-high)) / spread,
            1 - Math.Log((1 + high) / (1 + low)) / spread);
    }

    /// <summary>The highest overflow rate or capture velocity at which a particle is removed to the target.</summary>
    public static Estimate<double> CriticalVelocityFor(double target, double settlingVelocity, Mixing mixing)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(target);
        if (settlingVelocity <= 0)
        {
            return new NotKnown("The particle does not settle, so no overflow rate removes it.");
        }

        if (target > 1 || (target == 1 && mixing != Mixing.None))
        {
            return new NotKnown("No overflow rate reaches the target: removal cannot pass 100 %, and with mixing it stays below that.");
        }

        return settlingVelocity / mixing switch
        {
            Mixing.None => target,
            Mixing.Transverse => Math.Max(target, -Math.Log(1 - target)),
            _ => target / (1 - target),
        };
    }

    public double Under(Mixing mixing) => mixing switch
    {
        Mixing.None => Ideal,
        Mixing.Transverse => PlugFlow,
        _ => Mixed,
    };

    private static double Ratio(double settlingVelocity, double criticalVelocity)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(criticalVelocity);
        return Math.Clamp(settlingVelocity / criticalVelocity, 0, 1e100);
    }

    private static Removal OfRatio(double ratio) => Ordered(ratio, 1 - Math.Exp(-ratio), ratio / (1 + ratio));

    // Where the three all but meet, rounding alone could put them out of order.
    private static Removal Ordered(double ideal, double plugFlow, double mixed)
    {
        ideal = Math.Min(ideal, 1);
        mixed = Math.Clamp(mixed, 0, ideal);
        return new(ideal, Math.Clamp(plugFlow, mixed, ideal), mixed);
    }
}

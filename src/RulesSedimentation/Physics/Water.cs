namespace RulesSedimentation.Physics;

/// <summary>Pure liquid water at atmospheric pressure, from 0 to 100 °C.</summary>
internal static class Water
{
    // Converting 32 °F or 212 °F may land a rounding error outside the range.
    private const double RoundingAllowance = 1e-6;

    /// <summary>Whether the correlations hold at this temperature. The other methods throw where they do not.</summary>
    public static bool IsLiquidAt(double celsius) => celsius is >= -RoundingAllowance and <= 100 + RoundingAllowance;

    /// <summary>Density, kg/m3.</summary>
    public static double Density(double celsius)
    {
        var t = Liquid(celsius);
        var numerator = 999.83952 + t * (16.945176 + t * (-7.9870401e-3 + t * (-46.170461e-6 + t * (105.56302e-9 - t * 280.54253e-12))));
        return numerator / (1 + 16.87985e-3 * t);
    }

    /// <summary>Dynamic viscosity, Pa·s.</summary>
    public static double DynamicViscosity(double celsius)
    {
        var t = Liquid(celsius);
        return 1e-3 * (t + 246) / (137.37 + t * (5.2842 + t * 0.05594));
    }

    /// <summary>Kinematic viscosity, m2/s.</summary>
    public static double KinematicViscosity(double celsius) => DynamicViscosity(celsius) / Density(celsius);

    private static double Liquid(double celsius) => IsLiquidAt(celsius)
        ? celsius
        : throw new ArgumentOutOfRangeException(nameof(celsius), celsius, "Water properties are known from 0 to 100 °C.");
}

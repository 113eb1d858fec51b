namespace RulesSedimentation.Physics;

/// <summary>Dissolved-air flotation. A recycle ratio is recycle over feed flow; null means that the whole flow is pressurised.</summary>
/// <param name="AirSolubility">Volume of air per volume of water at one atmosphere: 18.7 mL/L is 0.0187.</param>
/// <param name="SaturationFraction">The share of saturation that the pressure vessel reaches.</param>
/// <param name="FeedSolids">In kg/m3.</param>
internal readonly record struct Flotation(double AirSolubility, double SaturationFraction, double FeedSolids)
{
    /// <summary>In Pa.</summary>
    public const double Atmosphere = 101_325;

    /// <summary>In kg/m3, as the method fixes it.</summary>
    public const double AirDensity = 1.3;

    /// <summary>The absolute pressure at and below which no air comes out of solution.</summary>
    public double ReleasePressure => Atmosphere / SaturationFraction;

    /// <summary>The air given up by pressurised water, in kg/m3; never negative.</summary>
    public double ReleasedAir(double pressure) => AirDensity * AirSolubility * Math.Max(0, pressure / ReleasePressure - 1);

    public double AirToSolids(double pressure, double? recycleRatio) => ReleasedAir(pressure) * (recycleRatio ?? 1) / FeedSolids;
}

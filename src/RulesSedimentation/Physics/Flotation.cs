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

    /// <summary>Feed and recycle over plan area, in m/s.</summary>
    public static double HydraulicLoading(double flow, double? recycleRatio, double area) => flow * (1 + (recycleRatio ?? 0)) / area;

    /// <summary>The plan area that carries feed and recycle at a hydraulic loading.</summary>
    public static double AreaFor(double flow, double? recycleRatio, double hydraulicLoading) => flow * (1 + (recycleRatio ?? 0)) / hydraulicLoading;

    /// <summary>Feed solids over plan area, in kg/m2/s. The recycle is clarified water and adds none.</summary>
    public double SolidsLoading(double flow, double area) => flow * FeedSolids / area;

    /// <summary>The air given up by pressurised water, in kg/m3; never negative.</summary>
    public double ReleasedAir(double pressure) => AirDensity * AirSolubility * Math.Max(0, pressure / ReleasePressure - 1);

    public Estimate<double> AirToSolids(double pressure, double? recycleRatio) => FeedSolids > 0
        ? ReleasedAir(pressure) * (recycleRatio ?? 1) / FeedSolids
        : new NotKnown("The feed has no solids, so there is no ratio of air to solids.");

    /// <summary>The absolute pressure that gives a target ratio.</summary>
    public Estimate<double> PressureFor(double airToSolids, double? recycleRatio)
    {
        var pressure = ReleasePressure * (1 + airToSolids * FeedSolids / (AirDensity * AirSolubility * (recycleRatio ?? 1)));
        return double.IsFinite(pressure) ? pressure : new NotKnown("No pressure reaches the target: no water is pressurised, or it takes up no air.");
    }

    /// <summary>The recycle ratio that gives a target ratio.</summary>
    public Estimate<double> RecycleRatioFor(double airToSolids, double pressure)
    {
        var ratio = airToSolids * FeedSolids / ReleasedAir(pressure);
        return double.IsFinite(ratio) ? ratio : new NotKnown("No recycle reaches the target: at this pressure and saturation no air is released.");
    }
}

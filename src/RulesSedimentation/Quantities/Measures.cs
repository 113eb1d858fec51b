using static RulesSedimentation.Quantities.Factors;

namespace RulesSedimentation.Quantities;

/// <summary>Every kind of quantity, with its units. They are built directly so that start-up parses nothing.</summary>
internal static class Measures
{
    public static Measure Number { get; } = new("a plain number", "1.5", Unit.Plain);

    public static Measure Count { get; } = new("a whole number", "2", Unit.Plain);

    public static Measure Share { get; } = new("a share", "65 %", Unit.Plain, Unit.Percent);

    public static Measure Percent { get; } = new("a percentage", "65 %", Unit.Percent);

    public static Measure Length { get; } = Of("a length", "4 m", Dimensions.Length, ("m", 1), ("ft", Foot));

    public static Measure SmallLength { get; } =
        new("a length", "50 mm", Length.Json, Si("mm", Dimensions.Length, 1e-3), Us("in", Dimensions.Length, Inch));

    public static Measure ParticleSize { get; } = new("a particle size", "0.1 mm", SmallLength.In(UnitSystem.Si));

    public static Measure Area { get; } = Of("an area", "250 m2", Dimensions.Area, ("m2", 1), ("ft2", SquareFoot));

    public static Measure Volume { get; } = Of("a volume", "1000 m3", Dimensions.Volume, ("m3", 1), ("gal", Gallon));

    public static Measure Flow { get; } = Of("a flow", "20000 m3/d", Dimensions.Flow, ("m3/d", 1 / Day), ("MGD", 1e6 * Gallon / Day));

    public static Measure Time { get; } = new("a time", "2 h", new("h", Dimensions.Time, Hour));

    public static Measure Velocity { get; } = Of("a velocity", "0.01 m/s", Dimensions.Velocity, ("m/s", 1), ("ft/s", Foot));

    public static Measure SlowVelocity { get; } =
        new("a velocity", "0.6 m/min", Velocity.Json, Si("m/min", Dimensions.Velocity, 1 / Minute), Us("ft/min", Dimensions.Velocity, Foot / Minute));

    public static Measure SurfaceLoading { get; } =
        Of("a flow per area", "30 m3/m2/d", Dimensions.Velocity, ("m3/m2/d", 1 / Day), ("gpd/ft2", Gallon / Day / SquareFoot));

    public static Measure WeirLoading { get; } =
        Of("a flow per length", "250 m3/m/d", Dimensions.AreaPerTime, ("m3/m/d", 1 / Day), ("gpd/ft", Gallon / Day / Foot));

    public static Measure SolidsLoading { get; } =
        Of("a solids loading", "120 kg/m2/d", Dimensions.MassFlux, ("kg/m2/d", 1 / Day), ("lb/ft2/d", Pound / SquareFoot / Day));

    public static Measure MassRate { get; } = Of("a mass per time", "500 kg/d", Dimensions.MassRate, ("kg/d", 1 / Day), ("lb/d", Pound / Day));

    public static Measure Mass { get; } = Of("a mass", "500 kg", Dimensions.Mass, ("kg", 1), ("lb", Pound));

    public static Measure Concentration { get; } =
        new("a concentration", "3000 mg/L", new("mg/L", Dimensions.Density, 1e-3)) { SensiblePrefix = Prefix.Milli };

    public static Measure Density { get; } = new("a density", "998 kg/m3", Si("kg/m3", Dimensions.Density, 1));

    public static Measure SpecificVolume { get; } =
        new("a volume per mass", "120 mL/g", new("mL/g", Dimensions.SpecificVolume, 1e-3)) { SensiblePrefix = Prefix.Milli };

    public static Measure GasSolubility { get; } =
        new("a volume of gas per volume of water", "18.7 mL/L", new("mL/L", Dimension.None, 1e-3)) { SensiblePrefix = Prefix.Milli };

    public static Measure Temperature { get; } =
        new("a temperature", "20 C", Si("C", Dimensions.Temperature, 1), us: new("F", Dimensions.Temperature, 5.0 / 9, UnitSystem.Us, 32));

    public static Measure Angle { get; } = new("an angle", "60 deg", new("deg", Dimensions.Angle, Degree));

    public static Measure Slope { get; } = new("a slope", "1:12", Unit.Percent);

    public static Measure RotationSpeed { get; } = new("a speed of rotation", "0.03 rpm", new("rpm", Dimensions.Frequency, 1 / Minute));

    public static Measure Pressure { get; } = Of("a pressure", "400 kPa", Dimensions.Pressure, ("kPa", 1e3), ("psia", Psi), Prefix.Mega);

    public static Measure KinematicViscosity { get; } =
        new("a kinematic viscosity", "1e-6 m2/s", Si("m2/s", Dimensions.AreaPerTime, 1));

    public static Measure DynamicViscosity { get; } =
        new("a dynamic viscosity", "0.001 Pa.s", Si("Pa.s", Dimensions.Viscosity, 1)) { SensiblePrefix = Prefix.Milli };

    public static Measure Acceleration { get; } = new("an acceleration", "9.81 m/s2", Si("m/s2", Dimensions.Acceleration, 1));

    /// <summary>Of those that share a dimension, the usual one comes first.</summary>
    public static IReadOnlyList<Measure> All { get; } =
    [
        Number, Count, Share, Percent, Length, SmallLength, ParticleSize, Area, Volume, Flow, Time, Velocity, SlowVelocity,
        SurfaceLoading, WeirLoading, SolidsLoading, MassRate, Mass, Concentration, Density, SpecificVolume, GasSolubility,
        Temperature, Angle, Slope, RotationSpeed, Pressure, KinematicViscosity, DynamicViscosity, Acceleration,
    ];

    /// <summary>The usual measure of a dimension, or one made up in base units.</summary>
    public static Measure For(Dimension dimension) => Usual(dimension) ?? MadeUp(new Unit(dimension.ToString(), dimension, 1));

    /// <summary>The best measure for a unit that a criteria file names; null if it is not a unit.</summary>
    public static Measure? ForUnit(string unitText) =>
        unitText.AsSpan().Trim().Equals("slope", StringComparison.OrdinalIgnoreCase) ? Slope
        : UnitParser.Parse(unitText) is { Ok: true } unit ? ForUnit(unit.Value) : null;

    public static Measure ForUnit(Unit unit)
    {
        var usual = Usual(unit.Dimension);
        return usual switch
        {
            null => MadeUp(unit),
            _ when usual == Number && unit.Symbol is not ("" or "x") =>
                unit.Symbol == "%" ? Percent : unit.NamesVolume ? GasSolubility : UnitFit.IsGradient(unit) ? Slope : MadeUp(unit),
            _ when usual == Length && unit.Factor < 0.1 => unit.Factor < 1e-4 ? ParticleSize : SmallLength,
            _ when usual == Velocity && (unit.NamesVolume || unit.Symbol is "m/d" or "m/h") => SurfaceLoading,
            _ when usual == Velocity && !unit.Symbol.EndsWith('s') => SlowVelocity,
            _ when usual == WeirLoading && !unit.NamesVolume && unit.Symbol is not ("m2/d" or "m2/h") => KinematicViscosity,
            _ when usual == Concentration && unit.Symbol is "kg/m3" or "g/cm3" or "lb/ft3" => Density,
            _ when usual == RotationSpeed && !unit.Symbol.StartsWith('r') => MadeUp(unit),
            _ => usual,
        };
    }

    private static Measure? Usual(Dimension dimension) => All.FirstOrDefault(measure => measure.Dimension == dimension);

    private static Measure MadeUp(Unit unit) => new($"a quantity in {unit.Symbol}", $"1 {unit.Symbol}", unit);

    private static Measure Of(
        string name, string example, Dimension dimension, (string Symbol, double Factor) si, (string Symbol, double Factor) us, Prefix prefix = Prefix.Neither) =>
        new(name, example, Si(si.Symbol, dimension, si.Factor), us: Us(us.Symbol, dimension, us.Factor)) { SensiblePrefix = prefix };

    private static Unit Si(string symbol, Dimension dimension, double factor) => new(symbol, dimension, factor, UnitSystem.Si);

    private static Unit Us(string symbol, Dimension dimension, double factor) => new(symbol, dimension, factor, UnitSystem.Us);
}

using RulesSedimentation.Quantities;

namespace RulesSedimentation.Designs;

/// <summary>Kinds of quantity that a laboratory shows in units of its own.</summary>
internal static class LabMeasures
{
    public static Measure ZoneVelocity { get; } = new(
        "a velocity",
        "1.5 m/h",
        Measures.Velocity.Json,
        new("m/h", Dimensions.Velocity, 1 / Factors.Hour, UnitSystem.Si),
        new("ft/h", Dimensions.Velocity, Factors.Foot / Factors.Hour, UnitSystem.Us));

    public static Measure Hindrance { get; } = new("a volume per mass", "0.4 L/g", new("L/g", Dimensions.SpecificVolume, 1)) { SensiblePrefix = Prefix.Milli };

    public static Measure SampleTime { get; } = new("a time", "30 min", Measures.Time.Json, new("min", Dimensions.Time, Factors.Minute));

    public static Measure SampleMass { get; } = new("a mass", "240 mg", Measures.Mass.Json, new("mg", Dimensions.Mass, 1e-6)) { SensiblePrefix = Prefix.Milli };
}

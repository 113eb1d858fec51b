namespace RulesSedimentation.Quantities;

/// <summary>The dimensions that have a name.</summary>
internal static class Dimensions
{
    public static Dimension Length => new(Length: 1);
    public static Dimension Area => new(Length: 2);
    public static Dimension Volume => new(Length: 3);
    public static Dimension Mass => new(Mass: 1);
    public static Dimension Time => new(Time: 1);
    public static Dimension Temperature => new(Temperature: 1);
    public static Dimension Angle => new(Angle: 1);
    public static Dimension Frequency => new(Time: -1);
    public static Dimension Flow => new(Length: 3, Time: -1);
    public static Dimension Velocity => new(Length: 1, Time: -1);
    public static Dimension Acceleration => new(Length: 1, Time: -2);
    public static Dimension AreaPerTime => new(Length: 2, Time: -1);
    public static Dimension MassRate => new(Mass: 1, Time: -1);
    public static Dimension MassFlux => new(Length: -2, Mass: 1, Time: -1);
    public static Dimension Density => new(Length: -3, Mass: 1);
    public static Dimension SpecificVolume => new(Length: 3, Mass: -1);
    public static Dimension Force => new(Length: 1, Mass: 1, Time: -2);
    public static Dimension Pressure => new(Length: -1, Mass: 1, Time: -2);
    public static Dimension Viscosity => new(Length: -1, Mass: 1, Time: -1);
}

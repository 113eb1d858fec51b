namespace RulesSedimentation.Quantities;

/// <summary>The sizes of units in SI base units. Each is exact by definition.</summary>
internal static class Factors
{
    public const double Inch = 0.0254;
    public const double Foot = 0.3048;
    public const double SquareFoot = Foot * Foot;
    public const double CubicFoot = SquareFoot * Foot;
    public const double Litre = 0.001;
    public const double Gallon = 0.003785411784;
    public const double ImperialGallon = 0.00454609;
    public const double Minute = 60;
    public const double Hour = 3600;
    public const double Day = 86400;
    public const double Pound = 0.45359237;
    public const double Gravity = 9.80665;
    public const double Psi = Pound * Gravity / (Inch * Inch);
    public const double Atmosphere = 101325;
    public const double Degree = Math.PI / 180;
}

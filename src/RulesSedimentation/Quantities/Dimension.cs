using System.Globalization;

namespace RulesSedimentation.Quantities;

/// <summary>The powers of the base quantities that make up a kind of quantity.</summary>
internal readonly record struct Dimension(int Length = 0, int Mass = 0, int Time = 0, int Temperature = 0, int Angle = 0)
{
    private const int LargestPower = 1000;

    public static Dimension None => default;

    public static Dimension operator *(Dimension a, Dimension b) =>
        new(a.Length + b.Length, a.Mass + b.Mass, a.Time + b.Time, a.Temperature + b.Temperature, a.Angle + b.Angle);

    public static Dimension operator /(Dimension a, Dimension b) => a * b.Raised(-1);

    public Dimension Raised(int power) => new(Length * power, Mass * power, Time * power, Temperature * power, Angle * power);

    /// <summary>Null if an exponent would not be whole, as in the square root of a length.</summary>
    public Dimension? Pow(double power) =>
        Whole(Length, power) is { } length && Whole(Mass, power) is { } mass && Whole(Time, power) is { } time
        && Whole(Temperature, power) is { } temperature && Whole(Angle, power) is { } angle
            ? new Dimension(length, mass, time, temperature, angle)
            : null;

    /// <summary>In base units, such as "m3/s"; empty for a plain number.</summary>
    public override string ToString()
    {
        string above = "", below = "";
        Add("kg", Mass);
        Add("m", Length);
        Add("rad", Angle);
        Add("C", Temperature);
        Add("s", Time);
        return (above.Length == 0 && below.Length > 0 ? "1" : above) + below;

        void Add(string symbol, int power)
        {
            var text = Math.Abs(power) == 1 ? symbol : symbol + Math.Abs(power).ToString(CultureInfo.InvariantCulture);
            if (power > 0)
            {
                above += above.Length == 0 ? text : "." + text;
            }
            else if (power < 0)
            {
                below += "/" + text;
            }
        }
    }

    private static int? Whole(int exponent, double power)
    {
        var exact = exponent == 0 ? 0 : exponent * power;
        var whole = Math.Round(exact);
        return Math.Abs(exact - whole) < 1e-9 && Math.Abs(whole) <= LargestPower ? (int)whole : null;
    }
}

namespace RulesSedimentation.Quantities;

/// <summary>A unit: how it is printed, and how a number in it becomes an SI value.</summary>
/// <param name="symbol">Printable ASCII; empty for a plain number.</param>
/// <param name="dimension">What it measures.</param>
/// <param name="factor">The size of one step in SI base units.</param>
/// <param name="system">Null for a unit that both systems use.</param>
/// <param name="zero">What this unit reads where the SI value is zero: 32 for Fahrenheit.</param>
internal sealed class Unit(string symbol, Dimension dimension, double factor, UnitSystem? system = null, double zero = 0)
{
    public static Unit Plain { get; } = new("", Dimension.None, 1);

    public static Unit Percent { get; } = new("%", Dimension.None, 0.01);

    public string Symbol { get; } = symbol;

    public Dimension Dimension { get; } = dimension;

    public UnitSystem? System { get; } = system;

    public double Factor { get; } = factor;

    /// <summary>True for a slope given as an angle, whose SI value is the tangent.</summary>
    public bool IsInclination { get; init; }

    /// <summary>True if written with a volume or a flow in it, which tells gpd/ft2 from ft/s.</summary>
    public bool NamesVolume { get; init; }

    public double ToSi(double number) => IsInclination ? Math.Tan(number * Factor) : (number - zero) * Factor;

    public double FromSi(double si) => IsInclination ? Math.Atan(si) / Factor : (si / Factor) + zero;

    public override string ToString() => Symbol;
}

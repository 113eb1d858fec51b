using System.Globalization;

namespace RulesSedimentation.Tests.Textbook;

/// <summary>One end of a range, in the source's own unit.</summary>
internal sealed record Bound(string Level, string Sign, string Limit)
{
    private const double Minute = 60;
    private const double Hour = 3600;
    private const double Day = 86400;

    /// <summary>Camp's equation for the particle that the primary table assumes, worked out in Python.</summary>
    private const double ScourVelocity = 0.06263114241333939;

    /// <summary>The limit in m, s and kg, with angles in degrees. The product's unit reader plays no part.</summary>
    public double Si => Limit.Split(' ', ':') switch
    {
        ["=", "scourVelocity"] => ScourVelocity,
        [var rise, var run] when Limit.Contains(':', StringComparison.Ordinal) => Number(rise) / Number(run),
        [var number, var unit] => Number(number) * Factor(unit),
        _ => Number(Limit),
    };

    /// <param name="value">In the units of <see cref="Si"/>.</param>
    public bool Allows(double value) => Sign switch
    {
        ">=" => value >= Si,
        "<=" => value <= Si,
        ">" => value > Si,
        "<" => value < Si,
        _ => throw new InvalidOperationException($"Unknown sign {Sign}."),
    };

    public override string ToString() => $"{Level} {Sign} {Limit}";

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static double Factor(string unit) => unit switch
    {
        "m" or "m/s" or "deg" => 1,
        "mm" or "mg/L" => 1e-3,
        "%" => 1e-2,
        "min" => Minute,
        "h" => Hour,
        "m/min" or "rpm" => 1 / Minute,
        "m/h" or "m3/m/h" => 1 / Hour,
        "m/d" or "m3/m2/d" or "m3/m/d" or "kg/m2/d" => 1 / Day,
        _ => throw new InvalidOperationException($"Unknown unit {unit}."),
    };
}

using System.Globalization;

namespace RulesSedimentation.Quantities;

/// <summary>Prints numbers in ASCII, the same in every culture.</summary>
internal static class NumberText
{
    private const int UsualDigits = 4;
    private const int MostDigits = 15;

    /// <summary>To significant digits, but whole digits are never rounded away.</summary>
    public static string Format(double value, int digits = UsualDigits)
    {
        if (value == 0 || !double.IsFinite(value))
        {
            return value == 0 ? "0" : value.ToString(CultureInfo.InvariantCulture);
        }

        var (mantissa, exponent) = Decompose(value);
        (mantissa, exponent) = Shorten(mantissa, exponent, exponent < MostDigits ? Math.Max(digits, exponent + 1) : digits);
        var figures = mantissa.ToString(CultureInfo.InvariantCulture).TrimEnd('0');
        var text = exponent switch
        {
            < -4 or >= MostDigits => WithPoint(figures, 1) + "e" + exponent.ToString(CultureInfo.InvariantCulture),
            < 0 => "0." + new string('0', -exponent - 1) + figures,
            _ => WithPoint(figures, exponent + 1),
        };
        return value < 0 ? "-" + text : text;
    }

    public static string Format(double si, Unit unit, int digits = UsualDigits)
    {
        var number = Format(unit.FromSi(si), digits);
        return unit.Symbol.Length == 0 ? number : number + " " + unit.Symbol;
    }

    /// <summary>The fewest digits, at least 4, at which the two print differently; 4 if they count as equal.</summary>
    public static int DigitsToTellApart(double a, double b)
    {
        var digits = UsualDigits;
        if (Tolerance.Compare(a, b) != 0)
        {
            // Rounding never reverses an order, so different text is also in the right order.
            while (digits < MostDigits && Format(a, digits) == Format(b, digits))
            {
                digits++;
            }
        }

        return digits;
    }

    /// <summary>To significant digits, so that the last bits of a machine's mathematics never reach a file.</summary>
    public static double Round(double value, int digits)
    {
        if (value == 0 || !double.IsFinite(value))
        {
            return value == 0 ? 0 : value;
        }

        var (mantissa, exponent) = Decompose(value);
        (mantissa, exponent) = Shorten(mantissa, exponent, digits);
        Span<char> text = stackalloc char[32];
        text.TryWrite(CultureInfo.InvariantCulture, $"{mantissa}e{exponent - MostDigits + 1}", out var length);
        var rounded = double.Parse(text[..length], NumberStyles.Float, CultureInfo.InvariantCulture);
        return double.IsFinite(rounded) ? Math.CopySign(rounded, value) : value;
    }

    // Fifteen digits first, so that 1.0005 rounds up as on a calculator although its double lies just below.
    private static (long Mantissa, int Exponent) Decompose(double value)
    {
        Span<char> text = stackalloc char[32];
        Math.Abs(value).TryFormat(text, out var length, "E14", CultureInfo.InvariantCulture);
        text[1] = text[0];
        return (long.Parse(text.Slice(1, MostDigits), CultureInfo.InvariantCulture),
            int.Parse(text[(MostDigits + 2)..length], CultureInfo.InvariantCulture));
    }

    private static (long Mantissa, int Exponent) Shorten(long mantissa, int exponent, int digits)
    {
        long step = 1;
        for (var i = Math.Max(digits, 1); i < MostDigits; i++)
        {
            step *= 10;
        }

        mantissa = (mantissa + (step / 2)) / step * step;
        return mantissa < 1_000_000_000_000_000 ? (mantissa, exponent) : (mantissa / 10, exponent + 1);
    }

    private static string WithPoint(string figures, int whole) =>
        figures.Length <= whole ? figures.PadRight(whole, '0') : figures.Insert(whole, ".");
}

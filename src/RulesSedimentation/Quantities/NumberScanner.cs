using System.Globalization;

namespace RulesSedimentation.Quantities;

/// <summary>Finds the number at the start of a text: sign, digits, and an exponent or a fraction.</summary>
internal static class NumberScanner
{
    // Far beyond any real value, and small enough that no unit conversion overflows.
    private const double Largest = 1e100;
    private const double Smallest = 1e-100;

    public static bool StartsWithNumber(ReadOnlySpan<char> text) => DigitGroups.RunLength(text[SignLength(text)..]) > 0;

    /// <summary>Reads text that has been through <see cref="Typography"/>; messages quote what was <paramref name="written"/>.</summary>
    public static Parsed<Numeral> Scan(ReadOnlySpan<char> text, DecimalMark mark, ReadOnlySpan<char> written, bool fractions = true)
    {
        var start = SignLength(text);
        var run = text.Slice(start, DigitGroups.RunLength(text[start..]));
        if (run.IsEmpty)
        {
            return Refusal.NotANumber(written);
        }

        var whole = DigitGroups.WholeLength(run, mark);
        if (whole < 0)
        {
            return Refusal.Separators(written, mark);
        }

        var end = start + run.Length;
        var decimals = Math.Max(run.Length - whole - 1, 0);
        if (decimals == 0 && text[end..] is ['.'] or ['.', ' ' or 'e' or 'E', ..])
        {
            end++;
        }

        var isPowerOfTen = run is "10" && text[end..] is ['^', ..];
        var exponentLength = isPowerOfTen ? Integer(text[end..], 1, out var exponent) : Exponent(text[end..], out exponent);
        var value = Value(isPowerOfTen && exponentLength > 0 ? "1" : run, exponent - decimals);
        if (value > Largest || (value < Smallest && run.ContainsAnyInRange('1', '9')))
        {
            return Refusal.OutOfRange(written);
        }

        var numeral = new Numeral(value, value == 0 && exponent != 0 ? 0 : Value("5", exponent - decimals - 1), end + exponentLength);
        if (fractions && exponentLength == 0 && DigitGroups.Digits(run) == run.Length && !TryAddFraction(text, ref numeral))
        {
            return Refusal.BadFraction(written);
        }

        return text[0] == '-' && numeral.Value != 0 ? numeral with { Value = -numeral.Value } : numeral;
    }

    private static int SignLength(ReadOnlySpan<char> text) => text is ['+' or '-', ..] ? 1 : 0;

    private static double Value(ReadOnlySpan<char> run, int exponent)
    {
        Span<char> clean = stackalloc char[run.Length + 12];
        var length = 0;
        foreach (var c in run)
        {
            if (char.IsAsciiDigit(c))
            {
                clean[length++] = c;
            }
        }

        clean[length++] = 'e';
        exponent.TryFormat(clean[length..], out var added, default, CultureInfo.InvariantCulture);
        return double.Parse(clean[..(length + added)], NumberStyles.Float, CultureInfo.InvariantCulture);
    }

    // "e-5", " x 10^-5", or " x 10-5" where copying has lost the superscript.
    private static int Exponent(ReadOnlySpan<char> text, out int exponent)
    {
        exponent = 0;
        if (text is ['e' or 'E', ..])
        {
            return Integer(text, 1, out exponent);
        }

        if (text.TrimStart() is ['x' or 'X' or '*', .. var rest] && rest.TrimStart() is ['1', '0', '^' or '-', ..] ten)
        {
            return Integer(text, text.Length - ten.Length + (ten[2] == '^' ? 3 : 2), out exponent);
        }

        return 0;
    }

    // Returns where the signed integer at start ends, or 0 if there is none.
    private static int Integer(ReadOnlySpan<char> text, int start, out int value)
    {
        var first = start + SignLength(text[start..]);
        var digits = text.Slice(first, DigitGroups.Digits(text[first..]));
        value = 0;
        foreach (var digit in digits)
        {
            value = Math.Min((value * 10) + (digit - '0'), 9999);
        }

        value = first > start && text[start] == '-' ? -value : value;
        return digits.IsEmpty ? 0 : first + digits.Length;
    }

    // "3/4", "10 1/2" or "10-1/2". False if there is a fraction but it is not a sound one.
    private static bool TryAddFraction(ReadOnlySpan<char> text, ref Numeral numeral)
    {
        var rest = text[numeral.Length..];
        var isMixed = rest is [' ' or '-', ..];
        rest = rest is ['-', ..] ? rest[1..] : rest.TrimStart();
        var above = rest[..DigitGroups.Digits(rest)];
        if (isMixed == above.IsEmpty || rest[above.Length..] is not ['/', >= '0' and <= '9', ..])
        {
            return true;
        }

        rest = rest[(above.Length + 1)..];
        var below = rest[..DigitGroups.Digits(rest)];
        var divisor = Value(below, 0);
        var part = (isMixed ? Value(above, 0) : numeral.Value) / divisor;
        numeral = new Numeral(isMixed ? numeral.Value + part : part, 0, text.Length - rest.Length + below.Length);
        return divisor is > 0 and <= 1e6 && (!isMixed || part < 1);
    }
}

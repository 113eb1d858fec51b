namespace RulesSedimentation.Quantities;

/// <summary>Reads a number as people write it. The result is always finite.</summary>
internal static class NumberParser
{
    private const int ExactDigits = 15;

    private static readonly double[] PowersOfTen = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    public static Parsed<double> Parse(ReadOnlySpan<char> text, DecimalMark mark = DecimalMark.Auto)
    {
        text = text.Trim();
        if (TryParsePlain(text, mark, out var simple))
        {
            return simple.Value;
        }

        if (text.IsEmpty || text.Length > Typography.LongestText)
        {
            return text.IsEmpty ? Refusal.Empty(Measures.Number) : Refusal.TooLong(text);
        }

        var plain = Typography.Plain(text);
        var numeral = NumberScanner.Scan(plain, mark, text);
        if (!numeral.Ok)
        {
            return numeral.Refusal;
        }

        return numeral.Value.Length == plain.Length ? numeral.Value.Value : Refusal.NotANumber(text);
    }

    /// <summary>The fast path: digits and at most one decimal mark. One division of two exact doubles rounds correctly.</summary>
    public static bool TryParsePlain(ReadOnlySpan<char> text, DecimalMark mark, out Numeral numeral)
    {
        numeral = default;
        if (text.IsEmpty || text.Length > ExactDigits)
        {
            return false;
        }

        var point = mark == DecimalMark.Comma ? ',' : '.';
        long mantissa = 0;
        var decimals = 0;
        for (var i = 0; i < text.Length; i++)
        {
            if (char.IsAsciiDigit(text[i]))
            {
                mantissa = (mantissa * 10) + (text[i] - '0');
            }
            else if (text[i] == point && decimals == 0 && i < text.Length - 1)
            {
                decimals = text.Length - 1 - i;
            }
            else
            {
                return false;
            }
        }

        numeral = new Numeral(mantissa / PowersOfTen[decimals], 0.5 / PowersOfTen[decimals], text.Length);
        return true;
    }
}

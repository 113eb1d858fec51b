namespace RulesSedimentation.Quantities;

/// <summary>Reads a number with its unit.</summary>
internal static class QuantityParser
{
    /// <summary>Reads a value of one measure. <paramref name="implied"/>, a column's unit, applies only if the text has none.</summary>
    public static Parsed<Quantity> Parse(string text, Measure measure, DecimalMark mark = DecimalMark.Auto, Unit? implied = null) =>
        NumberParser.TryParsePlain(text, mark, out var numeral) ? Bare(numeral, text, measure, implied) : Read(text, measure, mark, implied);

    /// <summary>Reads a value of any dimension.</summary>
    public static Parsed<Quantity> ParseAny(string text) => Read(text, null, DecimalMark.Auto, null);

    /// <summary>Reads "2.5 x", "x2.5", "2.5 times" or "65 %". A bare number is not a multiple.</summary>
    public static bool TryParseMultiple(string text, DecimalMark mark, out double factor)
    {
        factor = 0;
        var trimmed = text.AsSpan().Trim();
        if (trimmed.Length > Typography.LongestText || NumberParser.TryParsePlain(trimmed, mark, out _))
        {
            return false;
        }

        var plain = Typography.Plain(trimmed);
        var leads = plain is ['x' or 'X' or '*', ..];
        plain = leads ? plain[1..].TrimStart() : plain;
        if (NumberScanner.Scan(plain, mark, text) is not { Ok: true, Value: var numeral } ||
            UnitParser.Parse(plain[numeral.Length..].ToString()) is not { Ok: true, Value: var unit } ||
            !(leads ? unit.Symbol is "" : unit.Symbol is "x" or "%"))
        {
            return false;
        }

        factor = unit.Symbol == "%" ? numeral.Value / 100 : numeral.Value;
        return true;
    }

    private static Parsed<Quantity> Read(string text, Measure? measure, DecimalMark mark, Unit? implied)
    {
        if (text.AsSpan().Trim().Length > Typography.LongestText)
        {
            return Refusal.TooLong(text);
        }

        var plain = Typography.Plain(text);
        if (plain is ['Ø', ..] && measure?.Dimension == Dimensions.Length)
        {
            plain = plain[1..].TrimStart(" =");
        }

        if (!NumberScanner.StartsWithNumber(plain))
        {
            return string.IsNullOrWhiteSpace(text) ? Refusal.Empty(measure) : Refusal.NoNumber(text, measure);
        }

        if ((measure is null || measure == Measures.Number || measure == Measures.Slope) &&
            RatioParser.Parse(plain, text, measure ?? Measures.Number, mark, implied) is { } ratio)
        {
            return ratio;
        }

        var numeral = NumberScanner.Scan(plain, mark, text);
        if (!numeral.Ok)
        {
            return numeral.Refusal;
        }

        var rest = plain[numeral.Value.Length..].TrimStart();
        if (rest.IsEmpty)
        {
            return Bare(numeral.Value, text, measure ?? Measures.Number, implied);
        }

        if ((measure is null || measure.Dimension == Dimensions.Length || measure.Dimension == Dimensions.Time) &&
            TwoPartParser.Parse(numeral.Value, plain[0] == '-', rest, text, mark) is { } sum)
        {
            return sum.Ok && measure is not null && sum.Value.Unit.Dimension != measure.Dimension
                ? Refusal.WrongKind(text, Measures.ForUnit(sum.Value.Unit), measure)
                : sum;
        }

        return WithUnit(numeral.Value, rest, text, measure);
    }

    private static Parsed<Quantity> WithUnit(Numeral numeral, ReadOnlySpan<char> rest, string text, Measure? measure)
    {
        // A header may say "1000 m3/d", but "5 1000 m3/d" in a cell is more likely a slip.
        if (rest.TrimStart("([ ") is [>= '0' and <= '9', ..] and not ['1', '/', not (>= '0' and <= '9'), ..])
        {
            return Refusal.SeveralNumbers(text, measure);
        }

        var unit = measure is null ? UnitParser.Parse(rest.ToString()) : UnitParser.Parse(rest.ToString(), measure);
        if (unit.Ok)
        {
            return Finish(numeral, unit.Value, text, measure);
        }

        return HasAnotherNumber(rest) ? Refusal.SeveralNumbers(text, measure) : unit.Refusal;
    }

    // Digits that follow a letter or a caret are powers; those in "3-4 m" and "70' x 260'" are not.
    private static bool HasAnotherNumber(ReadOnlySpan<char> rest)
    {
        for (var i = 1; i < rest.Length; i++)
        {
            if (char.IsAsciiDigit(rest[i]) && (rest[i - 1] is ' ' or '*' or ':' or '\'' || (i == 1 && rest[0] is '-' or '~' or 'x' or 'X')))
            {
                return true;
            }
        }

        return false;
    }

    private static Parsed<Quantity> Bare(Numeral numeral, string text, Measure measure, Unit? implied)
    {
        if (implied is null || implied.Symbol.Length == 0)
        {
            return measure.NeedsUnit ? Refusal.NoUnit(text, measure) : Finish(numeral, Unit.Plain, text, measure);
        }

        // A header read before its measure was known may mean something else now: "kg/cm2" as a pressure.
        var unit = UnitFit.Fit(implied, measure) is { } fitted ? fitted : UnitParser.Parse(implied.Symbol, measure);
        return unit.Ok ? Finish(numeral, unit.Value, text, measure) : unit.Refusal;
    }

    private static Parsed<Quantity> Finish(Numeral numeral, Unit unit, string text, Measure? measure)
    {
        if (measure == Measures.Count && !double.IsInteger(numeral.Value))
        {
            return Refusal.NotWhole(text);
        }

        var resolution = numeral.Resolution * unit.Factor;
        if (unit.IsInclination)
        {
            if (Tolerance.Compare(Math.Abs(numeral.Value * unit.Factor), Math.PI / 2) >= 0)
            {
                return Refusal.TooSteep(text);
            }

            var tangent = unit.ToSi(numeral.Value);
            resolution *= 1 + (tangent * tangent);
        }

        return new Quantity(numeral.Value, unit) { Resolution = resolution };
    }
}

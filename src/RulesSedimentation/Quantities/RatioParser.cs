namespace RulesSedimentation.Quantities;

/// <summary>Reads "4:1", and slopes such as "1:12", "1 in 12" and "12H:1V".</summary>
internal static class RatioParser
{
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    /// <summary>Null if the text does not have the form of a ratio.</summary>
    public static Parsed<Quantity>? Parse(ReadOnlySpan<char> rest, string text, Measure measure, DecimalMark mark, Unit? implied)
    {
        var isSlope = measure == Measures.Slope;
        if (!Side(ref rest, mark, isSlope, out var first, out var firstAxis))
        {
            return null;
        }

        var isFraction = isSlope && Take(ref rest, "/");
        if (!(isFraction || Take(ref rest, ":") || (isSlope && (Take(ref rest, "in") || Take(ref rest, "on")))) ||
            !Side(ref rest, mark, isSlope, out var second, out var secondAxis))
        {
            return null;
        }

        if (isSlope && firstAxis is null && secondAxis is null)
        {
            rest = rest.Trim("()");
            (firstAxis, secondAxis) = Take(ref rest, "H:V") ? ('H', 'V') : Take(ref rest, "V:H") ? ('V', 'H') : (firstAxis, secondAxis);
        }

        if (!rest.IsEmpty)
        {
            return null;
        }

        if (firstAxis is not null && firstAxis == secondAxis)
        {
            return Refusal.SlopeSides(text);
        }

        if (isFraction && implied is { Symbol.Length: > 0 } && (firstAxis ?? secondAxis) is null)
        {
            return Refusal.SlopeOrFraction(text, implied);
        }

        var ratio = firstAxis == 'H' || secondAxis == 'V' ? second / first : first / second;
        if (!double.IsFinite(ratio))
        {
            return Refusal.BadRatio(text, measure);
        }

        return new Parsed<Quantity>(isSlope ? new Quantity(ratio * 100, Unit.Percent) : new Quantity(ratio, Unit.Plain));
    }

    private static bool Side(ref ReadOnlySpan<char> rest, DecimalMark mark, bool isSlope, out double value, out char? axis)
    {
        (value, axis) = (0, null);
        if (!NumberScanner.StartsWithNumber(rest) || NumberScanner.Scan(rest, mark, rest, fractions: false) is not { Ok: true } numeral)
        {
            return false;
        }

        value = numeral.Value.Value;
        rest = rest[numeral.Value.Length..].TrimStart();
        if (isSlope)
        {
            axis = Take(ref rest, "vertical") || Take(ref rest, "V") ? 'V' : Take(ref rest, "horizontal") || Take(ref rest, "H") ? 'H' : null;

            // "1 to 12" could be a range, but "1 vertical to 12 horizontal" cannot.
            if (axis is not null && Take(ref rest, "to"))
            {
                rest = string.Concat(":", rest);
            }
        }

        return true;
    }

    private static bool Take(ref ReadOnlySpan<char> rest, string token)
    {
        var found = rest.StartsWith(token, AnyCase);
        rest = found ? rest[token.Length..].TrimStart() : rest;
        return found;
    }
}

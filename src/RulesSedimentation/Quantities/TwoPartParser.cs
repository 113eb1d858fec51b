namespace RulesSedimentation.Quantities;

/// <summary>Reads feet with inches, and hours with minutes.</summary>
internal static class TwoPartParser
{
    /// <summary>Null unless what follows the first number is the larger unit, a second number and the smaller unit.</summary>
    public static Parsed<Quantity>? Parse(Numeral first, bool isNegative, ReadOnlySpan<char> rest, string text, DecimalMark mark)
    {
        var digit = rest.IndexOfAnyInRange('0', '9');
        if (digit <= 0 || rest[..digit].Contains('/'))
        {
            return null;
        }

        // The point of "10 ft .5 in" belongs to the inches.
        digit -= rest[..digit] is [.., ' ' or '\'', '.'] ? 1 : 0;
        var name = rest[..digit].TrimEnd(" ,-");
        if (UnitParser.Parse(name.ToString()) is not { Ok: true, Value: { Symbol: "ft" or "h" } larger } ||
            NumberScanner.Scan(rest[digit..], mark, text) is not { Ok: true, Value: var second })
        {
            return null;
        }

        var (smaller, parts, example) = larger.Symbol == "ft" ? ("in", 12, "10 ft 6 in") : ("min", 60, "2 h 30 min");
        var tail = rest[(digit + second.Length)..];
        if (!(tail.IsEmpty && name is "'") && !(UnitParser.Parse(tail.ToString()) is { Ok: true } unit && unit.Value.Symbol == smaller))
        {
            return null;
        }

        if (!double.IsInteger(first.Value) || second.Value >= parts)
        {
            return Refusal.BadParts(text, example);
        }

        var number = Math.Abs(first.Value) + (second.Value / parts);
        return new Parsed<Quantity>(new Quantity(isNegative ? -number : number, larger) { Resolution = second.Resolution / parts * larger.Factor });
    }
}

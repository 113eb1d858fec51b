namespace RulesSedimentation.Quantities;

/// <summary>Tells a decimal mark from the separators that group digits.</summary>
internal static class DigitGroups
{
    /// <summary>The length of the digits and separators that start the text.</summary>
    public static int RunLength(ReadOnlySpan<char> text)
    {
        var end = Digits(text);
        while (end < text.Length)
        {
            var next = Digits(text[(end + 1)..]);
            var joins = text[end] is '.' or ',' ? next > 0 : text[end] is ' ' or '\'' && end > 0 && next == 3;
            if (!joins)
            {
                break;
            }

            end += 1 + next;
        }

        return end;
    }

    public static int Digits(ReadOnlySpan<char> text)
    {
        var count = 0;
        while (count < text.Length && char.IsAsciiDigit(text[count]))
        {
            count++;
        }

        return count;
    }

    /// <summary>Where the whole part of a run ends, or -1 if its separators make no number.</summary>
    public static int WholeLength(ReadOnlySpan<char> run, DecimalMark mark) => mark switch
    {
        DecimalMark.Point => WholeLength(run, '.'),
        DecimalMark.Comma => WholeLength(run, ','),
        _ => WholeLength(run, '.') is >= 0 and var length ? length : WholeLength(run, ','),
    };

    private static int WholeLength(ReadOnlySpan<char> run, char point)
    {
        var at = run.IndexOf(point);
        if (at < 0)
        {
            return IsWhole(run) ? run.Length : -1;
        }

        return IsWhole(run[..at]) && Digits(run[(at + 1)..]) == run.Length - at - 1 ? at : -1;
    }

    // Groups of three (1,000,000), or of two before the last three (Indian 10,00,000).
    private static bool IsWhole(ReadOnlySpan<char> text) =>
        Digits(text) == text.Length || (text[0] != '0' && (IsGrouped(text, 3) || IsGrouped(text, 2)));

    private static bool IsGrouped(ReadOnlySpan<char> text, int size)
    {
        var first = Digits(text);
        if (first == 0 || first > size)
        {
            return false;
        }

        var separator = text[first];
        for (var rest = text[first..]; rest[0] == separator; rest = rest[(size + 1)..])
        {
            var group = Digits(rest[1..]);
            if (group == rest.Length - 1)
            {
                return group == 3;
            }

            if (group != size)
            {
                break;
            }
        }

        return false;
    }
}

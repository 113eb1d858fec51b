using RulesSedimentation.Sources;

namespace RulesSedimentation.Inputs;

/// <summary>Takes a header apart into a name, a symbol and a unit.</summary>
internal static class HeaderText
{
    /// <summary>Full-width letters and brackets as plain ones, and every kind of space as one space.</summary>
    public static string Plain(string text) => string.Join(' ', string.Concat(text.Select(letter => letter is >= '\uFF01' and <= '\uFF5E' ? (char)(letter - 0xFEE0) : letter))
        .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    /// <summary>"Weir loading (m^3/(m*d))" gives its name and its unit; the unit is null without a final bracket.</summary>
    public static (string Name, string? Unit) SplitBracket(string header)
    {
        header = header.TrimEnd(':', '*', ' ', '=');
        int depth = 0;
        for (int i = header.Length - 1; i >= 0 && header[^1] is ')' or ']'; i--)
        {
            depth += header[i] is ')' or ']' ? 1 : header[i] is '(' or '[' ? -1 : 0;
            if (depth == 0)
            {
                return (header[..i].Trim(), header[(i + 1)..^1].Trim());
            }
        }

        return header.EndsWith('%') ? (header[..^1].Trim(), "%") : (header, null);
    }

    /// <summary>Each way that "Length, m", "length_m" or "Length in ft" may be a name and a unit, the longest name first.</summary>
    public static IEnumerable<(string Name, string Unit)> SplitTail(string header)
    {
        for (int i = header.Length - 2; i > 0; i--)
        {
            if (header[i] is ' ' or '_' or ',' or '/')
            {
                string unit = header[(i + 1)..].Trim();
                yield return (header[..i], (unit.StartsWith("in ", StringComparison.OrdinalIgnoreCase) ? unit[3..] : unit).Replace("_per_", "/", StringComparison.OrdinalIgnoreCase).Replace('_', '/'));
            }
        }
    }

    /// <summary>"Clarifier Diameter D" and "RAS flow, QR" without their symbols.</summary>
    public static string WithoutSymbol(string name) => name switch
    {
        [.. string words, ' ', >= 'A' and <= 'Z'] => words,
        [.. string words, ',', ' ', >= 'A' and <= 'Z', char last] when char.IsLetter(last) => words,
        _ => name,
    };

    public static bool MeansNoUnit(string unit) => !unit.Contains('%', StringComparison.Ordinal)
        && Spelling.Fold(unit) is "" or "no" or "nos" or "nr" or "number" or "count" or "ea" or "each" or "qty" or "unit" or "units" or "tanks" or "ratio" or "dimensionless" or "vh";

    /// <summary>The words of a header in lower case, with <c>peakFlow</c> as two.</summary>
    public static string[] Words(string header) =>
        string.Concat(header.Select((letter, i) => !char.IsLetter(letter) ? " " : i > 0 && char.IsUpper(letter) && char.IsLower(header[i - 1]) ? " " + letter : letter.ToString()))
            .ToLowerInvariant().Split(' ', StringSplitOptions.RemoveEmptyEntries);
}

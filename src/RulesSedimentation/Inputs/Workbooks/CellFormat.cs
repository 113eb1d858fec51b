using System.Globalization;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Inputs;

/// <summary>What a cell's format adds to its number: a per cent, a unit, or zeros that tell an id or a stated figure's precision. It never rounds.</summary>
internal static class CellFormat
{
    public static string Show(double value, string? format)
    {
        if (format is null or "General" or "")
        {
            return value.ToString("G15", CultureInfo.InvariantCulture);
        }

        // A per cent sign in quotes or after a backslash is only a label, and does not scale the number.
        string[] parts = format.Split(';')[0].Replace("\\%", "\"%\"", StringComparison.Ordinal).Split('"');
        string pattern = string.Concat(parts.Where((_, i) => i % 2 == 0));
        string label = string.Concat(parts.Where((_, i) => i % 2 == 1)).Trim();
        bool isPercent = pattern.Contains('%', StringComparison.Ordinal);
        string number = WithZeros(NumberText.Format(isPercent ? value * 100 : value, 15), pattern);
        return isPercent ? number + " %" : label.Length > 0 && UnitParser.Parse(label).Ok ? $"{number} {label}" : number;
    }

    private static string WithZeros(string number, string pattern)
    {
        if (number.AsSpan().ContainsAny('e', '-') || pattern.Contains('E', StringComparison.OrdinalIgnoreCase))
        {
            return number;
        }

        int decimals = pattern.Split('.') is [_, string fraction] ? fraction.TakeWhile(digit => digit == '0').Count() : 0;
        string[] sides = number.Split('.');
        string whole = pattern.All(digit => digit == '0') ? sides[0].PadLeft(pattern.Length, '0') : sides[0];
        return $"{whole}.{(sides.Length > 1 ? sides[1] : "").PadRight(decimals, '0')}".TrimEnd('.');
    }
}

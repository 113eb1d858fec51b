using RulesSedimentation.Designs;
using RulesSedimentation.Quantities;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Inputs;

/// <summary>A heading in a lab file that names one of a table's columns.</summary>
/// <param name="Column">The column that it names.</param>
/// <param name="Position">Its place in the row, from 0.</param>
/// <param name="UnitText">Its unit as written; empty if it has none.</param>
internal sealed record LabHeader(Field Column, int Position, string UnitText)
{
    private const int LongestHeading = 120;

    private static readonly string[] PercentWords = ["%", "percentage", "percent", "per cent"];

    /// <summary>The headings among a row's cells. Other columns, such as remarks, are passed over.</summary>
    public static LabHeader[] In(string[] cells, Field table) => [.. cells.Select((cell, position) => Read(cell, position, table)).OfType<LabHeader>()];

    /// <summary>A unit without the brackets or the "in" that set it off.</summary>
    public static string Bare(string unit) => unit.Trim(' ', ',', '_', '/', ':') switch
    {
        ['(', .. string inner, ')'] => inner.Trim(),
        ['[', .. string inner, ']'] => inner.Trim(),
        ['i' or 'I', 'n' or 'N', ' ', .. string rest] => rest.Trim(),
        string plain => plain,
    };

    private static LabHeader? Read(string cell, int position, Field table)
    {
        if (cell.Length is 0 or > LongestHeading)
        {
            return null;
        }

        string text = Typography.Plain(cell).ToString().ReplaceLineEndings(" ");
        if (Array.Find(PercentWords, word => text.StartsWith(word, StringComparison.OrdinalIgnoreCase)) is { } percent)
        {
            return Named(text[percent.Length..], table) is { } share ? new(share, position, "%") : null;
        }

        // The longest name wins. What follows must be a unit, unless it is in brackets: then a wrong one is reported.
        for (int end = text.Length; end > 0; end--)
        {
            if ((end == text.Length || text[end] is ' ' or '(' or '[' or ',' or '_' or '/' or '%') && char.IsLetterOrDigit(text[end - 1]) && Named(text[..end], table) is { } column)
            {
                string unit = Bare(text[end..]);
                if (unit.Length == 0 || text[end..].TrimStart(' ', ',') is ['(' or '[', ..] || UnitParser.Parse(unit).Ok)
                {
                    return new(column, position, unit);
                }
            }
        }

        return null;
    }

    /// <summary>Reads "Settling velocity", and also "Settling velocity, V" with its symbol.</summary>
    private static Field? Named(string name, Field table) => Array.Find(table.Columns, column =>
        name.Split(',').All(part => Spelling.Fold(part) is var folded && column.Aliases.Append(column.Key).Append(column.Title).Any(known => Spelling.Fold(known) == folded)));
}

using System.Text;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Inputs;

/// <summary>
/// Splits CSV into rows. Unlike a general reader it takes a quote inside a cell for an inch mark (12'6"),
/// and after a quote that is never closed it goes on with the next line, so that one bad row costs one row.
/// </summary>
internal sealed class DelimitedRows(string file, Func<string?> readLine, char separator)
{
    private const int MostLinesInCell = 200;

    private readonly List<string> ahead = [];
    private readonly List<string> cells = [];
    private readonly StringBuilder cell = new();
    private int widest;

    public IEnumerable<SheetRow> Read()
    {
        for (int number = 1; LineAt(0) is { } line;)
        {
            int used = 1;
            SheetRow row = line.Contains('"', StringComparison.Ordinal) ? Quoted(line, number, out used) : SheetRow.Split(number, line, separator);
            ahead.RemoveRange(0, used);
            number += used;
            widest = Math.Max(widest, row.Count);
            yield return row.Count <= InputLimits.Columns || row.Filled <= InputLimits.Columns
                ? row
                : throw InputLimits.Exceeded(new(file, row.Number), $"The row has more than {InputLimits.Columns} columns.");
        }
    }

    private string? LineAt(int index)
    {
        while (ahead.Count <= index && readLine() is { } line)
        {
            ahead.Add(line);
        }

        return index < ahead.Count ? ahead[index] : null;
    }

    private SheetRow Quoted(string line, int number, out int used)
    {
        cells.Clear();
        used = 1;
        for (ReadOnlySpan<char> rest = line; ; rest = rest[1..])
        {
            cell.Clear();
            bool quoted = rest.TrimStart(' ') is ['"', ..];
            rest = quoted ? rest.TrimStart(' ')[1..] : rest;
            int before = used;
            bool closed = !quoted || TakeQuoted(ref rest, ref used);
            int end = rest.IndexOf(separator) is >= 0 and int found ? found : rest.Length;
            if (!closed || (used > before && (!rest[..end].IsWhiteSpace() || HoldsRow(cell.ToString()))))
            {
                used = 1;
                SheetRow broken = SheetRow.Split(number, line.Replace("\"", "", StringComparison.Ordinal), separator);
                string problem = closed
                    ? "A quote is not closed in its own row, and would take in the rows below."
                    : FormattableString.Invariant($"A quote is not closed within {InputLimits.CellCharacters:N0} characters or {MostLinesInCell} lines.");
                broken.Fault = new Location(file, number, cells.Count + 1).Error("broken-row", null, problem, "Close the quote, or remove it.");
                return broken;
            }

            cells.Add(cell.Append(rest[..end]).ToString());
            rest = rest[end..];
            if (rest.IsEmpty)
            {
                return SheetRow.Of(number, cells);
            }
        }
    }

    /// <summary>Two ditto marks look like quotes around the row between them. Prose has a space after its commas.</summary>
    private bool HoldsRow(string text) => widest > 4 && text.AsSpan().Count(separator) - text.AsSpan().Count($"{separator} ") >= widest - 1;

    private bool TakeQuoted(ref ReadOnlySpan<char> rest, ref int used)
    {
        for (int first = used; cell.Length <= InputLimits.CellCharacters;)
        {
            int quote = rest.IndexOf('"');
            if (quote >= 0)
            {
                cell.Append(rest[..quote]);
                rest = rest[(quote + 1)..];
                if (rest is not ['"', ..])
                {
                    return true;
                }

                cell.Append('"');
                rest = rest[1..];
            }
            else if (used - first < MostLinesInCell && LineAt(used++) is { } next)
            {
                cell.Append(rest).Append('\n');
                rest = next;
            }
            else
            {
                break;
            }
        }

        return false;
    }
}

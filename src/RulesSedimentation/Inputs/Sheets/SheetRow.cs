using RulesSedimentation.Quantities;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Inputs;

/// <summary>One row's cells, as slices of one string so that a million rows are not twenty million strings.</summary>
internal sealed class SheetRow
{
    private readonly string text;
    private readonly int[] starts;

    private SheetRow(int number, string text, int[] starts) => (Number, this.text, this.starts) = (number, text, starts);

    /// <summary>Counted from 1. In a text file it is the line.</summary>
    public int Number { get; }

    public int Count => starts.Length - 1;

    public int Size => text.Length + starts.Length;

    /// <summary>The cells up to the last that holds anything.</summary>
    public int Filled
    {
        get
        {
            int filled = Count;
            while (filled > 0 && this[filled - 1].IsEmpty)
            {
                filled--;
            }

            return filled;
        }
    }

    /// <summary>Which cells a workbook holds as numbers. Their text has a decimal point, whatever the sheet shows.</summary>
    public bool[]? Typed { get; private init; }

    /// <summary>Why the row cannot be trusted.</summary>
    public InputError? Fault { get; set; }

    /// <summary>The header that it stands under.</summary>
    public Layout Layout { get; set; } = null!;

    /// <summary>Only in a row with a number that reads two ways: each cell's decimal mark, null where the sheet does not settle it.</summary>
    public DecimalMark?[]? Marks { get; set; }

    /// <summary>A cell without the space around it; empty past the end of the row.</summary>
    public ReadOnlySpan<char> this[int column]
    {
        get
        {
            ReadOnlySpan<char> cell = (uint)column < (uint)Count ? text.AsSpan(starts[column], starts[column + 1] - starts[column] - 1) : default;
            return cell.IsEmpty || (cell[0] is > ' ' and < '\u007F' && cell[^1] is > ' ' and < '\u007F') ? cell : cell.Trim().Trim("\0\u200B\uFEFF").Trim();
        }
    }

    public static SheetRow Split(int number, string line, char separator)
    {
        int[] starts = new int[line.AsSpan().Count(separator) + 2];
        int next = 1;
        for (int i = 0; i < line.Length; i++)
        {
            if (line[i] == separator)
            {
                starts[next++] = i + 1;
            }
        }

        starts[next] = line.Length + 1;
        return new(number, line, starts);
    }

    public static SheetRow Of(int number, IReadOnlyList<string> cells, bool[]? typed = null)
    {
        int[] starts = new int[cells.Count + 1];
        for (int i = 0; i < cells.Count; i++)
        {
            starts[i + 1] = starts[i] + cells[i].Length + 1;
        }

        return new(number, string.Join(' ', cells), starts) { Typed = typed };
    }

    /// <summary>Stands for all that could not be read after a fault.</summary>
    public static SheetRow Of(InputError fault) => new(fault.Location.Line, "", [0]) { Fault = fault };

    public bool IsTyped(int column) => Typed is not null && column < Typed.Length && Typed[column];

    public string Text(int column) => this[column].ToString();

    public IEnumerable<string> Texts() => Enumerable.Range(0, Filled).Select(Text);

    /// <summary>Whether more than one cell holds anything.</summary>
    public bool HasSeveral()
    {
        for (int column = Filled - 2; column >= 0; column--)
        {
            if (!this[column].IsEmpty)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether any cell starts with a digit, as in every row of data and in few others.</summary>
    public bool HasNumber()
    {
        for (int column = 0; column < Count; column++)
        {
            if (this[column] is [>= '0' and <= '9', ..])
            {
                return true;
            }
        }

        return false;
    }
}

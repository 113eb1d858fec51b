using RulesSedimentation.Quantities;

namespace RulesSedimentation.Inputs;

/// <summary>The decimal marks that numbers have proved: 4.5 and 1,000,000 prove the point, and 6.242 proves nothing.</summary>
[Flags]
internal enum MarksShown { None = 0, Point = 1, Comma = 2, Undecided = 4 }

/// <summary>Settles a number that reads two ways by the rest of its column, else by the rest of its sheet.</summary>
internal sealed class DecimalMarks
{
    /// <summary>How far past such a number the sheet is searched, which bounds the memory that it takes.</summary>
    public const int RowsAhead = 20_000;

    private const int CharactersAhead = 16_000_000;

    private MarksShown inSheet;

    public static IEnumerable<SheetRow> Settle(IEnumerable<SheetRow> rows)
    {
        var marks = new DecimalMarks();
        Queue<SheetRow> held = [];
        int characters = 0;
        foreach (SheetRow row in rows)
        {
            marks.Observe(row);
            held.Enqueue(row);
            characters += row.Size;
            while (held.TryPeek(out SheetRow? first) && (first.Marks is null || held.Count > RowsAhead || characters > CharactersAhead))
            {
                characters -= first.Size;
                yield return marks.Decide(held.Dequeue());
            }
        }

        foreach (SheetRow row in held)
        {
            yield return marks.Decide(row);
        }
    }

    public static MarksShown ShownBy(ReadOnlySpan<char> cell)
    {
        if (!cell.ContainsAny('.', ',') && !cell.ContainsAny('．', '，'))
        {
            return MarksShown.None;
        }

        MarksShown shown = MarksShown.None;
        ReadOnlySpan<char> rest = System.Text.Ascii.IsValid(cell) || cell.Length > Typography.LongestText ? cell : Typography.Plain(cell);
        for (int start; (start = rest.IndexOfAnyInRange('0', '9')) >= 0;)
        {
            ReadOnlySpan<char> run = rest.Slice(start, DigitGroups.RunLength(rest[start..]));
            rest = rest[(start + run.Length)..];
            shown |= !run.ContainsAny('.', ',') ? MarksShown.None : (DigitGroups.WholeLength(run, DecimalMark.Point) >= 0, DigitGroups.WholeLength(run, DecimalMark.Comma) >= 0) switch
            {
                (true, true) => rest is ['e' or 'E', '+' or '-' or (>= '0' and <= '9'), ..] && run.Contains('.') ? MarksShown.Point : MarksShown.Undecided,
                (true, false) => MarksShown.Point,
                (false, true) => MarksShown.Comma,
                _ => MarksShown.None,
            };
        }

        return shown;
    }

    private void Observe(SheetRow row)
    {
        // A broken row's cells may be under the wrong headers.
        foreach (int column in row.Fault is null ? row.Layout.Numeric : [])
        {
            MarksShown shown = row.IsTyped(column) ? MarksShown.None : ShownBy(row[column]);
            row.Layout.Shown[column] |= shown & ~MarksShown.Undecided;
            inSheet |= shown & ~MarksShown.Undecided;
            if ((shown & MarksShown.Undecided) != 0)
            {
                row.Marks ??= [.. Enumerable.Repeat<DecimalMark?>(DecimalMark.Auto, row.Layout.Columns.Length)];
                row.Marks[column] = null;
            }
        }
    }

    private SheetRow Decide(SheetRow row)
    {
        for (int column = 0; column < row.Marks?.Length; column++)
        {
            row.Marks[column] ??= (row.Layout.Shown[column] == MarksShown.None ? inSheet : row.Layout.Shown[column]) switch
            {
                MarksShown.Point => DecimalMark.Point,
                MarksShown.Comma => DecimalMark.Comma,
                _ => null,
            };
        }

        return row;
    }
}

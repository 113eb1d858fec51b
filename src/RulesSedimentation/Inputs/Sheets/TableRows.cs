using RulesSedimentation.Designs;
using RulesSedimentation.Quantities;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Inputs;

/// <summary>Picks a table's rows of data from among its headers, units, totals and footnotes.</summary>
internal sealed class TableRows(SheetContext context)
{
    private Layout layout = null!;
    private SheetRow header = null!;
    private SheetRow? groups;
    private RowWidths widths = null!;
    private SheetRow[] sample = [];

    public IEnumerable<SheetRow> Read(List<SheetRow> top, int position, IEnumerable<SheetRow> rest)
    {
        SheetRow? above = position > 0 && top[position - 1] is var row && row.Number == top[position].Number - 1 && !row.HasNumber() && row.HasSeveral() ? row : null;
        SheetRow? opened = top[position];
        sample = [.. top.Skip(position + 1).Where(data => data.HasNumber())];
        foreach (SheetRow early in top.Take(position).Where(early => early.Texts().Count(text => text.Length > 0) > 3 && early.HasNumber()))
        {
            context.Note(FormattableString.Invariant($"Row {early.Number} is above the header, and is not read."));
        }

        foreach ((SheetRow next, int widthBelow) in WithWidthBelow(top.Skip(position + 1).Concat(rest)))
        {
            if (opened is not null)
            {
                bool isUnits = Begin(opened, above, next);
                (opened, above) = (null, null);
                if (isUnits)
                {
                    continue;
                }
            }

            // A second table may have other columns or other units.
            bool hasNumber = next.HasNumber();
            if (!hasNumber && HeaderSearch.ScoreOf(next.Texts(), context.Names) > 0)
            {
                opened = next;
            }
            else if (!hasNumber && next[layout.IdColumn].IsEmpty && IsUnits(layout.Columns, next))
            {
                Begin(header, groups, next);
            }
            else if (!IsRemark(next))
            {
                next.Layout = layout;
                next.Fault ??= widths.Misfit(next, widthBelow);
                if (next.Fault is null)
                {
                    NoteNameless(next);
                }

                yield return next;
            }
        }
    }

    private static bool IsUnit(string cell) => UnitParser.Parse(cell.Trim('(', ')', '[', ']')).Ok || UnitParser.Parse(cell).Ok;

    private static bool IsScale(string cell) => Spelling.Fold(cell) is "x1000" or "thousand" or "thousands" or "inthousands" or "million" or "millions" or "inmillions" || cell is "×1000" or "'000";

    private static bool IsUnits(Column[] columns, SheetRow row)
    {
        string[] cells = [.. columns.Where(column => column.Field?.Kind == FieldKind.Quantity).Select(column => row.Text(column.Index)).Where(cell => !Blanks.Is(cell))];
        return cells.Any(cell => !char.IsDigit(cell[0]) && (IsUnit(cell) || IsScale(cell))) && cells.All(cell => !char.IsDigit(cell[0]) || cell.StartsWith("1000 ", StringComparison.Ordinal))
            && !columns.Any(column => column.Field?.Kind == FieldKind.Choice && EntryParser.ChoiceOf(column.Field, row.Text(column.Index)) >= 0);
    }

    private static IEnumerable<(SheetRow Row, int WidthBelow)> WithWidthBelow(IEnumerable<SheetRow> rows)
    {
        SheetRow? held = null;
        foreach (SheetRow row in rows)
        {
            if (held is not null)
            {
                yield return (held, row.Count);
            }

            held = row;
        }

        if (held is not null)
        {
            yield return (held, -1);
        }
    }

    /// <summary>Reads a header, and tells whether the row below it holds its units.</summary>
    private bool Begin(SheetRow names, SheetRow? above, SheetRow below)
    {
        Column[] columns = Layout.ColumnsOf(names, above, null, context.Names);
        bool isUnits = IsUnits(columns, below);
        (header, groups) = (names, above);
        layout = SheetReader.Accept(new(context, isUnits ? Layout.ColumnsOf(names, above, below, context.Names) : columns), names.Number);
        widths = new(layout, names, sample);
        return isUnits;
    }

    private bool IsRemark(SheetRow row)
    {
        if (row.Count < layout.Columns.Length && row[0] is ['#', ' ', ..] && context.Separator is not null)
        {
            return true;
        }

        bool several = row.HasSeveral();
        if (row.Fault is not null || (several && HasChoice(row)))
        {
            return false;
        }

        string first = row.Texts().First(text => text.Length > 0);
        bool isTotal = row.Texts().Any(CellWords.IsTotal);

        // A row typed with another separator is also one cell, and is no remark.
        bool isProse = !several && first.Count(letter => letter is ',' or ';' or '\t' or '|') < 3
            && (first[0] is '#' or '*' or '`' || first.Contains(':', StringComparison.Ordinal) || first.Count(' '.Equals) > 3);
        if (isTotal || isProse)
        {
            context.Note(FormattableString.Invariant($"Row {row.Number} is taken for {(isTotal ? "a total" : "a remark")}, not a design: {Spelling.Quote(first)}."));
        }

        return isTotal || isProse;
    }

    /// <summary>A design has a service or a shape, and a row of totals has not.</summary>
    private bool HasChoice(SheetRow row)
    {
        foreach (Column column in layout.Read)
        {
            if (column.Field?.Kind == FieldKind.Choice && row[column.Index] is { IsEmpty: false } cell && !cell.EndsWith("total", StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return false;
    }

    private void NoteNameless(SheetRow row)
    {
        for (int column = 0; column < row.Count; column++)
        {
            if ((column >= layout.Columns.Length || layout.Columns[column].Header.Length == 0) && !row[column].IsEmpty)
            {
                context.Note($"Column {SheetContext.Letters(column)} has no header, so it is not read.");
            }
        }
    }
}

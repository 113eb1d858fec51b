using RulesSedimentation.Designs;
using RulesSedimentation.Quantities;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Inputs;

/// <summary>Picks a table's rows of data from among its headers, units, totals and footnotes.</summary>
internal sealed class TableRows(SheetContext context)
{
    private Layout layout = null!;
    private SheetRow header = null!;
    private int usualWidth;

    public IEnumerable<SheetRow> Read(List<SheetRow> top, int position, IEnumerable<SheetRow> rest)
    {
        SheetRow? above = position > 0 && top[position - 1] is var row && row.Number == top[position].Number - 1 && !row.HasNumber() && row.HasSeveral() ? row : null;
        SheetRow? opened = top[position];
        int[] widths = [.. top.Skip(position + 1).Where(data => data.HasNumber()).Select(data => data.Count)];
        usualWidth = widths.Length > 1 && widths.Distinct().Count() == 1 ? widths[0] : 0;
        foreach (SheetRow early in top.Take(position).Where(early => early.Texts().Count(text => text.Length > 0) > 3 && early.HasNumber()))
        {
            context.Note(FormattableString.Invariant($"Row {early.Number} is above the header, and is not read."));
        }

        foreach (SheetRow next in top.Skip(position + 1).Concat(rest))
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
            if (!next.HasNumber() && HeaderSearch.ScoreOf(next.Texts(), context.Names) > 0)
            {
                opened = next;
            }
            else if (!IsRemark(next))
            {
                next.Layout = layout;
                next.Fault ??= Misfit(next);
                yield return next;
            }
        }
    }

    private static bool IsUnit(string cell) => UnitParser.Parse(cell.Trim('(', ')', '[', ']')).Ok || UnitParser.Parse(cell).Ok;

    /// <summary>Reads a header, and tells whether the row below it holds its units.</summary>
    private bool Begin(SheetRow names, SheetRow? above, SheetRow below)
    {
        Column[] columns = Layout.ColumnsOf(names, above, null, context.Names);
        string[] cells = [.. columns.Where(column => column.Field?.Kind == FieldKind.Quantity).Select(column => below.Text(column.Index)).Where(cell => !Blanks.Is(cell))];
        bool isUnits = cells.Any(cell => !char.IsDigit(cell[0]) && IsUnit(cell)) && cells.All(cell => !char.IsDigit(cell[0]) || cell.StartsWith("1000 ", StringComparison.Ordinal))
            && !columns.Any(column => column.Field?.Kind == FieldKind.Choice && EntryParser.ChoiceOf(column.Field, below.Text(column.Index)) >= 0);
        header = names;
        layout = SheetReader.Accept(new(context, isUnits ? Layout.ColumnsOf(names, above, below, context.Names) : columns), names.Number);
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

    /// <summary>In a text file one separator too many or too few puts every later value under the wrong header.</summary>
    private InputError? Misfit(SheetRow row)
    {
        int named = layout.Columns.Length;
        if (context.Separator is not { } separator)
        {
            NoteNameless(row);
            return null;
        }

        if (row.Count < named || row.Filled > named || (separator == ',' && row.Count > header.Count && row.Count != usualWidth))
        {
            string remedy = row.Count < named ? "Give every cell, empty ones too, and check that the file was saved whole." : $"Put quotes around any value that holds {(separator == ',' ? "a comma, such as \"4,5\"" : "the separator")}.";
            return layout.Locate(row).Error("broken-row", null, FormattableString.Invariant($"The row has {row.Count} cells and the header has {named}, so values may be under the wrong headers."), remedy);
        }

        NoteNameless(row);
        return null;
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

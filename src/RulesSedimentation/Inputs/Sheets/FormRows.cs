using RulesSedimentation.Designs;
using RulesSedimentation.Quantities;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Inputs;

/// <summary>Turns a form (labels down one column, values beside them, perhaps units) on its side, to be read as a table.</summary>
internal static class FormRows
{
    private static readonly string[] ValueHeadings = ["value", "values", "chosenvalue", "designvalue", "actual", "actualprovided", "provided"];

    public static IEnumerable<SheetRow> Read(IEnumerable<SheetRow> all, int labels, SheetContext context)
    {
        List<SheetRow> rows = [.. all.Where(row => row.HasSeveral() || row.Fault is not null).Take(InputLimits.Columns + 1)];
        if (rows.Count > InputLimits.Columns)
        {
            throw InputLimits.Exceeded(context.Place, $"A form of labels and values has more than {InputLimits.Columns} rows.");
        }

        if (rows.Find(row => row.Fault is not null) is { } broken)
        {
            throw new InputException(broken.Fault!);
        }

        SheetRow? headings = rows.TakeWhile(row => context.Names.FieldOf(row.Text(labels)) is null).LastOrDefault(row => Find(row, ValueHeadings) is >= 0 and int column && column != labels);
        rows.RemoveAll(row => row == headings || row[labels].IsEmpty);
        int first = headings is null ? labels + 1 : Find(headings, ValueHeadings);
        int units = headings is null ? -1 : Find(headings, ["unit", "units"]);
        Column[] named = Layout.ColumnsOf(Turn(rows, labels), null, null, context.Names);
        int[] others = [.. Enumerable.Range(0, rows.Max(row => row.Filled)).Where(column => column > labels || column == first)];
        units = units >= 0 ? units : others.FirstOrDefault(column => HoldsUnits(Turn(rows, column), named), -1);
        first += first == units ? 1 : 0;

        var layout = new Layout(context, units < 0 ? named : Layout.ColumnsOf(Turn(rows, labels), null, Turn(rows, units), context.Names), [.. rows.Select(row => row.Number)]);
        SheetReader.Accept(layout, 0);
        int[] values = [.. others.Where(column => column == first || (column > first && HoldsDesign(Turn(rows, column), named)))];
        RefuseSplitNumber(rows, named, values, context);
        foreach (int column in others.Except([.. values, units]).Where(column => Turn(rows, column).Filled > 0))
        {
            context.Note($"Column {SheetContext.Letters(column)} is not read: the values are taken from column {SheetContext.Letters(first)}.");
        }

        foreach (int column in values)
        {
            SheetRow turned = Turn(rows, column);
            turned.Layout = layout;
            yield return turned;
        }
    }

    private static int Find(SheetRow row, string[] words) => row.Texts().ToList().FindIndex(text => words.Contains(Spelling.Fold(text)));

    private static SheetRow Turn(List<SheetRow> rows, int column) => SheetRow.Of(column + 1, [.. rows.Select(row => row.Text(column))], [.. rows.Select(row => row.IsTyped(column))]);

    private static bool HoldsUnits(SheetRow cells, Column[] named)
    {
        Column[] given = Array.FindAll(named, column => column.Field is { Measure.NeedsUnit: true } && !cells[column.Index].IsEmpty);
        return given.Count(column => !char.IsDigit(cells[column.Index][0]) && UnitParser.Parse(cells.Text(column.Index), column.Field!.Measure).Ok) * 2 > given.Length;
    }

    /// <summary>Designs or tank groups side by side each have a service or a shape, which remarks have not.</summary>
    private static bool HoldsDesign(SheetRow cells, Column[] named) =>
        named.Any(column => column.Field is { IsRequired: true, Kind: FieldKind.Choice } field && EntryParser.ChoiceOf(field, cells.Text(column.Index)) >= 0);

    /// <summary>"Depth (m),4,5" would otherwise be 4 m and a remark.</summary>
    private static void RefuseSplitNumber(List<SheetRow> rows, Column[] named, int[] values, SheetContext context)
    {
        foreach (Column column in context.Separator == ',' && values.Length > 0 ? named : [])
        {
            SheetRow row = rows[column.Index];
            if (column.MayBeNumeric && row[values[^1]] is [.., >= '0' and <= '9'] && row[values[^1] + 1] is [>= '0' and <= '9', ..] && row.Count > rows.Min(other => other.Count))
            {
                throw new InputException((context.Place with { Line = row.Number, Column = values[^1] + 1 })
                    .Error("broken-row", column.Name, "A comma splits this number in two.", "Put quotes around any value that holds a comma, such as \"4,5\"."));
            }
        }
    }
}

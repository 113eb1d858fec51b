using RulesSedimentation.Designs;
using RulesSedimentation.Physics;
using RulesSedimentation.Quantities;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Inputs;

/// <summary>A lab table while it is being read, from a design or from a file. It yields whole rows or their faults.</summary>
internal sealed class LabRows(Field table, Location location)
{
    /// <summary>All that a spreadsheet keeps, so that a cell read with its column's unit is written back as the same number.</summary>
    private const int Digits = 15;

    private readonly List<TableRow> rows = [];
    private readonly List<InputError> errors = [];
    private readonly HashSet<int> faultyRows = [];

    /// <summary>The columns in words: "time and collected (or mass)".</summary>
    public static string Needs(Field table)
    {
        string[] names = [.. Needed(table).Select(either => either.Length == 1 ? either[0].Key : $"{either[0].Key} (or {either[1].Key})")];
        return $"{string.Join(", ", names[..^1])} and {names[^1]}";
    }

    /// <summary>The columns that a table needs, each with its alternative if it has one.</summary>
    public static IEnumerable<Field[]> Needed(Field table) => table.Columns
        .Select(column => Array.FindAll(table.Columns, other => other == column || column.Alternatives.Contains(other.Key)))
        .DistinctBy(either => either[0]);

    /// <summary>Starts a row; false, with an error, past the limit.</summary>
    public bool Add(Location at)
    {
        if (rows.Count == LabCheck.MaxRows)
        {
            errors.Insert(0, at.Error("too-many", table.Path, FormattableString.Invariant($"The table has more than {LabCheck.MaxRows:N0} rows."), "Thin it to the readings that shape the curve."));
            return false;
        }

        rows.Add(new(new Entry?[table.Columns.Length], at));
        return true;
    }

    /// <summary>The path of the latest row, or of a cell in it.</summary>
    public string PathOf(string? column) => LabErrors.PathOf(table, rows.Count - 1, column);

    /// <summary>Reports a fault of the latest row.</summary>
    public void Refuse(InputError error)
    {
        errors.Add(error);
        faultyRows.Add(rows.Count - 1);
    }

    /// <summary>Reads a cell of the latest row. Blank text leaves it missing.</summary>
    public void Set(Field column, string text, Location at, DecimalMark mark = DecimalMark.Auto, Unit? implied = null)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            return;
        }

        (Entry? cell, InputError? error) = EntryParser.Parse(column, text, at, 0, mark, implied);
        if (cell is null)
        {
            Refuse(at.Error(error!.Code, PathOf(column.Key), error.Problem, error.Code == "not-positive" ? "Give the real value, or remove the row." : error.Remedy));
            return;
        }

        rows[^1].Cells[Array.IndexOf(table.Columns, column)] = cell with { Text = cell.Text ?? NumberText.Format(cell.Number, cell.Unit!, Digits) };
    }

    public ReadResult<Entry> Finish()
    {
        foreach (Field[] either in Needed(table))
        {
            // Of two alternatives the fuller counts, and every row must have that one.
            int index = either.Select(column => Array.IndexOf(table.Columns, column)).MaxBy(column => rows.Count(row => row.Cells[column] is not null));
            string key = table.Columns[index].Key;
            errors.AddRange(rows.Index().Where(row => row.Item.Cells[index] is null && !faultyRows.Contains(row.Index)).Select(row =>
                row.Item.Location.Error("missing-field", LabErrors.PathOf(table, row.Index, key), $"The row has no value for {key}.", "Add it, or remove the row.")));
        }

        return errors.Count > 0 ? new(LabErrors.FirstFew(errors, table)) : new(new Entry(table, 0) { Rows = rows, Location = location });
    }
}

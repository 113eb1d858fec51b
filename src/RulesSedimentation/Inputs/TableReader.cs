using RulesSedimentation.Designs;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Inputs;

/// <summary>Reads a table of lab results that is written in a design.</summary>
internal static class TableReader
{
    public static Entry? Read(Field table, Node rows, ObjectReader objects, ReadOptions options)
    {
        _ = options;
        var keys = new KeySet([.. table.Columns.Select(column => column.Key)], table.Columns);
        List<TableRow> read = [];
        foreach (Node row in rows.OneOrMany)
        {
            var cells = new Entry?[table.Columns.Length];
            foreach ((_, Field? column, Node cell) in objects.Members(row, table.Path, keys))
            {
                (cells[Array.IndexOf(table.Columns, column)], InputError? error) = EntryParser.Parse(column!, cell.Text, cell.Location);
                if (error is not null)
                {
                    objects.Refuse(error);
                }
            }

            read.Add(new(cells, row.Location));
        }

        return new(table, 0) { Rows = read, Location = rows.Location };
    }
}

using System.Text.Json;
using RulesSedimentation.Designs;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Inputs;

/// <summary>Reads a table of lab results that is written in a design, or named by it.</summary>
internal static class TableReader
{
    /// <summary>Null if the table has faults, which are reported, or if its name is blank.</summary>
    public static Entry? Read(Field table, Node rows, ObjectReader objects, ReadOptions options)
    {
        if (rows.Kind == JsonValueKind.String && string.IsNullOrWhiteSpace(rows.Text))
        {
            return null;
        }

        ReadResult<Entry> read = rows.Kind == JsonValueKind.String ? LabFile.Read(table, rows.Text, rows.Location, options.Folder)
            : rows.IsArray ? Written(table, rows)
            : new(rows.Location.Error("wrong-type", table.Path, "This must be a list of rows, or the name of a CSV file.", $"Give rows between [ and ], each with {LabRows.Needs(table)}."));
        foreach (InputError error in read.Errors)
        {
            objects.Refuse(error);
        }

        return read.Value;
    }

    private static ReadResult<Entry> Written(Field table, Node rows)
    {
        var keys = new KeySet([.. table.Columns.Select(column => column.Key)], table.Columns);
        var read = new LabRows(table, rows.Location);
        var objects = new ObjectReader(read.Refuse);
        foreach (Node row in rows.Children.TakeWhile(row => read.Add(row.Location)))
        {
            foreach ((string key, Field? column, Node cell) in objects.Members(row, read.PathOf(null), keys))
            {
                if (objects.IsScalar(cell, read.PathOf(key)))
                {
                    read.Set(column!, cell.Text, cell.Location);
                }
            }
        }

        return read.Finish();
    }
}

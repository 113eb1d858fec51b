using RulesSedimentation.Physics;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Designs;

/// <summary>Reports the faults of a laboratory table at its rows.</summary>
internal static class LabErrors
{
    /// <summary>One wrong unit spoils every row, and the first few say all there is to say.</summary>
    private const int MostShown = 10;

    public static string PathOf(Field table, int row, string? column) => FormattableString.Invariant($"{table.Path}[{row}]{(column is null ? "" : ".")}{column}");

    public static IEnumerable<InputError> FirstFew(IReadOnlyList<InputError> errors, Field table) => errors.Count <= MostShown
        ? errors
        : errors.Take(MostShown).Append(errors[MostShown].Location.Error(
            "too-many", table.Path, FormattableString.Invariant($"The table has {errors.Count - MostShown} more faults from here on."), "Mend those above, and look for the same in the other rows."));

    public static void Add(Entry table, IReadOnlyList<LabFault> faults, List<InputError> errors)
    {
        if (faults.Count > 0)
        {
            errors.AddRange(FirstFew([.. faults.Select(fault => Locate(table, fault))], table.Field));
        }
    }

    private static InputError Locate(Entry table, LabFault fault)
    {
        if (fault.Row is not { } row)
        {
            return table.Location.Error("bad-table", table.Field.Path, fault.Problem, fault.Remedy);
        }

        Entry[] cells = [.. table.Rows[row].Cells.OfType<Entry>()];
        Entry? cell = Array.Find(cells, one => one.Field.Key == fault.Field) ?? Array.Find(cells, one => one.Field.Alternatives.Contains(fault.Field));
        return (cell?.Location ?? table.Rows[row].Location).Error("bad-table", PathOf(table.Field, row, cell?.Field.Key), fault.Problem, fault.Remedy);
    }
}

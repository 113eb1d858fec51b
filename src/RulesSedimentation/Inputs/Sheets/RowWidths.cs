using RulesSedimentation.Designs;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Inputs;

/// <summary>
/// In a text file one separator too many or too few puts every later value under the wrong header.
/// But Excel and people also leave off the empty cells at the end of a row, and that is harmless.
/// </summary>
/// <param name="layout">The columns.</param>
/// <param name="header">The header as it was written, with any empty cells at its end.</param>
/// <param name="sample">The first rows under it.</param>
internal sealed class RowWidths(Layout layout, SheetRow header, SheetRow[] sample)
{
    private readonly int named = layout.Columns.Length;
    private readonly int usual = sample.Length > 1 && Array.TrueForAll(sample, row => row.Count == sample[0].Count) ? sample[0].Count : 0;
    private readonly bool isRagged = sample.Count(row => row.Count < layout.Columns.Length && row.Filled == row.Count) > 1;
    private bool anyWhole = Array.Exists(sample, row => row.Count >= layout.Columns.Length);
    private int above;

    /// <summary>Why the row's values may be under the wrong headers; null if they are not.</summary>
    /// <param name="row">The row.</param>
    /// <param name="below">How many cells the next row has.</param>
    public InputError? Misfit(SheetRow row, int below)
    {
        bool isLikeNeighbour = row.Count == above || row.Count == below;
        (above, anyWhole) = (row.Count, anyWhole || row.Count >= named);
        if (layout.Context.Separator is not { } separator || row.Count == named)
        {
            return null;
        }

        if (row.Count > named)
        {
            return IsOverfull(row, separator) ? Error(row, $"Put quotes around any value that holds {(separator == ',' ? "a comma, such as \"4,5\"" : "the separator")}.") : null;
        }

        if (IsCutShort(row) || (!(anyWhole && (isRagged || isLikeNeighbour)) && MayLackInnerCells(row)))
        {
            return Error(row, "Give every cell, empty ones too, and check that the file was saved whole.");
        }

        layout.Context.Note("Some rows have fewer cells than the header. The cells at their end are taken as empty.");
        return null;
    }

    private static bool IsNumber(ReadOnlySpan<char> cell) => cell is [>= '0' and <= '9', ..];

    private static bool IsWordOf(Column column, string cell) => column.Field?.Kind switch
    {
        FieldKind.Choice => EntryParser.ChoiceOf(column.Field, cell) >= 0,
        FieldKind.Flag => CellWords.YesOrNo(cell) is "yes" or "no",
        _ => column.Role == ColumnRole.Attribute && CellWords.YesOrNo(cell) is "yes" or "no",
    };

    private InputError Error(SheetRow row, string remedy) => layout.Locate(row).Error(
        "broken-row", null, FormattableString.Invariant($"The row has {row.Count} cells and the header has {named}, so values may be under the wrong headers."), remedy);

    /// <summary>Remarks in a column with no header are in order where the header has an empty cell for them.</summary>
    private bool IsOverfull(SheetRow row, char separator) => row.Filled > named
        ? row.Count != header.Count || (row.Count != usual && IsNumber(row[named]))
        : separator == ',' && row.Count > header.Count && row.Count != usual;

    private bool IsCutShort(SheetRow row) => layout.Context.EndsInLine?.Invoke(row.Number) == true
        || Array.Exists(layout.Read, column => column.Index >= row.Count && column.Field is { IsRequired: true });

    /// <summary>Whether the row's last values would make sense at the end of the header too, and be read otherwise there.</summary>
    private bool MayLackInnerCells(SheetRow row)
    {
        for (int i = row.Count - 1; i >= 0; i--)
        {
            (Column here, Column there, string cell) = (layout.Columns[i], layout.Columns[i + named - row.Count], row.Text(i));
            if (Blanks.Is(cell))
            {
                continue;
            }

            if (!CouldHold(there, cell) || (!there.IsRead && !IsNumber(cell) && IsWordOf(here, cell)))
            {
                return false;
            }

            if (here.IsRead || there.IsRead)
            {
                return true;
            }
        }

        return false;
    }

    private bool CouldHold(Column column, string cell) => column.Field?.Kind switch
    {
        FieldKind.Quantity => IsNumber(cell),
        FieldKind.Choice or FieldKind.Flag => IsWordOf(column, cell),
        null when column.Role is ColumnRole.Stated or ColumnRole.Sizing => IsNumber(cell),
        _ => !IsNumber(cell) || IsWordOf(column, cell) || Array.Exists(sample, row => IsNumber(row[column.Index])),
    };
}

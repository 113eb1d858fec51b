using RulesSedimentation.Designs;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Inputs;

/// <summary>One CSV file or worksheet, and how it is to be read.</summary>
internal sealed class SheetContext(Location place, ReadOptions options, SheetOptions sheet, ColumnNames names)
{
    private const int MostNotes = 200;

    private readonly HashSet<string> told = [];

    public Location Place => place;

    public ReadOptions Options => options;

    public SheetOptions Sheet => sheet;

    public ColumnNames Names => names;

    /// <summary>Null for a worksheet, whose cells cannot slip out of their columns.</summary>
    public char? Separator { get; init; }

    /// <summary>Whether a text file stops in this line, with no line end, as one that was cut short does.</summary>
    public Func<int, bool>? EndsInLine { get; init; }

    /// <summary>Such as A or AB, for a column counted from 0.</summary>
    public static string Letters(int column) => (column < 26 ? "" : Letters((column / 26) - 1)) + (char)('A' + (column % 26));

    /// <summary>Says a thing once.</summary>
    public void Note(string text)
    {
        if (told.Count < MostNotes && told.Add(text))
        {
            sheet.Notify?.Invoke($"{place.File}{(place.Sheet is null ? "" : $"[{place.Sheet}]")}: {text}{(told.Count == MostNotes ? " Further notes on this sheet are left out." : "")}");
        }
    }
}

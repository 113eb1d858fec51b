using System.Globalization;
using ExcelDataReader;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Inputs;

/// <summary>A worksheet's cells as the text that their owner sees, but with every digit.</summary>
internal static class WorksheetRows
{
    private const int MostRows = 1 << 20;

    public static IEnumerable<SheetRow> Read(IExcelDataReader reader, WorkbookPackage? package, SheetContext context)
    {
        // Formats often reach a million rows past the data, so an XLSX sheet is read only as far as its cells are used. An XLS sheet is small.
        Location place = context.Place;
        using IEnumerator<(int Row, int Column, string? Fault)> used = (package?.UsedCells(place.Sheet!) ?? []).GetEnumerator();
        (Func<bool> nextUsed, Func<bool> nextRow) = (used.MoveNext, reader.Read);
        bool moreUsed = Workbook.Guarded(place, nextUsed);
        ILookup<int, CellRange> merges = (reader.MergeCells ?? []).Where(range => range.ToRow > range.FromRow).ToLookup(range => range.FromRow + 1);
        (string?[] faults, string[] cells, bool[] typed, int[] mergedThrough) = (new string?[InputLimits.Columns], new string[InputLimits.Columns], new bool[InputLimits.Columns], new int[InputLimits.Columns]);
        int width = package is null ? Math.Min(reader.FieldCount, InputLimits.Columns) : 0;
        for (int row = 1; package is null ? row <= reader.RowCount : moreUsed; row++)
        {
            // Checked before the empty rows that lead up to it are walked.
            if (moreUsed)
            {
                RequireWithinLimits(used.Current.Row, used.Current.Column, place);
            }

            bool hasCells = Workbook.Guarded(place, nextRow);
            for (; moreUsed && used.Current.Row <= row; moreUsed = Workbook.Guarded(place, nextUsed))
            {
                RequireWithinLimits(used.Current.Row, used.Current.Column, place);
                (faults[used.Current.Column], width) = (used.Current.Fault, Math.Max(width, used.Current.Column + 1));
            }

            // A cell merged down several rows keeps its value in each.
            for (int column = 0; column < width; faults[column++] = null)
            {
                if (row > mergedThrough[column])
                {
                    (cells[column], typed[column]) = faults[column] is { } fault ? (fault, false) : hasCells ? Cell(reader, column) : ("", false);
                }
            }

            foreach (CellRange range in merges[row].Where(range => range.FromColumn < width))
            {
                mergedThrough[range.FromColumn] = range.ToRow + 1;
            }

            if (cells.AsSpan(0, width).LastIndexOfAnyExcept("") + 1 is > 0 and int filled)
            {
                context.Sheet.Progress?.Invoke((double)row / Math.Max(row, reader.RowCount));
                yield return SheetRow.Of(row, cells[..filled], typed[..filled]);
            }
        }
    }

    private static void RequireWithinLimits(int row, int column, Location place)
    {
        if (row > MostRows || column is < 0 or >= InputLimits.Columns)
        {
            throw InputLimits.Exceeded(place with { Line = row }, $"The worksheet has more than {InputLimits.Columns} columns, or more rows than Excel allows.");
        }
    }

    private static (string Text, bool IsNumber) Cell(IExcelDataReader reader, int column) => (column < reader.FieldCount ? reader.GetValue(column) : null) switch
    {
        null => (column < reader.FieldCount && reader.GetCellError(column) is { } error ? ErrorText(error) : "", false),
        string text => (text, false),
        bool flag => (flag ? "TRUE" : "FALSE", false),

        // Excel takes a slope typed as 1:12 for a time of day.
        TimeSpan time => (Clock(time), false),
        DateTime { Year: < 1905 } time when time.TimeOfDay > TimeSpan.Zero => (Clock(time.TimeOfDay), false),
        DateTime day => (day.ToString("'the date' yyyy-MM-dd", CultureInfo.InvariantCulture), false),
        object number => (CellFormat.Show(Convert.ToDouble(number, CultureInfo.InvariantCulture), reader.GetNumberFormatString(column, CultureInfo.InvariantCulture)), true),
    };

    private static string ErrorText(CellError error) => error switch
    {
        CellError.DIV0 => "#DIV/0!",
        CellError.NA => "#N/A",
        CellError.NAME => "#NAME?",
        _ => $"#{error}!",
    };

    private static string Clock(TimeSpan time) => FormattableString.Invariant($"{(int)Math.Round(time.TotalMinutes) / 60}:{(int)Math.Round(time.TotalMinutes) % 60}");
}

using System.Globalization;
using ExcelDataReader;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Inputs;

/// <summary>A worksheet's cells as the text that their owner sees, but with every digit.</summary>
internal static class WorksheetRows
{
    public static IEnumerable<SheetRow> Read(IExcelDataReader reader, WorkbookPackage? package, SheetContext context)
    {
        Location place = context.Place;
        using IEnumerator<(int Row, int Column, string Text)> faults = (package?.FaultyCells(place.Sheet!) ?? []).GetEnumerator();
        bool moreFaults = Workbook.Guarded(place, faults.MoveNext);
        ILookup<int, CellRange> merges = (reader.MergeCells ?? []).Where(range => range.ToRow > range.FromRow).ToLookup(range => range.FromRow + 1);
        int width = Math.Min(reader.FieldCount, InputLimits.Columns);
        (string[] cells, bool[] typed, int[] mergedThrough) = (new string[InputLimits.Columns], new bool[InputLimits.Columns], new int[InputLimits.Columns]);
        Func<bool> next = reader.Read;
        for (int row = 1; Workbook.Guarded(place, next) || moreFaults; row++)
        {
            // A cell merged down several rows keeps its value in each.
            for (int column = 0; column < width; column++)
            {
                if (row > mergedThrough[column])
                {
                    (cells[column], typed[column]) = row > reader.RowCount ? ("", false) : Cell(reader, column);
                }
            }

            for (; moreFaults && faults.Current.Row <= row; moreFaults = Workbook.Guarded(place, faults.MoveNext))
            {
                for (; width <= Math.Min(faults.Current.Column, InputLimits.Columns - 1); width++)
                {
                    cells[width] = "";
                }

                cells[Math.Clamp(faults.Current.Column, 0, width - 1)] = faults.Current.Text;
            }

            foreach (CellRange range in merges[row].Where(range => range.FromColumn < width))
            {
                mergedThrough[range.FromColumn] = range.ToRow + 1;
            }

            int filled = cells.AsSpan(0, width).LastIndexOfAnyExcept("") + 1;
            if (row > 1 << 20 || (filled > 0 && row <= reader.RowCount && Enumerable.Range(width, Math.Max(0, reader.FieldCount - width)).Any(column => !reader.IsDBNull(column))))
            {
                throw InputLimits.Exceeded(place with { Line = row }, $"The worksheet has more than {InputLimits.Columns} columns, or more rows than Excel allows.");
            }

            if (filled > 0)
            {
                context.Sheet.Progress?.Invoke((double)row / Math.Max(row, reader.RowCount));
                yield return SheetRow.Of(row, cells[..filled], typed[..filled]);
            }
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

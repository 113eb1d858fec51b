using RulesSedimentation.Designs;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Inputs;

/// <summary>Reads CSV and TSV. The separator is the one under which the first lines name the most fields.</summary>
internal static class DelimitedFile
{
    private const string Separators = ",;\t|";

    public static IEnumerable<PendingDesign> Split(TextSource text, ReadOptions options, SheetOptions sheet)
    {
        var names = new ColumnNames(sheet);
        string[] lines = text.Ahead().ToString().ReplaceLineEndings("\n").Split('\n');
        char separator = Separators.Where(candidate => lines.Any(line => line.Contains(candidate, StringComparison.Ordinal))).DefaultIfEmpty(',').ToArray() switch
        {
            [char only] => only,
            var several => several.MaxBy(candidate => Score(lines, candidate, names)),
        };
        var context = new SheetContext(new Location(text.Name), options, sheet, names) { Separator = separator, EndsInLine = line => text.Line == line };
        return SheetReader.Split(new DelimitedRows(text.Name, () => text.ReadLine(), separator).Read(), context);
    }

    private static (int Known, int Widest) Score(string[] lines, char separator, ColumnNames names)
    {
        int next = 0;
        IEnumerable<SheetRow> rows = new DelimitedRows("", () => next < lines.Length ? lines[next++] : null, separator).Read();
        List<SheetRow> top = [.. InputException.Catch(rows, "", SheetRow.Of).Where(row => row.Filled > 1).Take(HeaderSearch.Rows)];
        return (HeaderSearch.Find(top, names).Score, top.Select(row => row.Filled).DefaultIfEmpty().Max());
    }
}

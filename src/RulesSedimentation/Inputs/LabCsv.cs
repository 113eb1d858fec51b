using nietras.SeparatedValues;
using RulesSedimentation.Designs;
using RulesSedimentation.Physics;
using RulesSedimentation.Quantities;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Inputs;

/// <summary>A row of a lab file that is not empty.</summary>
internal sealed record LabLine(int Number, string[] Cells)
{
    public string this[LabHeader header] => header.Position < Cells.Length ? Cells[header.Position] : "";
}

/// <summary>Reads a lab table from CSV text as a spreadsheet saves it. Until it has found the headings it quotes nothing of the file.</summary>
internal sealed class LabCsv
{
    private const int MostTitleLines = 50;
    private const int MostColumns = 200;

    private static readonly char[] Separators = [',', ';', '\t', '|'];

    private readonly Field table;
    private readonly string file;
    private readonly char separator;
    private readonly LabLine heading;
    private readonly LabHeader[] headers;

    private LabCsv(Field table, string file, char separator, LabLine heading) =>
        (this.table, this.file, this.separator, this.heading, headers) = (table, file, separator, heading, LabHeader.In(heading.Cells, table));

    private Field[][] Lacking => [.. LabRows.Needed(table).Where(either => !headers.Any(header => either.Contains(header.Column)))];

    public static ReadResult<Entry> Read(Field table, string text, string file)
    {
        LabCsv? best = Separators
            .SelectMany(separator => Lines(text, separator).Take(MostTitleLines).Select(line => new LabCsv(table, file, separator, line)))
            .Where(candidate => candidate.headers.Length > 0)
            .MinBy(candidate => (candidate.Lacking.Length, candidate.heading.Number));
        string remedy = $"Head the columns {LabRows.Needs(table)}, each with its unit, such as \"{table.Columns[0].Key} ({table.Columns[0].Measure.In(UnitSystem.Si)})\".";
        return best is null ? new(new Location(file).Error("no-header", table.Path, "No row near the top of the file has this table's headings.", remedy))
            : best.Lacking is [Field[] lacking, ..] ? new(best.At(best.heading).Error("missing-field", table.Path, $"There is no column for {lacking[0].Key}.", remedy))
            : best.ReadRows(text);
    }

    private static IEnumerable<LabLine> Lines(string text, char separator)
    {
        using SepReader reader = Sep.New(separator).Reader(options => options with { HasHeader = false, Unescape = true, Trim = SepTrim.All, DisableColCountCheck = true }).FromText(text);

        // Lines are counted here: without a header, the reader's own numbers do not tell the first two rows apart.
        for (int number = 1; reader.MoveNext(); number++)
        {
            int breaksInQuotes = reader.Current.Span.Count('\n');
            if (Cells(reader.Current) is var cells && cells.Any(cell => cell.Length > 0))
            {
                yield return new(number, cells);
            }

            number += breaksInQuotes;
        }
    }

    private static string[] Cells(SepReader.Row row)
    {
        string[] cells = new string[Math.Min(row.ColCount, MostColumns)];
        for (int i = 0; i < cells.Length; i++)
        {
            cells[i] = row[i].Span.Trim().Trim('\uFEFF').ToString();
        }

        return cells;
    }

    /// <summary>A line of words with no reading in it, such as a signature under the table.</summary>
    private static bool IsRemark(LabLine line) => line.Cells.Where(cell => cell.Length > 0).ToArray() switch
    {
        // A spreadsheet's #N/A is a reading that failed.
        [['#', not (>= 'A' and <= 'Z'), ..], ..] => true,
        [string only] => !only.Any(char.IsDigit) || (char.IsLetter(only[0]) && !only.Any(Separators.Contains)),
        _ => false,
    };

    /// <summary>A dash in a row of units means that there is none.</summary>
    private static string UnitIn(LabLine? line, LabHeader header) => LabHeader.Bare(line?[header] ?? "").Trim('-', '\u2013', '\u2014');

    private Location At(LabLine line, LabHeader? header = null) => new(file, line.Number, header?.Position + 1 ?? 0);

    private ReadResult<Entry> ReadRows(string text)
    {
        if (headers.GroupBy(header => header.Column).FirstOrDefault(same => same.Count() > 1) is { } repeated)
        {
            return new(At(heading, repeated.Last()).Error("repeated-key", table.Path, $"Two columns are headed as {repeated.Key.Key}.", "Rename or remove the one that is not to be used."));
        }

        // Headings and units may be repeated where two files were joined. One row past the limit is enough to refuse the table.
        IEnumerable<LabLine> below = Lines(text, separator).Where(line => line.Number > heading.Number && !line.Cells.SequenceEqual(heading.Cells));
        LabLine? unitsRow = below.FirstOrDefault() is { } first && IsUnitsRow(first) ? first : null;
        List<LabLine> lines = [.. below.Where(line => !IsRemark(line) && !line.Cells.SequenceEqual(unitsRow?.Cells ?? [])).Take(LabCheck.MaxRows + 1)];

        List<InputError> errors = [];
        Unit?[] units = [.. headers.Select(header => UnitOf(header, unitsRow, lines, errors))];
        DecimalMark mark = LabDecimals.Detect(lines.SelectMany(line => headers.Select(header => (line[header], At(line, header)))), separator, table, errors);
        return errors.Count > 0 ? new(errors) : ReadCells(lines, units, mark);
    }

    private bool IsUnitsRow(LabLine line) => headers.Any(header => line[header].Length > 0)
        && headers.All(header => !NumberScanner.StartsWithNumber(line[header]) && UnitParser.Parse(UnitIn(line, header)).Ok);

    private Unit? UnitOf(LabHeader header, LabLine? unitsRow, List<LabLine> lines, List<InputError> errors)
    {
        Field column = header.Column;
        string path = $"{table.Path}.{column.Key}";
        Unit? found = null;
        foreach ((string text, LabLine line) in new[] { (header.UnitText, heading), (UnitIn(unitsRow, header), unitsRow ?? heading) }.Where(unit => unit.Item1.Length > 0))
        {
            Parsed<Unit> unit = UnitParser.Parse(text, column.Measure);
            if (!unit.Ok || (found is not null && Tolerance.Compare(found.Factor, unit.Value.Factor) != 0))
            {
                errors.Add(unit.Ok
                    ? At(line, header).Error("contradiction", path, $"The heading says {found}, but the row of units says {unit.Value}.", "Keep the one that is right.")
                    : At(line, header).Error("bad-quantity", path, unit.Problem, unit.Remedy));
                return null;
            }

            found = unit.Value;
        }

        if (found is null && lines.Exists(line => NumberParser.Parse(line[header]).Ok))
        {
            errors.Add(At(heading, header).Error("bad-quantity", path, "The column has no unit.", $"Put it in the heading, such as \"{column.Key} ({column.Measure.In(UnitSystem.Si)})\"."));
        }

        return found;
    }

    private ReadResult<Entry> ReadCells(List<LabLine> lines, Unit?[] units, DecimalMark mark)
    {
        var rows = new LabRows(table, At(heading));
        int width = Array.FindLastIndex(heading.Cells, cell => cell.Length > 0) + 1;
        foreach (LabLine line in lines.TakeWhile(line => rows.Add(At(line))))
        {
            // A comma in a number that is not in quotes shifts every cell after it.
            if (separator == ',' && line.Cells.Skip(width).Any(cell => NumberScanner.StartsWithNumber(cell)))
            {
                rows.Refuse(At(line).Error("bad-table", rows.PathOf(null), "The row has more numbers than there are headings.", "If a number has a comma in it, save the file with semicolons or decimal points."));
                continue;
            }

            foreach ((LabHeader header, Unit? unit) in headers.Zip(units))
            {
                rows.Set(header.Column, line[header], At(line, header), mark, unit);
            }
        }

        return rows.Finish();
    }
}

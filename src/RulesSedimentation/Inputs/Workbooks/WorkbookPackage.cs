using System.Globalization;
using System.IO.Compression;
using System.Xml;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Inputs;

/// <summary>
/// What ExcelDataReader does not tell of an XLSX file: how large it unpacks, and which of the cells that it gives as empty
/// hold a formula with no saved result, or one of Excel's newer errors.
/// </summary>
internal sealed class WorkbookPackage : IDisposable
{
    private readonly ZipArchive zip;
    private readonly Dictionary<string, string> parts = [];

    public WorkbookPackage(Stream stream, Location file, int mostMegabytes)
    {
        zip = new(stream);

        // Worksheets stream, but every other part is held in memory. An entry never unpacks to more than it declares.
        double Megabytes(Func<ZipArchiveEntry, bool> which) => zip.Entries.Where(which).Sum(entry => (double)entry.Length) / TextFile.Megabyte;
        if (Megabytes(_ => true) > mostMegabytes)
        {
            throw InputLimits.Exceeded(file, $"The workbook unpacks to more than {mostMegabytes} MB.");
        }

        if (Megabytes(entry => entry.Name.EndsWith(".xml", StringComparison.OrdinalIgnoreCase) && !entry.FullName.Contains("worksheets", StringComparison.OrdinalIgnoreCase)) > mostMegabytes / 8.0)
        {
            throw InputLimits.Exceeded(file, $"The workbook's texts and styles unpack to more than {mostMegabytes / 8.0} MB.");
        }

        Dictionary<string, string> targets = Elements("xl/_rels/workbook.xml.rels", "Relationship").ToDictionary(link => link["Id"]!, link => link["Target"]!);
        foreach (XmlReader sheet in Elements("xl/workbook.xml", "sheet"))
        {
            string title = sheet["name"]!;
            while (sheet.MoveToNextAttribute())
            {
                if (sheet.LocalName == "id" && targets.TryGetValue(sheet.Value, out string? target))
                {
                    parts[XmlConvert.DecodeName(title)] = target.StartsWith('/') ? target[1..] : "xl/" + target;
                }
            }
        }
    }

    /// <summary>The cells that are more than a format, in order, with rows from 1 and columns from 0. One that would pass for empty has its fault.</summary>
    public IEnumerable<(int Row, int Column, string? Fault)> UsedCells(string sheet)
    {
        (int row, int column) = (0, -1);
        using XmlReader xml = Open(parts.GetValueOrDefault(sheet) ?? parts[XmlConvert.DecodeName(sheet)]);
        while (xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "row" })
            {
                (row, column) = (xml["r"] is { } number ? int.Parse(number, CultureInfo.InvariantCulture) : row + 1, -1);
            }
            else if (xml is { NodeType: XmlNodeType.Element, LocalName: "c" })
            {
                column = xml["r"] is { } reference ? ColumnOf(reference) : column + 1;
                if (!xml.IsEmptyElement && Inspect(xml) is (true, var fault))
                {
                    yield return (row, column, fault);
                }
            }
        }
    }

    public void Dispose() => zip.Dispose();

    private static int ColumnOf(string reference)
    {
        int number = 0;
        for (int i = 0; i < reference.Length && char.IsAsciiLetter(reference[i]); i++)
        {
            number = (number * 26) + char.ToUpperInvariant(reference[i]) - 'A' + 1;
        }

        return number - 1;
    }

    private static (bool IsUsed, string? Fault) Inspect(XmlReader cell)
    {
        (string? type, int depth, bool hasFormula, bool hasValue, string? error) = (cell["t"], cell.Depth, false, false, null);
        for (string element = ""; cell.Read() && cell.Depth > depth;)
        {
            element = cell.NodeType == XmlNodeType.Element ? cell.LocalName : element;
            hasFormula |= element == "f";
            hasValue |= element is "v" or "t" && (type == "str" || cell.NodeType == XmlNodeType.Text);
            error = type == "e" && element == "v" && cell.NodeType == XmlNodeType.Text ? cell.Value : error;
        }

        string? fault = type == "e" ? CellWords.IsFormulaError(error) ? error : "#ERROR!" : hasFormula && !hasValue ? CellWords.Uncalculated : null;
        return (hasValue || fault is not null, fault);
    }

    private XmlReader Open(string part) => XmlReader.Create(
        zip.Entries.First(entry => entry.FullName.Replace('\\', '/').Equals(part, StringComparison.OrdinalIgnoreCase)).Open(),
        new XmlReaderSettings { CloseInput = true, DtdProcessing = DtdProcessing.Prohibit });

    private IEnumerable<XmlReader> Elements(string part, string name)
    {
        using XmlReader xml = Open(part);
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element && xml.LocalName == name)
            {
                yield return xml;
            }
        }
    }
}

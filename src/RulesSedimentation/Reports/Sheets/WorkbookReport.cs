using System.Drawing;
using RulesSedimentation.Checking;
using RulesSedimentation.Inputs;
using RulesSedimentation.Sources;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace RulesSedimentation.Reports;

/// <summary>Results as a workbook to filter: a summary, the findings and the errors. Nothing is written until all of it is known to fit.</summary>
internal sealed class WorkbookReport(Stream stream, ReportOptions options, int mostRows = WorkbookReport.ExcelRows) : RowReport
{
    public const int ExcelRows = 1_048_576;

    public static readonly ReportFormat Format = new("xlsx", ".xlsx", ForPeople: false, (stream, options) => new WorkbookReport(stream, options));

    private const int ColouredColumn = 2;

    private static readonly string[] ErrorHeader = ["design", "file", "sheet", "row", "column", "field", "code", "message", "remedy"];

    private readonly RowSpool summary = new();
    private readonly RowSpool findings = new();
    private readonly RowSpool faults = new();

    public override Action Prepare(CheckResult result) => Adding(SummaryTable.Row(result), [.. FindingTable.Rows(result, options.UnitsOf(result), withNotApplicable: options.Explain)]);

    public override void AddRefused(IReadOnlyList<InputError> errors)
    {
        Add(summary, SummaryTable.Row(errors));
        foreach (InputError error in errors)
        {
            string? column = error.Location.Column > 0 && error.Code != "broken-json" ? SheetContext.Letters(error.Location.Column - 1) : null;
            Add(faults, [error.Design, error.File, error.Location.Sheet, (double?)error.Line, column, error.Field, error.Code, error.Problem, error.Remedy]);
        }
    }

    public override void Finish() => WorkbookFile.Write(stream, async book =>
    {
        await WriteSheet(book, "Summary", SummaryTable.Header, summary);
        await WriteSheet(book, "Findings", FindingTable.Header, findings);
        await WriteSheet(book, "Errors", ErrorHeader, faults);
    });

    public override void Dispose()
    {
        summary.Dispose();
        findings.Dispose();
        faults.Dispose();
        base.Dispose();
    }

    private static async Task WriteSheet(Spreadsheet book, string name, string[] header, RowSpool rows)
    {
        var sheet = new WorksheetOptions { FrozenRows = 1, FrozenColumns = 1, AutoFilter = new(FormattableString.Invariant($"A1:{SheetContext.Letters(header.Length - 1)}{rows.Count + 1}")) };
        foreach ((int index, string column) in header.Index())
        {
            sheet.Column(index + 1).Width = WidthOf(column);
        }

        await book.StartWorksheetAsync(name, sheet);
        await book.AddHeaderRowAsync(header, book.AddStyle(new() { Font = { Bold = true }, Fill = { Color = Color.FromArgb(0xDD, 0xE3, 0xEA) } }));
        Dictionary<string, StyleId?> colours = [];
        var cells = new StyledCell[header.Length];
        foreach (SheetValue[] row in rows.Read(header.Length))
        {
            string status = header[ColouredColumn] is "verdict" or "status" ? row[ColouredColumn].Text! : "";
            if (!colours.TryGetValue(status, out StyleId? colour))
            {
                colours[status] = colour = ColourOf(status) is { } fill ? book.AddStyle(new() { Fill = { Color = fill } }) : null;
            }

            for (int i = 0; i < cells.Length; i++)
            {
                cells[i] = row[i].IsNumber ? new(row[i].Number, null) : new(Fit(row[i].Text), i == ColouredColumn ? colour : null);
            }

            await book.AddRowAsync(cells);
        }
    }

    /// <summary>A cell of text is never a formula, whatever it starts with, but Excel refuses a file with a control character or too long a cell.</summary>
    private static string? Fit(string? text) => string.IsNullOrEmpty(text) ? null
        : !text.AsSpan().ContainsAnyExceptInRange(' ', '~') && text.Length <= InputLimits.CellCharacters ? text
        : TextPage.Safe(text[..Math.Min(text.Length, InputLimits.CellCharacters)]).Replace('\uFFFE', '\uFFFD').Replace('\uFFFF', '\uFFFD');

    private static Color? ColourOf(string status) => status switch
    {
        "compliant" or "pass" => Color.FromArgb(0xC6, 0xEF, 0xCE),
        "noncompliant" or "fail" => Color.FromArgb(0xFF, 0xC7, 0xCE),
        SummaryTable.Error => Color.FromArgb(0xD9, 0xC2, 0xE9),
        "" or "note" or "notApplicable" => null,
        _ => Color.FromArgb(0xFF, 0xEB, 0x9C),
    };

    private static double WidthOf(string column) => column switch
    {
        "message" or "remedy" => 90,
        "failed" or "remarks" or "remedies" or "leanedOn" => 45,
        "design" or "name" or "criterion" or "title" or "clause" or "file" => 28,
        "standard" or "verdict" or "service" or "fact" or "missing" or "field" or "code" or "sheet" => 18,
        _ => Math.Max(11, column.Length + 4),
    };

    private Action Adding(SheetValue[] row, SheetValue[][] details) => () =>
    {
        Add(summary, row);
        Array.ForEach(details, detail => Add(findings, detail));
    };

    private void Add(RowSpool sheet, SheetValue[] row)
    {
        if (sheet.Count + 1 >= mostRows)
        {
            throw new IOException(FormattableString.Invariant($"A worksheet holds {mostRows:N0} rows, and the report needs more after {summary.Count:N0} results. Use --format summary-csv or csv, or split the input."));
        }

        sheet.Add(row);
    }
}

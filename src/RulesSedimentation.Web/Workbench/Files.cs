using System.Text.Json;
using RulesSedimentation.Auditing;
using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Inputs;
using RulesSedimentation.Quantities;
using RulesSedimentation.Reports;
using RulesSedimentation.Sources;
using RulesSedimentation.Web.Requests;

namespace RulesSedimentation.Web.Workbench;

/// <summary>The files that the page opens, and those that it hands to the user.</summary>
internal static class Files
{
    /// <summary>Faults that the form could not show: a browser keeps only one of two equal keys.</summary>
    private static readonly string[] Unopenable = ["repeated-key", "not-a-design", "newer-version"];

    public static void Starter(Call call, Stream answer)
    {
        (string[] services, string[] shapes) = (StageFields.Service.Choices, TankFields.Shape.Choices);
        Design design = Starters.For(call.Query.Choice("service", services) ?? "primary", call.Query.Choice("shape", shapes) ?? shapes[0], call.Look.Units ?? UnitSystem.Si);
        View.Write(answer, new { Design = View.Of(DesignDocument.Of(design)), Services = services, Shapes = shapes });
    }

    /// <summary>Tells what kind of file it is, and returns it as the page keeps it. Many designs go on to the table.</summary>
    public static void Open(Call call, Stream answer)
    {
        (string name, string text) = (call.Query.Text("name") ?? Envelope.Name, TextDecoder.Decode(call.File.Span));
        ReadResult<Node> parsed = NodeParser.Parse(text, name);
        bool isJson = name.EndsWith(".json", StringComparison.OrdinalIgnoreCase);
        View.Write(answer, (parsed.Succeeded || isJson ? ProblemException.Unless(parsed).OneOrMany : []) switch
        {
            [var file] when file["service"] is null && (file["variances"] ?? file["reviews"]) is not null && file["results"] is null => OpenVariances(file, text),
            [var file] when file["service"] is null && (file["criteria"] ?? file["extends"]) is not null && file["results"] is null => OpenCriteria(file, text),
            [var file] => OpenDesign(file),
            _ => new { Kind = "many" },
        });
    }

    /// <summary>The rows of a lab table's CSV file, which the page puts into the design.</summary>
    public static void OpenTable(Call call, Stream answer)
    {
        Field table = Fields.Find(call.Query.Text("field") ?? "") is { Kind: FieldKind.Table } found ? found : throw Query.Refusal("field", "This is not a table.", "Name one, such as sludge.tests.");
        Entry read = ProblemException.Unless(LabCsv.Read(table, TextDecoder.Decode(call.File.Span), call.Query.Text("name") ?? Envelope.Name));
        View.Write(answer, read.Rows.Select(row => row.Cells.OfType<Entry>().ToDictionary(cell => cell.Field.Key, cell => cell.Written)));
    }

    public static void Save(Call call, Stream answer)
    {
        using Utf8JsonWriter json = JsonOutput.Open(answer);
        NodeWriter.Write(json, DesignDocument.Of(call.OneDesign()));
        json.EndLine(answer);
    }

    public static void Report(Call call, Stream answer) => Write(HtmlReport.Format, call, answer);

    public static void Letter(Call call, Stream answer) => Write(LetterReport.Format, call, answer);

    public static void Record(Call call, Stream answer) => AuditRecord.Write(answer, Inspection.OfOne(call), call.Day, call.Variances);

    private static void Write(ReportFormat format, Call call, Stream answer)
    {
        CheckResult[] results = Inspection.OfOne(call, remedies: true);
        using ReportWriter report = format.Open(answer, call.Look);
        Array.ForEach(results, report.Add);
        report.Finish();
    }

    private static object OpenVariances(Node file, string text)
    {
        ProblemException.Unless(VariancesReader.Read(file));
        return new { Kind = "variances", Text = text };
    }

    private static object OpenCriteria(Node file, string text)
    {
        CriteriaFile criteria = ProblemException.Unless(CriteriaFile.From(new(file), path: null));
        return new { Kind = "criteria", Text = text, criteria.Id, Reference = criteria.ToString() };
    }

    private static object OpenDesign(Node file)
    {
        ReadResult<Design> read = DesignReader.Read(file, ReadOptions.Default with { ForSizing = true });
        return read.Errors.Any(error => Unopenable.Contains(error.Code))
            ? throw ProblemException.NoValidDesign(read.Errors)
            : new { Kind = "design", Design = View.Of(Typed.Respell(file)), Units = read.Value?.Units.ToString().ToLowerInvariant() };
    }
}

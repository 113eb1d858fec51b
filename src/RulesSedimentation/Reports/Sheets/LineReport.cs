using System.Text.Json;
using RulesSedimentation.Checking;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Reports;

/// <summary>The formats that are lines of text: a summary as CSV, findings as CSV, and results as JSON Lines.</summary>
internal sealed class LineReport : RowReport
{
    public static readonly ReportFormat SummaryCsv = new("summary-csv", ".csv", ForPeople: false, (stream, _) =>
        new LineReport(stream, CsvText.Of(SummaryTable.Header), result => CsvText.Of(SummaryTable.Row(result)), errors => CsvText.Of(SummaryTable.Row(errors))));

    public static readonly ReportFormat FindingsCsv = new("csv", null, ForPeople: false, (stream, options) => new LineReport(
        stream, CsvText.Of(FindingTable.Header), result => CsvText.Of(FindingTable.Rows(result, options.Units, withNotApplicable: true)), errors => CsvText.Of(errors.Select(FindingTable.Row))));

    public static readonly ReportFormat JsonLines = new("jsonl", ".jsonl", ForPeople: false, (stream, options) =>
        new LineReport(stream, [], result => JsonLine(json => ResultJson.WriteMembers(json, result, options.Explain)), errors => JsonLine(json => WriteRefused(json, errors))));

    private readonly Stream stream;
    private readonly Func<CheckResult, byte[]> ofResult;
    private readonly Func<IReadOnlyList<InputError>, byte[]> ofErrors;

    private LineReport(Stream stream, byte[] header, Func<CheckResult, byte[]> ofResult, Func<IReadOnlyList<InputError>, byte[]> ofErrors)
    {
        (this.stream, this.ofResult, this.ofErrors) = (stream, ofResult, ofErrors);
        stream.Write(header);
    }

    public override Action Prepare(CheckResult result) => Writing(ofResult(result));

    public override void AddRefused(IReadOnlyList<InputError> errors) => stream.Write(ofErrors(errors));

    public override void Finish() => stream.Flush();

    private static void WriteRefused(Utf8JsonWriter json, IReadOnlyList<InputError> errors)
    {
        json.WriteIfAny("design", errors[0].Design);
        json.WriteObjects("errors", errors, json.WriteError);
    }

    private static byte[] JsonLine(Action<Utf8JsonWriter> writeMembers)
    {
        using var line = new MemoryStream();
        using (Utf8JsonWriter json = JsonOutput.Open(line, indented: false))
        {
            json.WriteStartObject();
            writeMembers(json);
            json.WriteEndObject();
            json.EndLine(line);
        }

        return line.ToArray();
    }

    private Action Writing(byte[] lines) => () => stream.Write(lines);
}

using System.Text.Json;
using RulesSedimentation.Checking;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Reports;

/// <summary>Results as one JSON document, written as they arrive.</summary>
internal sealed class JsonReport : ReportWriter
{
    public static readonly ReportFormat Format = new("json", ".json", ForPeople: false, (stream, options) => new JsonReport(stream, options));

    private readonly Stream stream;
    private readonly Utf8JsonWriter json;
    private readonly ReportOptions options;
    private readonly List<InputError> errors = [];

    private JsonReport(Stream stream, ReportOptions options)
    {
        (this.stream, this.options) = (stream, options);
        json = JsonOutput.Open(stream);
        json.BeginResults();
    }

    public override void Add(CheckResult result)
    {
        json.WriteStartObject();
        ResultJson.WriteMembers(json, result, options.Explain);
        json.WriteEndObject();
        json.Flush();
    }

    public override void Add(InputError error) => errors.Add(error);

    public override void Finish() => json.EndResults(errors, stream);

    public override void Dispose()
    {
        json.Dispose();
        base.Dispose();
    }
}

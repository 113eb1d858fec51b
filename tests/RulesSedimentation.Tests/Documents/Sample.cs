using System.Text;
using System.Text.Json.Nodes;
using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Reports;

namespace RulesSedimentation.Tests.Documents;

/// <summary>A small standard, and a design that gets one finding of most kinds under it.</summary>
internal static class Sample
{
    public const string Criteria = """
        { "schemaVersion": 1, "id": "acme", "version": "1.0.0", "title": "Acme house standard", "partial": true,
          "source": { "title": "Acme design manual", "seen": "first-hand" },
          "notEncoded": [{ "clause": "9", "title": "Handrails", "reason": "Not a hydraulic matter." }],
          "attributes": { "scumRemoval": { "question": "Is scum removed?", "type": "yes-no" } },
          "assume": { "flow.peakHour": "= flow.average * 2" },
          "criteria": [
            { "id": "overflow", "title": "Overflow rate", "clause": "4.2", "level": "shall", "fact": "overflowRate", "at": "peakHour", "max": "80 m3/m2/d", "approval": "Pilot data may justify more" },
            { "id": "depth", "title": "Depth", "clause": "4.3", "level": "shall", "fact": "depth", "min": "3 m" },
            { "id": "weir", "title": "Weir loading", "clause": "4.4", "level": "shall", "fact": "weirLoading", "at": "average", "max": "250 m3/m/d" },
            { "id": "width", "title": "Width", "clause": "4.5", "level": "should", "fact": "width", "max": "4 m" },
            { "id": "scum", "title": "Scum removal", "clause": "4.6", "level": "shall", "checklist": true, "require": { "scumRemoval": true } },
            { "id": "inlet", "title": "Inlet", "clause": "4.7", "level": "shall", "review": "Inlets spread the flow evenly" } ] }
        """;

    public const string Tank = """{ "count": 2, "shape": "rectangular", "length": "40 m", "width": "5 m", "depth": "4 m" }""";

    public static readonly Standard Acme = Load(Criteria);

    public static string Design(string tanks = Tank, string more = "", string id = "north") =>
        $$"""{ "schemaVersion": 1, "id": {{Quoted(id)}}, "service": "primary", "flow": { "average": "20000 m3/d" }, "tanks": [{{tanks}}]{{more}} }""";

    public static string Quoted(string text) => JsonValue.Create(text).ToJsonString();

    public static Standard Load(string criteria)
    {
        using var folder = new TempFolder();
        return Standard.Load(folder.Write("acme.json", criteria)).ValueOrThrow();
    }

    /// <summary>A standard of one criterion with the given keys.</summary>
    public static Standard Only(string criterion, string file = "") => Load($$"""
        { "schemaVersion": 1, "id": "one", "version": "1.0.0", "title": "One", "source": { "title": "Manual" }, {{file}}
          "criteria": [{ "id": "only", "title": "Only", "clause": "1", "level": "shall", {{criterion}} }] }
        """);

    public static CheckResult Check(string? design = null, Standard? standard = null) =>
        new Checker(standard ?? Acme).Check(Inputs.DesignFile.Parse(design ?? Design()).Single().ValueOrThrow());

    public static string Write(string format, params CheckResult[] results) =>
        Write(stream => Cli.Features.Formats().Single(known => known.Name == format).Open(stream, new()), results);

    public static string Write(Func<Stream, ReportWriter> open, params CheckResult[] results)
    {
        using var stream = new MemoryStream();
        using (ReportWriter report = open(stream))
        {
            Array.ForEach(results, report.Add);
            report.Finish();
        }

        return Encoding.UTF8.GetString(stream.ToArray());
    }
}

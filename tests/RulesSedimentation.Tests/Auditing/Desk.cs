using System.Text.Json.Nodes;

namespace RulesSedimentation.Tests.Auditing;

/// <summary>
/// A reviewer's folder: a small standard, and a design that meets all of it but the weir limit.
/// Each of its two tanks takes 10,000 m3/d on 252 m2, so 39.68 m3/m2/d; at peak, 25,000 m3/d on 60 m of weir, so 416.67 m3/m/d.
/// </summary>
internal sealed class Desk : IDisposable
{
    public const string Day = "2027-03-01";

    public const string Weir = """{ "id": "weir", "title": "Weir loading", "clause": "1", "level": "shall", "fact": "weirLoading", "at": "peakHour", "max": "400 m3/m/d" }""";
    public const string Depth = """{ "id": "depth", "title": "Depth", "clause": "2", "level": "shall", "fact": "depth", "min": "3 m", "max": "5 m" }""";
    public const string Inlet = """{ "id": "inlet", "title": "Inlet", "clause": "3", "level": "shall", "review": "The inlet spreads the flow." }""";

    public const string Plant = """
        { "id": "north", "service": "primary", "flow": { "average": "20000 m3/d", "peakHour": "2.5 x" },
          "tanks": [{ "count": 2, "shape": "rectangular", "length": "42 m", "width": "6 m", "depth": "4 m", "weirLength": "60 m" }] }
        """;

    public const string TwoGroups = """
        { "id": "north", "service": "primary", "flow": { "average": "20000 m3/d", "peakHour": "2.5 x" }, "tanks": [
          { "label": "east", "count": 1, "shape": "rectangular", "length": "42 m", "width": "6 m", "depth": "4 m", "weirLength": "60 m" },
          { "label": "west", "count": 1, "shape": "rectangular", "length": "42 m", "width": "6 m", "depth": "4 m", "weirLength": "50 m" }] }
        """;

    public Desk(params string[] criteria)
    {
        Standard = WriteStandard("acme", criteria.Length > 0 ? criteria : [Weir, Depth]);
        Design = Folder.Write("design.json", Plant);
    }

    public TempFolder Folder { get; } = new();

    public string Standard { get; }

    public string Design { get; }

    public static string Example(string name) => Repository.PathOf($"examples/audit/{name}.json");

    /// <summary>A granted variance that covers the weir, with some members replaced, or taken out by null.</summary>
    public static JsonObject Variance(params (string Key, string? Value)[] changes) => Changed(
        new() { ["design"] = "north", ["criterion"] = "acme/weir", ["status"] = "granted", ["reason"] = "Old launders", ["grantedBy"] = "The board", ["upTo"] = "420 m3/m/d", ["expires"] = "2030-06-30" },
        changes);

    public static JsonObject Review(params (string Key, string? Value)[] changes) =>
        Changed(new() { ["design"] = "north", ["criterion"] = "acme/inlet", ["outcome"] = "met", ["reason"] = "Seen on the drawing", ["reviewedBy"] = "Plan review" }, changes);

    public static JsonNode[] Findings(Sedcheck run, string criterion) => [.. run.Json["results"][0]["findings"].AsArray().Where(finding => (string)finding["criterion"] == criterion)];

    public static string StatusOf(Sedcheck run, string criterion) => string.Join(' ', Findings(run, criterion).Select(finding => (string)finding["status"]));

    public static string Remarks(Sedcheck run, int result = 0) => string.Join('\n', run.Json["results"][result]["remarks"].AsArray().Select(remark => (string)remark));

    public string WriteStandard(string id, params string[] criteria) => Folder.Write($"{id}.json", $$"""
        { "schemaVersion": 1, "id": "{{id}}", "version": "1.0.0", "title": "House rules", "source": { "title": "A manual" },
          "attributes": { "baffled": { "question": "Is it baffled?", "type": "yes-no" } }, "criteria": [{{string.Join(',', criteria)}}] }
        """);

    public string WriteDecisions(params JsonObject[] entries) => Folder.Write("decisions.json", new JsonObject
    {
        ["schemaVersion"] = 1,
        ["variances"] = new JsonArray([.. entries.Where(entry => !entry.ContainsKey("outcome")).Select(entry => entry.DeepClone())]),
        ["reviews"] = new JsonArray([.. entries.Where(entry => entry.ContainsKey("outcome")).Select(entry => entry.DeepClone())]),
    }.ToJsonString(new() { WriteIndented = true }));

    public void Submit(string design) => File.WriteAllText(Design, design);

    public Sedcheck Check(params string[] options) => Sedcheck.Run(["check", Design, "--standard", Standard, "--format", "json", .. options]);

    public Sedcheck Decide(JsonObject entry, params string[] options) => Decide([entry], options);

    public Sedcheck Decide(JsonObject[] entries, params string[] options) => Check(["--variances", WriteDecisions(entries), .. options.Contains("--date") ? options : ["--date", Day, .. options]]);

    public void Dispose() => Folder.Dispose();

    private static JsonObject Changed(JsonObject entry, (string Key, string? Value)[] changes)
    {
        foreach ((string key, string? value) in changes)
        {
            entry.Remove(key);
            if (value is not null)
            {
                entry[key] = value;
            }
        }

        return entry;
    }
}

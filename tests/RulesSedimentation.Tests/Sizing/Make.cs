using System.Text.Json.Nodes;
using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Inputs;
using RulesSedimentation.Sizing;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Tests.Sizing;

/// <summary>Designs written in place, with ' for ", and what the tests do to them.</summary>
internal static class Make
{
    private static readonly Dictionary<string, Lazy<Standard>> Shipped =
        CriteriaFile.Shipped.Select(file => file.Id).Distinct().ToDictionary(id => id, id => new Lazy<Standard>(() => Standard.Load(id).ValueOrThrow()));

    public static TheoryData<string> StandardIds => [.. Shipped.Keys.Order(StringComparer.Ordinal)];

    public static Checker Checker(string id = "textbook", bool strict = false) => new(Shipped[id].Value, strict);

    public static string Text(string service, string flow, string tank = null, string more = null) =>
        $"{{'id':'d','service':'{service}','flow':{{{flow}}}{(tank is null ? "" : $",'tanks':[{{{tank}}}]")}{(more is null ? "" : "," + more)}}}".Replace('\'', '"');

    public static Design Open(string json) => DesignFile.Parse(json, "design", new() { ForSizing = true }).Single().ValueOrThrow();

    public static SizingResult Size(string json, Checker checker = null, bool targetsOnly = false) => Sizer.Size(Open(json), [checker ?? Checker()], targetsOnly);

    /// <summary>The design after it has been written to a file and read again.</summary>
    public static string Saved(Design design) => System.Text.Encoding.UTF8.GetString(NodeWriter.ToUtf8(DesignDocument.Of(design)).Span);

    public static CheckResult Advised(string json, Checker checker)
    {
        CheckResult result = checker.Check(Samples.Design(json));
        Advisor.Advise(result, checker);
        return result;
    }

    /// <summary>Each remedy as "field=value, field=value".</summary>
    public static string[] Remedies(Advice advice) => [.. advice.Remedies.Select(remedy => string.Join(", ", remedy.Changes.Select(change => $"{change.Field}={change.Value}")))];

    /// <summary>What a script would do: put each value at its path in the file.</summary>
    public static Design Written(string json, Remedy remedy)
    {
        JsonNode root = JsonNode.Parse(json);
        foreach (Change change in remedy.Changes)
        {
            string[] path = change.Field.Replace("]", "", StringComparison.Ordinal).Split('.', '[');
            path[..^1].Aggregate(root, (node, key) => int.TryParse(key, out int index) ? node[index] : node[key])[path[^1]] = change.Value;
        }

        return Samples.Design(root.ToJsonString());
    }

    public static Design Overridden(string json, Remedy remedy) => DesignFile.Parse(json, "design", new()
    {
        Adjustments = [.. remedy.Changes.Select(change => Adjustment.Parse($"{change.Field}={change.Value}", Origin.Overridden, []).ValueOrThrow())],
    }).Single().ValueOrThrow();

    public static void Near(double expected, double actual, double tolerance = 0.01) => Assert.InRange(actual, expected * (1 - tolerance), expected * (1 + tolerance));
}

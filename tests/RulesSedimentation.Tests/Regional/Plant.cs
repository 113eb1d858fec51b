using System.Collections.Concurrent;
using System.Collections.Immutable;
using System.Text.Json.Nodes;
using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Inputs;

namespace RulesSedimentation.Tests.Regional;

/// <summary>A design with one tank group, written as values by path and checked as a library user would check it.</summary>
internal sealed class Plant(ImmutableDictionary<string, string> values)
{
    private static readonly ConcurrentDictionary<string, Checker> Checkers = new();

    public static Plant Of(string service, string averageFlow) =>
        new Plant([]).With("id", "plant").With("service", service).With("flow.average", averageFlow).Tank("count", "2");

    public Plant With(string path, string value) => new(values.SetItem(path, value));

    public Plant Tank(string field, string value) => With($"tank.{field}", value);

    public Plant Answer(string attribute, string value) => With($"attributes.{attribute}", value);

    public Plant Rectangular(string length, string width) => Tank("shape", "rectangular").Tank("length", length).Tank("width", width);

    public Plant Circular(string diameter) => Tank("shape", "circular").Tank("diameter", diameter);

    public CheckResult Under(string standard)
    {
        Checker checker = Checkers.GetOrAdd(standard, id => new(Standard.Load(id).ValueOrThrow()));
        CheckResult result = checker.Check(DesignFile.Parse(ToJson())[0].ValueOrThrow());
        Assert.Empty(result.Errors);
        return result;
    }

    /// <summary>The one finding of a criterion, named as <c>STANDARD/ID</c>.</summary>
    public Finding Finding(string criterion) => Assert.Single(Under(criterion.Split('/')[0]).Findings, finding => finding.Criterion == criterion);

    private string ToJson()
    {
        JsonObject tank = [];
        JsonObject design = new() { ["tanks"] = new JsonArray(tank) };
        foreach ((string path, string value) in values)
        {
            string[] names = path.Split('.');
            JsonNode owner = names.Length == 1 ? design : names[0] == "tank" ? tank : design[names[0]] ??= new JsonObject();
            owner[names[^1]] = value;
        }

        return design.ToJsonString();
    }
}

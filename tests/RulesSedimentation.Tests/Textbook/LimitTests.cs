using System.Text.Json.Nodes;
using RulesSedimentation.Checking;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Tests.Textbook;

public class LimitTests
{
    /// <summary>A thousand times the tolerance within which values are equal.</summary>
    private const double Step = 1e-6;

    private static readonly string[] Bundled = ["r-1", "r-2", "r-3", "pst", "sst", "lamella"];

    private static readonly Dictionary<string, string> Signs = new() { ["min"] = ">=", ["max"] = "<=", ["above"] = ">", ["below"] = "<" };

    public static TheoryData<string> Rows => [.. Tables.Rows.Select(row => row.Name)];

    public static TheoryData<string> Files => [.. Bundled, "textbook", "water-clarifiers", "clarifier-loading", "basin-ranges", "laminar-flow"];

    [Theory]
    [MemberData(nameof(Rows))]
    public void Each_limit_holds_just_under_on_and_just_over(string name)
    {
        TableRow row = Tables.Rows.Single(row => row.Name == name);
        string[] standards = Bundled.Contains(row.Standard) ? [row.Standard, "textbook"] : [row.Standard];
        Assert.NotEmpty(row.Bounds);

        foreach (Bound bound in row.Bounds)
        {
            double step = row.Fact == "tankCount" ? 1 : bound.Si * Step;
            foreach ((string side, double value) in new[] { ("under", bound.Si - step), ("on", bound.Si), ("over", bound.Si + step) })
            {
                foreach (string standard in standards)
                {
                    Finding finding = Shipped.Check(TrialDesign.With(row, value), standard).Only(row.Criterion);

                    string trial = $"{standard}, {side} {bound}";
                    Assert.Equal((trial, row.StatusAt(value), row.Fact, row.At), (trial, Names.Of(finding.Status), finding.Fact, finding.At));
                }
            }
        }
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void The_tables_have_every_limit_that_a_file_ships(string standard)
    {
        JsonNode file = JsonNode.Parse(EmbeddedFiles.Text($"criteria/{standard}/1.0.0.json"))!;
        List<string> typed = [.. Tables.Rows.Where(row => row.Standard == standard).SelectMany(row => row.Bounds.Select(bound => $"{row.Criterion} {bound}"))];
        string[] shipped = [.. (file["criteria"]?.AsArray() ?? []).SelectMany(criterion => Limits(criterion!, "").Select(bound => $"{standard}/{criterion!["id"]} {bound}"))];

        // Each typed limit accounts for one shipped limit only, so two rows with the same figure need two entries.
        Assert.All(shipped, limit => Assert.True(typed.Remove(limit), $"Not in the tables: {limit}"));
        Assert.Equal(standard == "textbook", shipped.Length == 0);
        Assert.Null(file["override"] ?? file["remove"]);
    }

    private static IEnumerable<Bound> Limits(JsonNode row, string inheritedLevel)
    {
        string level = (string?)row["level"] ?? inheritedLevel;
        foreach ((string key, JsonNode? value) in row.AsObject())
        {
            foreach (JsonNode? item in value is JsonArray list ? list.AsEnumerable() : [value])
            {
                IEnumerable<Bound> bounds = key is "cases" or "anyOf" ? Limits(item!, level)
                    : !Signs.TryGetValue(key, out string? sign) ? []
                    : item is JsonObject own ? [new((string)own["level"]!, sign, own["limit"]!.ToString())]
                    : [new(level, sign, item!.ToString())];
                foreach (Bound bound in bounds)
                {
                    yield return bound;
                }
            }
        }
    }
}

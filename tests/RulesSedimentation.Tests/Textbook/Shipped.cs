using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Inputs;

namespace RulesSedimentation.Tests.Textbook;

/// <summary>The embedded standards and the example designs, reached as a user of the library reaches them.</summary>
internal static class Shipped
{
    private static readonly ConcurrentDictionary<string, Checker> Checkers = new();

    public static string ExamplesFolder { get; } = Path.Combine(Root(new(AppContext.BaseDirectory)), "examples");

    public static JsonObject Example(string name) => JsonNode.Parse(File.ReadAllText(Path.Combine(ExamplesFolder, name + ".json")))!.AsObject();

    public static Design Read(JsonObject design) => Assert.Single(DesignFile.Parse(design.ToJsonString())).ValueOrThrow();

    public static CheckResult Check(JsonObject design, string standard)
    {
        CheckResult result = Checkers.GetOrAdd(standard, id => new(Standard.Load(id + "@1.0.0").ValueOrThrow())).Check(Read(design));
        Assert.Empty(result.Errors);
        return result;
    }

    public static Finding Only(this CheckResult result, string criterion) => Assert.Single(result.Findings, finding => finding.Criterion == criterion);

    /// <summary>Sets fields by path, or removes those whose value is null. A tank's field is that of the first group.</summary>
    public static JsonObject With(this JsonObject design, params (string Path, JsonNode? Value)[] changes)
    {
        foreach ((string path, JsonNode? value) in changes)
        {
            string[] keys = path.Split('.');
            JsonNode owner = keys switch
            {
                ["tank", _] => design["tanks"]![0]!,
                [var block, _] => design[block] ??= new JsonObject(),
                _ => design,
            };
            if (value is null)
            {
                Assert.True(owner.AsObject().Remove(keys[^1]), $"The design has no {path}.");
            }
            else
            {
                owner[keys[^1]] = value;
            }
        }

        return design;
    }

    private static string Root(DirectoryInfo folder) => File.Exists(Path.Combine(folder.FullName, "RulesSedimentation.sln"))
        ? folder.FullName
        : Root(folder.Parent ?? throw new DirectoryNotFoundException("These tests run inside the repository."));
}

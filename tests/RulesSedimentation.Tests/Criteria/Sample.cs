using System.Text.Json.Nodes;
using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Inputs;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Tests.Criteria;

/// <summary>Small criteria files, and a design whose facts are round numbers. Single quotes stand for double ones.</summary>
internal static class Sample
{
    /// <summary>Each tank has 200 m2, 800 m3 and 8000 m3/d: 40 m3/m2/d, 2.4 h, and 160 m3/m/d over the weir.</summary>
    public const string DesignText = """
        { "id": "plant", "service": "primary", "flow": { "average": "16000 m3/d", "peakHour": "2 x" },
          "tanks": [{ "count": 2, "shape": "rectangular", "length": "40 m", "width": "5 m", "depth": "4 m", "weirLength": "50 m" }] }
        """;

    public const string Questions = """
        'attributes': {
          'a': { 'question': 'A?', 'type': 'yes-no' }, 'b': { 'question': 'B?', 'type': 'yes-no' },
          'sewer': { 'question': 'Sewers?', 'type': 'choice', 'choices': ['separate', 'combined', 'mixed'] },
          'speed': { 'question': 'Inlet speed', 'type': 'quantity', 'unit': 'm/s' } }
        """;

    public static string File(string members, string id = "acme", string version = "1.0.0", string source = "") =>
        $"{{ 'schemaVersion': 1, 'id': '{id}', 'version': '{version}', 'title': 'Acme', 'source': {{ 'title': 'Manual'{source} }}, {members} }}".Replace('\'', '"');

    /// <summary>A criterion; a shall unless the keys give a level first.</summary>
    public static string Rule(string keys, string id = "x") =>
        $"{{ 'id': '{id}', 'title': 'Rule {id}', 'clause': '1', {(keys.StartsWith("'level'", StringComparison.Ordinal) ? "" : "'level': 'shall', ")}{keys} }}";

    public static string FileOf(string keys, string more = Questions, string id = "acme") => File($"{more}, 'criteria': [{Rule(keys)}]", id);

    public static ReadResult<Standard> Load(string text) => new StandardLibrary().LoadText(text, "acme.json");

    public static StandardLibrary Library(params IEnumerable<string> files) =>
        new StandardLibrary().With(files.Select(text => CriteriaFile.From(NodeParser.Parse(text, "file.json"), path: null))).ValueOrThrow();

    /// <summary>The design with changes such as "depth=3 m; a=yes". A tank's field with nothing after the sign is taken out.</summary>
    public static CheckResult Check(Standard standard, string changes = "")
    {
        string[] all = changes.Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        JsonNode design = JsonNode.Parse(DesignText);
        foreach (string removed in all.Where(change => change.EndsWith('=')))
        {
            Assert.True(design["tanks"][0].AsObject().Remove(removed[..^1]));
        }

        string[] asked = [.. standard.Attributes.Select(question => question.Key)];
        var options = new ReadOptions { Adjustments = [.. all.Where(change => !change.EndsWith('=')).Select(change => Adjustment.Parse(change, Origin.Overridden, asked).ValueOrThrow())] };
        return new Checker(standard).Check(DesignReader.Read(NodeParser.Parse(design.ToJsonString(), "plant.json").ValueOrThrow(), options).ValueOrThrow());
    }

    public static Finding Judge(string keys, string changes = "", string more = Questions) => Check(Load(FileOf(keys, more)).ValueOrThrow(), changes).Of("acme/x");

    public static Finding Of(this CheckResult result, string criterion) => Assert.Single(result.Findings, finding => finding.Criterion == criterion);

    public static string Codes<T>(this ReadResult<T> result)
        where T : class => string.Join(' ', result.Errors.Select(error => error.Code).Distinct());
}

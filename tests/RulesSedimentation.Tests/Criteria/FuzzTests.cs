using System.Text.Json.Nodes;
using RulesSedimentation.Authoring;
using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Quantities;
using RulesSedimentation.Reports;
using RulesSedimentation.Sources;
using static RulesSedimentation.Tests.Criteria.Sample;

namespace RulesSedimentation.Tests.Criteria;

/// <summary>Whatever a criteria file holds, it gives a standard that works or an error that explains.</summary>
public class FuzzTests
{
    private static readonly string[] Operands = ["depth", "width", "diameter", "speed", "overflowRate@peakHour", "detentionTime", "pi", "0", "2", "0.5", "1e308", "[2 m]", "[0 m]", "[20 C]", "[60 deg]"];
    private static readonly string[] Functions = ["min", "max", "abs", "sqrt", "cbrt", "exp", "ln", "log10", "sin", "tan", "atan"];
    private static readonly string[] Oddities = ["null", "true", "0", "-1", "1e999", "1e-999", "\"\"", "\" \"", "\"=\"", "\"= 1/0\"", "\"\\u0000\"", "[]", "{}", "[[]]", "[{}]", "{\"given\":true}"];

    private static readonly string Seed = File($$"""
        {{Questions}}, 'extends': ['r-3@1.0.0'], 'appliesTo': { 'service': 'primary' }, 'assume': { 'flow.maxDay': '= flow.average * f', 'b': true },
        'override': [{ 'criterion': 'r-3/depth', 'min': '3.2 m', 'reason': 'Ours' }], 'remove': [{ 'criterion': 'r-3/floor-slope', 'reason': 'No' }],
        'facts': { 'f': { 'title': 'F', 'table': { 'of': 'flow.average', 'rows': [['1 L/s', 3], ['900 L/s', 2]] } },
                   'g': { 'title': 'G', 'unit': 'm', 'cases': [{ 'when': { 'shape': 'circular' }, 'value': '= diameter' }, { 'value': '3 m' }] } },
        'criteria': [
          {{Rule("'fact': 'overflowRate', 'at': 'maxDay', 'outOfService': 'largest', 'capacityFraction': '75 %', 'preferred': '30 m/d', 'cases': [{ 'when': { 'a': true, 'depth': { 'max': '3 m' } }, 'max': ['50 m/d', { 'limit': '40 m/d', 'level': 'should' }] }, { 'exempt': 'No' }]")}},
          {{Rule("'when': { 'not': { 'any': [{ 'sewer': ['mixed'] }, { 'speed': { 'given': true } }] } }, 'anyOf': [{ 'value': '= g / depth', 'below': 2 }, { 'forbid': { 'b': true } }]", "y")}} ],
        'examples': [{ 'name': 'N', 'design': {{DesignText}}, 'expect': { 'y': 'pass' }, 'variations': [{ 'with': { 'depth': '1 m' }, 'verdict': 'compliant' }] }]
        """);

    [Fact]
    public void Random_formulas_give_a_finding_or_an_error()
    {
        var random = new Random(3);
        string Formula(int depth) => (depth == 0 ? 0 : random.Next(5)) switch
        {
            0 => Operands[random.Next(Operands.Length)],
            1 => $"{Functions[random.Next(Functions.Length)]}({Formula(depth - 1)})",
            2 => $"-({Formula(depth - 1)})",
            _ => $"{Formula(depth - 1)} {"+-*/*/^"[random.Next(7)]} {Formula(depth - 1)}",
        };
        string Damaged(string text) => text.Remove(random.Next(text.Length), 1).Insert(random.Next(text.Length), "()[],.@^e- ²"[random.Next(12)].ToString());

        int loaded = Enumerable.Range(0, 600).Select(round => round % 3 == 0 ? Damaged(Formula(3)) : Formula(3))
            .Count(formula => Survives(FileOf($"'at': 'average', 'value': '= {formula}', 'max': '= ({formula}) * 2'")));

        Assert.InRange(loaded, 100, 550);
    }

    [Fact]
    public void Mutated_files_give_a_standard_or_an_error()
    {
        var random = new Random(4);

        Assert.True(Survives(Seed), string.Join('\n', Load(Seed).Errors));
        Assert.InRange(Enumerable.Range(0, 500).Count(_ => Survives(Mutated(Seed, random))), 50, 450);
    }

    [Fact]
    public void Mutated_records_give_a_standard_or_an_error()
    {
        var random = new Random(5);
        string record = System.Text.Encoding.UTF8.GetString(NodeWriter.ToUtf8(Load(Seed).ValueOrThrow().Resolved).Span);

        Assert.InRange(Enumerable.Range(0, 200).Count(_ => Works(StandardCompiler.Restore(NodeParser.Parse(Mutated(record, random), "record").ValueOrThrow()))), 10, 180);
    }

    [Theory]
    [InlineData(19, "f{0} + f{0} + f{0}", "too-large")]
    [InlineData(400, "f{0}", "too-deep")]
    [InlineData(19, "f{0}{1}", "too-large")]
    public void Facts_that_would_multiply_or_overflow_the_stack_are_refused_in_either_order(int layers, string step, string code)
    {
        string tail = string.Concat(Enumerable.Repeat("+1", 240));
        string[] facts = [.. Enumerable.Range(0, layers + 1).Select(i => $"'f{i}': {{ 'title': 'F', 'value': '= {(i == 0 ? "count" : string.Format(null, step, i - 1, tail))}' }}")];

        Assert.All([facts, [.. facts.Reverse()]], order => Assert.Equal(code, Load(FileOf($"'fact': 'f{layers}', 'max': 1", $"'facts': {{ {string.Join(", ", order)} }}")).Codes()));
    }

    [Fact]
    public void A_large_assumption_read_by_a_large_formula_is_refused()
    {
        static string Layers(string name, string bottom) => string.Join(", ", Enumerable.Range(0, 12).Select(i => $"'{name}{i}': {{ 'title': 'F', 'value': '= {(i == 0 ? bottom : $"{name}{i - 1} + {name}{i - 1}")}' }}"));

        Assert.Equal("too-large", Load(FileOf("'fact': 'g11', 'max': '1 m'", $"'facts': {{ {Layers("f", "depth")}, {Layers("g", "freeboard")} }}, 'assume': {{ 'freeboard': '= f11' }}")).Codes());
    }

    [Theory]
    [InlineData("any", "too-large")]
    [InlineData("all", "")]
    public void A_table_too_tangled_to_search_is_refused_and_a_wide_one_is_not(string junction, string codes)
    {
        IEnumerable<int> pairs = Enumerable.Range(0, 30);
        string questions = string.Join(", ", pairs.Select(i => $"'p{i}': {{ 'question': 'P', 'type': 'yes-no' }}, 'q{i}': {{ 'question': 'Q', 'type': 'yes-no' }}"));
        string wide = $"'all': [{string.Join(", ", pairs.Select(i => $"{{ '{junction}': [{{ 'p{i}': true }}, {{ 'q{i}': true }}] }}"))}]";
        string rows = $"{{ 'when': {{ {wide}, 'count': 1 }}, 'min': '3 m' }}, {{ 'when': {{ {wide}, 'count': 2 }}, 'min': '4 m' }}";

        Assert.Equal(codes, Load(FileOf($"'fact': 'depth', 'cases': [{rows}]", $"'attributes': {{ {questions} }}")).Codes());
    }

    [Fact]
    public void A_table_of_the_most_rows_allowed_loads()
    {
        string rows = string.Join(", ", Enumerable.Range(0, 200).Select(i => $"{{ 'when': {{ 'length': {{ 'above': '{i} m', 'max': '{i + 1} m' }} }}, 'min': '{i + 1} dm' }}"));

        Assert.Equal(4, Judge($"'fact': 'depth', 'cases': [{rows.Replace(" dm", "00 mm", StringComparison.Ordinal)}]").Min.Value, 1e-9);
    }

    [Fact]
    public void Conditions_nested_too_deep_are_refused() =>
        Assert.Equal("too-deep", Load(FileOf($"'require': {string.Concat(Enumerable.Repeat("{ 'not': ", 40))}{{ 'a': true }}{new string('}', 40)}")).Codes());

    private static IEnumerable<JsonNode> Below(JsonNode node) =>
        (node is JsonObject members ? members.Select(member => member.Value) : node as JsonArray ?? []).Where(child => child is not null).SelectMany(child => Below(child).Prepend(child));

    private static string Mutated(string text, Random random)
    {
        JsonNode root = JsonNode.Parse(text);
        JsonNode[] all = [.. Below(root)];
        (JsonNode target, JsonNode donor) = (all[random.Next(all.Length)], all[random.Next(all.Length)]);
        switch (random.Next(4), target.Parent)
        {
            case (0, JsonObject owner):
                owner.Remove(target.GetPropertyName());
                break;
            case (1, JsonObject owner) when donor.Parent is JsonObject:
                owner[donor.GetPropertyName()] = donor.DeepClone();
                break;
            case (2, _):
                target.ReplaceWith(donor.DeepClone());
                break;
            default:
                target.ReplaceWith(JsonNode.Parse(Oddities[random.Next(Oddities.Length)]));
                break;
        }

        return root.ToJsonString();
    }

    private static bool Survives(string text)
    {
        try
        {
            var draft = Draft.Of(new() { AllowsPaths = false }, "fuzz", CriteriaFile.From(NodeParser.Parse(text, "fuzz"), path: null));
            Assert.Equal(draft.Loaded.Errors, Lint.Of(draft).Errors);
            Assert.True(draft.Loaded.Succeeded || ExampleRun.Of(draft).Outcome == TestOutcome.Broken);
            Assert.True(!draft.Loaded.Succeeded || ExampleRun.Of(draft).Examples <= 3);
            return Works(draft.Loaded);
        }
        catch (Exception fault)
        {
            throw new InvalidOperationException(text, fault);
        }
    }

    private static bool Works(ReadResult<Standard> loaded)
    {
        if (!loaded.Succeeded)
        {
            Assert.NotEmpty(loaded.Errors);
            Assert.All(loaded.Errors, error => Assert.NotEmpty(error.Problem));
            return false;
        }

        CheckResult result = Check(loaded.Value);
        Assert.All(result.Findings, finding => Assert.NotEmpty(finding.Message));
        StandardText.Write(new(TextWriter.Null), StandardView.Of(loaded.Value, UnitSystem.Us));
        Assert.Empty(StandardDiff.Between(loaded.Value, loaded.Value).ValueOrThrow().Differences);
        return true;
    }
}

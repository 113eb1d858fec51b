using System.Text;
using RulesSedimentation.Authoring;
using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Quantities;
using RulesSedimentation.Reports;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Tests.Criteria;

/// <summary>Shipped files skip validation when they load, so it is done here.</summary>
public class ShippedTests
{
    public static TheoryData<string> Names => [.. CriteriaFile.Shipped.Select(file => file.ToString())];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_shipped_file_passes_the_schema_the_lint_and_its_examples(string name)
    {
        Draft draft = Assert.Single(Draft.Select(new(), [name]));
        (Lint lint, ExampleRun run) = (Lint.Of(draft), ExampleRun.Of(draft));

        Assert.Equal(NodeWriter.Sha256(draft.File.Root), NodeWriter.Sha256(CriteriaSchema.Validate(draft.File.Root).ValueOrThrow()));
        Assert.Equal(name, draft.Loaded.ValueOrThrow().ToString());
        Assert.Equal("", string.Join('\n', [.. lint.Errors, .. lint.Warnings, .. run.Errors, .. run.Failures, .. run.Untested]));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void An_overlay_restored_from_its_resolved_text_has_the_same_hash_findings_and_meaning(string name)
    {
        Draft parent = Draft.Select(new(), [name])[0];
        Criterion[] criteria = parent.Loaded.Value.Criteria;
        Standard standard = Sample.Load(Sample.File($$"""
            'extends': ['{{name}}'], 'override': [{ 'criterion': '{{criteria[0]}}', 'note': 'Ours.', 'reason': 'To show' }],
            'remove': [{{(criteria.Length > 1 ? $"{{ 'criterion': '{criteria[^1]}', 'reason': 'Not ours' }}" : "")}}]
            """)).ValueOrThrow();
        Standard restored = StandardCompiler.Restore(NodeParser.Parse(Encoding.UTF8.GetString(NodeWriter.ToUtf8(standard.Resolved).Span), "record").ValueOrThrow()).ValueOrThrow();
        IEnumerable<string> Findings(Standard under) => new Checker(under).CheckAll(Example.In(parent.File.Root, parent.Loaded.Value).Take(3).Select(example => example.Design))
            .SelectMany(result => result.Findings).Select(finding => finding.ToString());

        Assert.Equal(standard.Sha256, restored.Sha256);
        Assert.Equal(Findings(standard), Findings(restored));
        Assert.Empty(StandardDiff.Between(standard, restored).ValueOrThrow().Differences);
        Assert.Equal(standard.Criteria.Length, StandardView.Of(restored, UnitSystem.Us).Parts.Sum(part => part.Criteria.Count));
    }

    [Theory]
    [InlineData("[]")]
    [InlineData("{ 'schemaVersion': 1, 'parts': [] }")]
    [InlineData("{ 'schemaVersion': 1, 'parts': [7] }")]
    [InlineData("{ 'schemaVersion': 2, 'parts': [{ HEAD }] }")]
    [InlineData("{ 'schemaVersion': 1, 'parts': [{ HEAD }, { HEAD }] }")]
    [InlineData("{ 'schemaVersion': 1, 'parts': [{ HEAD, 'extends': ['pst'] }] }")]
    [InlineData("{ 'schemaVersion': 1, 'parts': [{ HEAD, 'removed': [{ 'by': 'x' }] }] }")]
    [InlineData("{ 'schemaVersion': 1, 'parts': [{ HEAD, 'criteria': [{ 'id': 'x', 'title': 'X', 'clause': '1', 'level': 'SHALL', 'review': 'R' }] }] }")]
    [InlineData("{ 'schemaVersion': 1, 'parts': [{ HEAD, 'criteria': [{ 'id': 'x', 'title': 'X', 'clause': '1', 'level': 'shall', 'review': 'R', 'changes': 1 }] }] }")]
    public void A_resolved_document_of_the_wrong_shape_is_refused(string text)
    {
        text = text.Replace("HEAD", "'id': 'a', 'version': '1.0.0', 'title': 'A', 'source': { 'title': 'A' }", StringComparison.Ordinal).Replace('\'', '"');

        Assert.NotEmpty(StandardCompiler.Restore(NodeParser.Parse(text, "record").ValueOrThrow()).Errors);
    }

    [Fact]
    public void Every_key_of_the_schema_is_explained_to_an_editor()
    {
        static IEnumerable<string> Bare(Node schema) => schema.Children.SelectMany(Bare)
            .Concat(schema.Key == "properties" ? schema.Children.Where(key => (key["description"] ?? key["$ref"]) is null).Select(key => key.Key) : []);

        Assert.Empty(Bare(NodeParser.Parse(Repository.Text("schemas/criteria.schema.json"), "schema").ValueOrThrow()));
    }
}

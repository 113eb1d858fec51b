using RulesSedimentation.Authoring;
using RulesSedimentation.Criteria;
using RulesSedimentation.Reports;
using RulesSedimentation.Sources;
using static RulesSedimentation.Tests.Criteria.Sample;

namespace RulesSedimentation.Tests.Criteria;

/// <summary>Files as a newcomer writes them, and what is read back.</summary>
public sealed class ReadingTests
{
    private const string Speed = "'attributes': { 'speed': { 'question': 'Inlet speed', 'type': 'quantity', 'unit': 'm/s' } }";

    [Theory]
    [InlineData("\"1\"")]
    [InlineData("1.0")]
    public void The_format_version_may_be_spelt_as_in_a_design(string spelling)
    {
        string plain = FileOf("'fact': 'depth', 'min': '3 m'");

        Standard read = Load(plain.Replace("\"schemaVersion\": 1", $"\"schemaVersion\": {spelling}", StringComparison.Ordinal)).ValueOrThrow();

        Assert.Equal(Load(plain).ValueOrThrow().Sha256, read.Sha256);
    }

    [Theory]
    [InlineData("1 m/s", "")]
    [InlineData("2 m/s", "tier-gap")]
    public void A_row_that_asks_whether_an_answer_is_given_opens_no_gap(string foot, string warnings)
    {
        string file = FileOf(
            "'fact': 'depth', 'cases': [{ 'when': { 'service': 'primary', 'speed': { 'given': false } }, 'min': '4 m' }, "
            + $"{{ 'when': {{ 'speed': {{ 'max': '1 m/s' }} }}, 'min': '3 m' }}, {{ 'when': {{ 'speed': {{ 'above': '{foot}' }} }}, 'min': '2 m' }}]",
            Speed);

        var lint = Lint.Of(Draft.Of(new(), "acme", CriteriaFile.From(NodeParser.Parse(file, "acme"), path: null)));

        Assert.Equal(warnings, string.Join(' ', lint.Warnings.Select(warning => warning.Code)));
    }

    [Fact]
    public void Last_rows_of_nested_tables_read_as_plain_words()
    {
        const string Inner = "'cases': [{ 'when': { 'b': true }, 'min': '3 m' }, { 'min': '2 m' }]";
        Standard standard = Load(FileOf($"'fact': 'depth', 'cases': [{{ 'when': {{ 'a': true }}, {Inner} }}, {{ {Inner} }}]")).ValueOrThrow();

        Assert.Equal(
            ["where a is yes, where b is yes", "where a is yes, in the remaining cases", "otherwise, where b is yes", "otherwise"],
            StandardView.Of(standard, null).Parts[0].Criteria[0].Requirements.Select(requirement => requirement.Where));
    }
}

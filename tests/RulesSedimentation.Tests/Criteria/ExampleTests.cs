using RulesSedimentation.Authoring;
using RulesSedimentation.Criteria;
using RulesSedimentation.Sources;
using static RulesSedimentation.Tests.Criteria.Sample;

namespace RulesSedimentation.Tests.Criteria;

/// <summary>A file looks tested only when each shall is shown both met and missed.</summary>
public class ExampleTests
{
    private const string Range = "'fact': 'depth', 'min': '3 m', 'max': '5 m'";
    private const string Table = "'fact': 'depth', 'cases': [{ 'when': { 'a': true }, 'min': '3 m' }, { 'min': '2 m' }]";
    private const string Either = "'anyOf': [{ 'fact': 'depth', 'min': '3 m' }, { 'require': { 'a': true } }]";

    [Theory]
    [InlineData(Range, "4 m pass; 2 m fail; 6 m fail", "")]
    [InlineData(Range, "4 m pass; 2 m fail", "fails \"at most 5 m\"")]
    [InlineData(Range, "2 m fail; 6 m fail", "passes \"at least 3 m\"|passes \"at most 5 m\"")]
    [InlineData("'level': 'should', " + Range, "4 m pass", "")]
    [InlineData(Table, "4 m pass yes; 1 m fail yes", "passes or fails \"at least 2 m\" (row 2)")]
    [InlineData(Table, "4 m pass yes; 1 m fail yes; 4 m pass; 1 m fail", "passes or fails \"at least 2 m\" (row 2)")]
    [InlineData(Table, "4 m pass yes; 1 m fail yes; 4 m pass no; 1 m fail no", "")]
    [InlineData(Either, "4 m pass; 1 m fail no", "passes \"It is required that a is yes\" (option 2)")]
    [InlineData(Either, "4 m pass; 1 m fail no; 1 m pass yes", "")]
    [InlineData("'fact': 'depth', 'min': '3 m', 'cases': [{ 'when': { 'depth': { 'below': '2 m' } } }, { 'note': 'Deep.' }]", "1 m fail; 2.5 m fail; 4 m pass", "")]
    public void Each_end_row_and_option_needs_a_pass_and_a_fail(string keys, string variations, string gaps)
    {
        static string Variation(string[] words) =>
            $"{{ 'with': {{ 'depth': '{words[0]} m'{(words.Length > 3 ? $", 'a': '{words[3]}'" : "")} }}, 'expect': {{ 'x': '{words[2]}' }} }}";
        ExampleRun run = Run(keys, $"'variations': [{string.Join(", ", variations.Split("; ").Select(one => Variation(one.Split(' '))))}]");

        Assert.Empty(run.Errors.Concat(run.Failures));
        Assert.Equal(gaps, string.Join('|', run.Untested.Select(gap => gap.Problem["No example ".Length..^1])));
    }

    [Theory]
    [InlineData("'expect': { 'x': 'fail' }", "Failed")]
    [InlineData("'verdict': 'noncompliant'", "Failed")]
    [InlineData("'expect': { 'y': 'notApplicable' }", "Broken")]
    [InlineData("'variations': [{ 'with': { 'dept': '1 m' }, 'verdict': 'compliant' }]", "Broken")]
    [InlineData("'variations': [{ 'with': { 'a': 'perhaps' }, 'verdict': 'incomplete' }]", "Broken")]
    [InlineData("'expect': {}", "Untested")]
    [InlineData("'expect': { 'acme/x': 'Pass' }", "Passed")]
    public void An_example_that_is_wrong_or_says_nothing_is_not_a_pass(string expectations, string outcome) =>
        Assert.Equal(outcome, Run("'level': 'should', " + Range, expectations).Outcome.ToString());

    [Fact]
    public void A_copy_of_a_shipped_file_is_tested_by_its_own_examples()
    {
        using var folder = new TempFolder();
        string copy = folder.Write("pst.json", Repository.Text("criteria/pst/1.0.0.json").Replace(": \"fail\"", ": \"pass\"", StringComparison.Ordinal));

        Assert.Equal(1, Sedcheck.Run("standards", "test", copy).Exit);
    }

    private static ExampleRun Run(string keys, string expectations) => ExampleRun.Of(Draft.Of(new(), "acme", CriteriaFile.From(
        NodeParser.Parse(FileOf(keys, $"{Questions}, 'examples': [{{ 'name': 'Plant', 'design': {DesignText}, {expectations} }}]"), "acme"), path: null)));
}

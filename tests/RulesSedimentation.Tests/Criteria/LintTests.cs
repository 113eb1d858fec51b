using System.Text;
using RulesSedimentation.Authoring;
using RulesSedimentation.Sources;
using static RulesSedimentation.Tests.Criteria.Sample;

namespace RulesSedimentation.Tests.Criteria;

/// <summary>Each file under Broken and Doubtful has one mistake, and its name starts with that mistake's code.</summary>
public class LintTests
{
    [Fact]
    public Task Each_broken_file_gets_one_error_and_a_check_refuses_it_with_the_same_words() => Verify(Messages("Broken", (path, lint) =>
    {
        InputError error = Assert.Single(lint.Errors);
        Sedcheck check = Sedcheck.Pipe(DesignText, "check", "-", "--standard", path);
        Assert.Equal((2, "", $"error: {error}\n"), (check.Exit, check.Output, check.Error));
        return error;
    }));

    [Fact]
    public Task Each_doubtful_file_loads_and_gets_one_warning() => Verify(Messages("Doubtful", (_, lint) =>
    {
        Assert.Empty(lint.Errors);
        return Assert.Single(lint.Warnings);
    }));

    [Theory]
    [InlineData("{ 'flow.average': { 'max': '1 MGD' } }", "{ 'flow.average': { 'above': '3785.411784 m3/d' } }")]
    [InlineData("{ 'flow.average': { 'above': '1 MGD' } }", "{ 'flow.average': { 'above': '5 MGD' } }")]
    [InlineData("{ 'tankCount': { 'max': 2 } }", "{ 'tankCount': { 'min': 3 } }")]
    [InlineData("{ 'shape': 'circular', 'flow.average': { 'max': '2 MGD' } }", "{ 'shape': 'square', 'flow.average': { 'min': '1 MGD' } }")]
    public void Separate_criteria_that_meet_exactly_or_nest_are_not_warned_of(string first, string second)
    {
        string file = File($"'criteria': [{Rule($"'when': {first}, 'fact': 'depth', 'min': '3 m'")}, {Rule($"'when': {second}, 'fact': 'depth', 'min': '4 m'", "y")}]");

        Assert.Empty(Lint.Of(Draft.Of(new(), "acme", RulesSedimentation.Criteria.CriteriaFile.From(NodeParser.Parse(file, "acme"), path: null))).Warnings);
    }

    private static string Messages(string folder, Func<string, Lint, InputError> only)
    {
        string root = Repository.PathOf($"tests/RulesSedimentation.Tests/Criteria/{folder}");
        var text = new StringBuilder();
        Assert.All(Directory.GetFiles(root, "*.json").Order(StringComparer.Ordinal), path =>
        {
            InputError fault = only(path, Lint.Of(Draft.Select(new(), [path])[0]));
            Assert.Equal(Path.GetFileName(path).Split('.')[0], fault.Code);
            text.Append(fault.ToString().Replace(root + Path.DirectorySeparatorChar, "", StringComparison.Ordinal)).Append('\n');
        });
        return text.ToString();
    }
}

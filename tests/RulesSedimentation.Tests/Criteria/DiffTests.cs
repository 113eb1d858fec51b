using RulesSedimentation.Authoring;
using static RulesSedimentation.Tests.Criteria.Sample;

namespace RulesSedimentation.Tests.Criteria;

public class DiffTests
{
    private const string Depth = "'fact': 'depth', 'min': '10 ft'";
    private const string Rate = "'fact': 'overflowRate', 'max': '40 m/d', ";
    private const string Time = "'fact': 'detentionTime', ";
    private const string Tiered = "'fact': 'depth', 'cases': [{ 'when': { 'flow.average': { 'max': 'EDGE' } }, 'min': '3 m' }, { 'min': '4 m' }]";

    [Theory]
    [InlineData(Depth, "'fact': 'depth', 'min': '3.048 m'", "")]
    [InlineData(Depth, "'fact': 'depth', 'min': '3.05 m'", "Tighter")]
    [InlineData(Depth, "'fact': 'depth', 'min': '3.0 m'", "Looser")]
    [InlineData(Depth, "'fact': 'depth', 'above': '10 ft'", "Tighter")]
    [InlineData(Depth, "'level': 'should', " + Depth, "Looser")]
    [InlineData(Depth, "'level': 'should', 'fact': 'depth', 'min': '12 ft'", "Changed")]
    [InlineData(Depth, "'fact': 'depth', 'min': ['10 ft', { 'limit': '12 ft', 'level': 'should' }]", "Tighter")]
    [InlineData(Depth, Depth + ", 'max': '20 ft'", "Added")]
    [InlineData(Depth, "'fact': 'width', 'min': '10 ft'", "Added Removed")]
    [InlineData(Depth, "'fact': 'depth', 'min': '= length / 10'", "Changed")]
    [InlineData(Depth, "'when': { 'a': true }, " + Depth, "Looser")]
    [InlineData(Depth, "'cases': [{ 'when': { 'a': true } }, { 'when': { 'a': false } }], " + Depth, "")]
    [InlineData(Depth, "'notSeen': 'A depth.'", "Changed")]
    [InlineData(Rate + "'at': 'average'", Rate + "'at': 'peakHour'", "Tighter")]
    [InlineData(Rate + "'at': 'average'", Rate + "'at': 'average', 'outOfService': 'largest'", "Tighter")]
    [InlineData(Rate + "'at': 'average'", Rate + "'at': 'average', 'returnSludge': 'return'", "Tighter")]
    [InlineData(Rate + "'at': 'average'", Rate + "'at': 'average', 'capacityFraction': '75 %'", "Looser")]
    [InlineData(Rate + "'at': 'average'", "'fact': 'overflowRate', 'max': '90 m/d', 'at': 'peakHour'", "Changed")]
    [InlineData(Time + "'min': '2 h', 'at': 'average'", Time + "'min': '2 h', 'at': 'maxDay'", "Tighter")]
    [InlineData(Time + "'max': '2 h', 'at': 'average'", Time + "'max': '2 h', 'at': 'maxDay'", "Looser")]
    [InlineData("'fact': 'solidsLoading', 'max': '9 kg/m2/h', 'at': 'average'", "'fact': 'solidsLoading', 'max': '9 kg/m2/h', 'at': 'average', 'returnSludge': 'return'", "")]
    [InlineData("'require': { 'a': true }", "'level': 'should', 'require': { 'a': true }", "Looser")]
    [InlineData("'anyOf': [{ " + Depth + " }, { 'require': { 'a': true } }]", "'anyOf': [{ 'require': { 'a': true } }, { 'fact': 'depth', 'min': '11 ft' }]", "Tighter")]
    public void A_change_is_ranked_by_meaning_whatever_the_ids_and_the_other_way_round_too(string old, string next, string kinds)
    {
        string reversed = kinds switch { "Tighter" => "Looser", "Looser" => "Tighter", "Added" => "Removed", _ => kinds };

        Assert.Equal(kinds, Kinds(FileOf(old), FileOf(next)));
        Assert.Equal(kinds, Kinds(FileOf(old), FileOf(next, id: "other")));
        Assert.Equal(reversed, Kinds(FileOf(next), FileOf(old)));
    }

    [Fact]
    public void Another_option_loosens_a_limit() => Assert.Equal("Looser", Kinds(FileOf(Depth), FileOf("'anyOf': [{ " + Depth + " }, { 'require': { 'a': true } }]")));

    [Fact]
    public void Lowering_the_edge_of_a_tier_tightens_the_plants_that_change_tier() =>
        Assert.Equal("Tighter", Kinds(FileOf(Tiered.Replace("EDGE", "2 MGD", StringComparison.Ordinal)), FileOf(Tiered.Replace("EDGE", "1 MGD", StringComparison.Ordinal))));

    [Fact]
    public void A_narrower_scope_names_a_design_that_is_no_longer_reached() => Assert.Equal(
        "service is secondary",
        Assert.Single(Diff(FileOf(Depth, "'appliesTo': { 'service': ['primary', 'secondary'] }"), FileOf(Depth, "'appliesTo': { 'service': 'primary' }")).Differences).Where);

    [Fact]
    public void A_limit_on_a_second_flow_is_added_and_the_first_is_left_alone() =>
        Assert.Equal("Added", Kinds(FileOf(Rate + "'at': 'average'"), File($"'criteria': [{Rule(Rate + "'at': 'average'")}, {Rule(Rate + "'at': 'peakHour'", "y")}]")));

    [Theory]
    [InlineData("'assume': { 'temperature': '20 C' }", "'assume': { 'temperature': '10 C' }", "Assumed temperature")]
    [InlineData("'assume': { 'temperature': '20 C' }", "'assume': { 'temperature': '68 F' }", "")]
    [InlineData("'facts': { 'f': { 'title': 'F', 'value': '= depth' } }", "'facts': { 'f': { 'title': 'F', 'value': '= width' } }", "The fact f")]
    public void What_the_limits_rest_on_is_compared_too(string old, string next, string subjects) =>
        Assert.Equal(subjects, string.Join(", ", Diff(FileOf(Depth, old), FileOf(Depth, next)).Redefinitions.Select(change => change.Subject)));

    private static StandardDiff Diff(string old, string next) => StandardDiff.Between(Load(old).ValueOrThrow(), Load(next).ValueOrThrow()).ValueOrThrow();

    private static string Kinds(string old, string next) => string.Join(' ', Diff(old, next).Differences.Select(difference => difference.Kind));
}

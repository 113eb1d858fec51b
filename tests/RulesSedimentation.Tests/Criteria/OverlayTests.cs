using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using static RulesSedimentation.Tests.Criteria.Sample;

namespace RulesSedimentation.Tests.Criteria;

public class OverlayTests
{
    private static readonly string State = File(
        $$"""
        {{Questions}}, 'partial': true, 'appliesTo': { 'service': 'primary' }, 'assume': { 'flow.maxDay': '1.5 x' }, 'criteria': [
          {{Rule("'fact': 'depth', 'min': '3 m', 'max': { 'limit': '6 m', 'level': 'should' }", "depth")}},
          {{Rule("'fact': 'overflowRate', 'at': 'maxDay', 'cases': [{ 'when': { 'a': false }, 'max': '90 m/d' }, { 'when': { 'a': true }, 'max': '70 m/d' }]", "rate")}},
          {{Rule("'anyOf': [{ 'fact': 'width', 'min': '4 m' }, { 'fact': 'length', 'min': '30 m' }]", "size")}},
          {{Rule("'notSeen': 'A weir limit.'", "weir")}} ]
        """,
        "state");

    [Fact]
    public void Overlays_stack_and_the_finding_says_who_changed_what_and_why()
    {
        Standard site = Library(
            State,
            File("'extends': ['state@1.0.0'], 'override': [{ 'criterion': 'state/depth', 'min': '3.5 m', 'reason': 'Cold' }]", "firm"),
            File("'extends': ['firm@1.0.0'], 'remove': [{ 'criterion': 'state/weir', 'reason': 'Done apart' }]", "office"),
            File("'extends': ['office@1.0.0'], 'override': [{ 'criterion': 'state/depth', 'above': '4 m', 'reason': 'Client' }]", "site")).Load("site").ValueOrThrow();
        CheckResult result = Check(site);

        Assert.Equal(Status.Fail, result.Of("state/depth").Status);
        Assert.EndsWith("Changed by firm@1.0.0 (min 3.5 m, was 3 m): Cold. Changed by site@1.0.0 (above 4 m, was min 3.5 m): Client.", result.Of("state/depth").Message, StringComparison.Ordinal);
        Assert.DoesNotContain(result.Findings, finding => finding.Criterion == "state/weir");
        Assert.Equal(new Alteration("office@1.0.0", "state/weir", "Done apart"), Assert.Single(site.Parts[0].Removed));
        Assert.True(site.IsPartial);
    }

    [Theory]
    [InlineData("depth", "'max': '3.9 m'", "", Status.Warn)]
    [InlineData("depth", "'max': '3.9 m', 'level': 'shall'", "", Status.Fail)]
    [InlineData("depth", "'level': 'should'", "depth=2 m", Status.Warn)]
    [InlineData("depth", "'unset': ['min']", "depth=2 m", Status.Pass)]
    [InlineData("depth", "'when': { 'shape': 'circular' }", "", Status.NotApplicable)]
    [InlineData("rate", "'max': '59 m/d'", "a=no", Status.Fail)]
    [InlineData("rate", "'max': '59 m/d'", "a=yes", Status.Fail)]
    [InlineData("rate", "'at': 'peakHour'", "a=yes", Status.Fail)]
    [InlineData("weir", "'unset': ['notSeen'], 'fact': 'weirLoading', 'at': 'average', 'max': '160 m3/m/d'", "", Status.Pass)]
    public void An_override_replaces_the_keys_that_it_gives(string id, string keys, string changes, Status status) =>
        Assert.Equal(status, Check(Firm($"'override': [{{ 'criterion': 'state/{id}', {keys}, 'reason': 'Ours' }}]"), changes).Of($"state/{id}").Status);

    [Fact]
    public void An_override_of_a_table_names_each_limit_that_it_replaced() => Assert.Contains(
        "(max 59 m/d, was 90 m/d or 70 m/d)", Check(Firm("'override': [{ 'criterion': 'state/rate', 'max': '59 m/d', 'reason': 'Ours' }]")).Of("state/rate").Message, StringComparison.Ordinal);

    [Fact]
    public void One_limit_cannot_replace_those_of_options_on_different_facts() => Assert.Equal(
        "override-unclear", Library(State).LoadText(File("'extends': ['state'], 'override': [{ 'criterion': 'state/size', 'min': '6 m', 'reason': 'Ours' }]"), "firm.json").Codes());

    [Fact]
    public void Raising_Virginias_launder_limit_cannot_turn_into_a_pass_on_weir_length() => Assert.Equal(
        "override-unclear", Load(File("'extends': ['us-va-water'], 'override': [{ 'criterion': 'us-va-water/weir-loading', 'max': '30000 gpd/ft', 'reason': 'Ours' }]")).Codes());

    [Theory]
    [InlineData("flow.maxDay")]
    [InlineData("Flow.max_day")]
    public void An_overlays_assumption_wins_however_it_is_spelled(string name) =>
        Assert.Equal(70, Check(Firm($"'assume': {{ '{name}': '1.75 x' }}"), "a=no").Of("state/rate").Value.Value, 1e-9);

    [Fact]
    public void An_added_criterion_does_not_make_another_kind_of_tank_look_covered() =>
        Assert.Equal(Verdict.NotCovered, Check(Firm($"'criteria': [{Rule("'fact': 'depth', 'min': '1 m'")}]"), "service=secondary").Verdict);

    [Theory]
    [InlineData("'notes': ['Same.']", "")]
    [InlineData("'remove': [{ 'criterion': 'state/weir', 'reason': 'No' }]", "repeated-id")]
    public void Two_parents_may_share_a_base_only_in_one_form(string second, string codes) => Assert.Equal(
        codes, Library(State, File("'extends': ['state']", "left"), File($"'extends': ['state'], {second}", "right"), File("'extends': ['left', 'right']", "top")).Load("top").Codes());

    [Theory]
    [InlineData(16, "")]
    [InlineData(17, "too-deep")]
    public void Layers_that_each_extend_all_before_them_do_not_multiply(int layers, string codes)
    {
        IEnumerable<string> files = Enumerable.Range(1, layers).Select(layer => File(
            $"'extends': [{string.Concat(Enumerable.Range(1, layer - 1).Reverse().Select(parent => $"'l{parent}', "))}'state'], 'criteria': [{Rule("'fact': 'depth', 'min': '1 m'")}]", $"l{layer}"));

        Assert.Equal(codes, Library([State, .. files]).Load($"l{layers}").Codes());
    }

    private static Standard Firm(string members) => Library(State).LoadText(File($"'extends': ['state@1.0.0'], {members}", "firm"), "firm.json").ValueOrThrow();
}

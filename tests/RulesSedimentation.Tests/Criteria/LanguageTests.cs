using RulesSedimentation.Checking;
using static RulesSedimentation.Checking.Status;

namespace RulesSedimentation.Tests.Criteria;

/// <summary>Each kind of criterion, with its answers given and missing.</summary>
public class LanguageTests
{
    private const string Circular = "length=; width=; shape=circular; diameter=20 m";
    private const string BySludge = "'fact': 'overflowRate', 'at': 'average', 'cases': [{ 'when': { 'a': false }, 'max': '50 m/d' }, { 'when': { 'a': true }, 'max': '30 m/d' }]";
    private const string Either = "'anyOf': [{ 'fact': 'speed', 'min': '1 ft/s' }, { 'require': { 'a': true } }]";
    private const string Tiers = "'fact': 'depth', 'cases': [{ 'when': { 'flow.average': { 'max': '1 MGD' } }, 'min': '3 m' }, { 'when': { 'flow.average': { 'above': '1 MGD' } }, 'min': '5 m' }]";

    [Theory]
    [InlineData("'fact': 'depth', 'min': '4 m'", "", Pass)]
    [InlineData("'fact': 'depth', 'above': '4 m'", "", Fail)]
    [InlineData("'fact': 'depth', 'max': '4000 mm'", "", Pass)]
    [InlineData("'fact': 'depth', 'below': '4 m'", "", Fail)]
    [InlineData("'fact': 'depth', 'min': '10 ft'", "depth=3.048 m", Pass)]
    [InlineData("'fact': 'depth', 'min': '10 ft'", "depth=3.0 m", Fail)]
    [InlineData("'fact': 'depth', 'min': '3 m'", "depth=", Unknown)]
    [InlineData("'checklist': true, 'fact': 'depth', 'min': '3 m'", "depth=", Review)]
    [InlineData("'checklist': true, 'fact': 'depth', 'min': '5 m'", "", Fail)]
    [InlineData("'level': 'should', 'fact': 'depth', 'min': '5 m'", "", Warn)]
    [InlineData("'level': 'typical', 'fact': 'depth', 'min': '5 m'", "", Note)]
    [InlineData("'fact': 'depth', 'min': ['3 m', { 'limit': '5 m', 'level': 'should' }]", "", Warn)]
    [InlineData("'fact': 'depth', 'min': ['3 m', { 'limit': '5 m', 'level': 'should' }]", "depth=2 m", Fail)]
    [InlineData("'fact': 'depth', 'min': '3 m', 'max': { 'limit': '3.5 m', 'level': 'typical' }", "", Note)]
    [InlineData("'fact': 'depth', 'min': '3 m', 'preferred': '9 m'", "", Pass)]
    [InlineData("'fact': 'depth', 'min': '= 0.1 * length'", "", Pass)]
    [InlineData("'fact': 'depth', 'min': '= max(0.11 * length, [2 m])'", "", Fail)]
    [InlineData("'fact': 'depth', 'min': '= speed * [1 s]'", "", Unknown)]
    [InlineData("'fact': 'depth', 'min': '= speed * [1 s]', 'max': '3 m'", "", Fail)]
    [InlineData("'fact': 'depth', 'min': '= length / 0'", "", Review)]
    [InlineData("'fact': 'width', 'min': '9 m'", Circular, NotApplicable)]
    [InlineData("'fact': 'overflowRate', 'at': 'maxDay', 'max': '99 m/d'", "", Unknown)]
    [InlineData("'fact': 'overflowRate', 'at': 'average', 'outOfService': 'largest', 'max': '999 m/d'", "count=1", Fail)]
    [InlineData("'require': { 'a': true }", "a=yes", Pass)]
    [InlineData("'require': { 'a': true }", "a=no", Fail)]
    [InlineData("'require': { 'a': true }", "", Unknown)]
    [InlineData("'forbid': { 'a': true }", "a=yes", Fail)]
    [InlineData("'forbid': { 'a': true }", "a=no", Pass)]
    [InlineData("'forbid': { 'a': true }", "", Unknown)]
    [InlineData("'review': 'Judge it.'", "", Review)]
    [InlineData("'notSeen': 'A limit exists.'", "", Review)]
    [InlineData("'when': { 'a': true }, 'fact': 'depth', 'min': '5 m'", "a=no", NotApplicable)]
    [InlineData("'when': { 'a': true }, 'fact': 'depth', 'min': '5 m'", "", Unknown)]
    [InlineData(BySludge, "a=no", Pass)]
    [InlineData(BySludge, "a=yes", Fail)]
    [InlineData(BySludge, "", Unknown)]
    [InlineData(BySludge, "flow.average=12000 m3/d", Pass)]
    [InlineData(BySludge, "flow.average=20001 m3/d", Fail)]
    [InlineData(Tiers, "flow.average=3785.411784 m3/d", Pass)]
    [InlineData(Tiers, "flow.average=3786 m3/d", Fail)]
    [InlineData("'fact': 'depth', 'cases': [{ 'when': { 'sewer': 'separate' }, 'min': '3 m' }]", "sewer=mixed", Review)]
    [InlineData("'fact': 'depth', 'cases': [{ 'when': { 'sewer': ['separate', 'mixed'] }, 'min': '3 m' }]", "", Unknown)]
    [InlineData("'fact': 'depth', 'cases': [{ 'when': { 'a': true }, 'exempt': 'Not here.' }, { 'min': '5 m' }]", "a=yes", NotApplicable)]
    [InlineData("'fact': 'depth', 'cases': [{ 'when': { 'a': true }, 'exempt': 'Not here.' }, { 'min': '5 m' }]", "a=no", Fail)]
    [InlineData("'fact': 'depth', 'min': '5 m', 'cases': [{ 'when': { 'a': true }, 'above': '3 m' }, { 'level': 'should' }]", "a=yes", Pass)]
    [InlineData("'fact': 'depth', 'min': '5 m', 'cases': [{ 'when': { 'a': true }, 'above': '3 m' }, { 'level': 'should' }]", "a=no", Warn)]
    [InlineData("'fact': 'depth', 'cases': [{ 'when': { 'speed': { 'given': false } }, 'min': '3 m' }, { 'when': { 'speed': { 'max': '1 m/s' } }, 'min': '5 m' }]", "", Pass)]
    [InlineData("'fact': 'depth', 'cases': [{ 'when': { 'diameter': { 'max': '30 m' } }, 'min': '5 m' }, { 'when': { 'length': { 'max': '60 m' } }, 'min': '3 m' }]", Circular, Fail)]
    [InlineData("'fact': 'depth', 'cases': [{ 'when': { 'a': true }, 'min': '5 m' }, { 'cases': [{ 'when': { 'a': false }, 'min': '3 m' }, { 'when': { 'a': true, 'b': true }, 'min': '6 m' }, { 'when': { 'a': true }, 'min': '7 m' }] }]", "a=no", Pass)]
    [InlineData(Either, "speed=0.31 m/s", Pass)]
    [InlineData(Either, "a=yes", Pass)]
    [InlineData(Either, "speed=0.3 m/s", Unknown)]
    [InlineData(Either, "a=no", Unknown)]
    [InlineData(Either, "speed=0.3 m/s; a=no", Fail)]
    [InlineData("'fact': 'depth', 'anyOf': [{ 'min': '5 m' }, { 'when': { 'a': true }, 'min': '3 m' }]", "", Unknown)]
    [InlineData("'fact': 'depth', 'anyOf': [{ 'min': '5 m' }, { 'when': { 'a': true }, 'min': '3 m' }]", "a=no", Fail)]
    public void A_criterion_gives_the_status_that_the_manual_says(string keys, string changes, Status status) => Assert.Equal(status, Sample.Judge(keys, changes).Status);

    [Theory]
    [InlineData("{ 'a': true, 'b': true }", "TFU FFF UFU")]
    [InlineData("{ 'all': [{ 'a': true }, { 'b': true }] }", "TFU FFF UFU")]
    [InlineData("{ 'any': [{ 'a': true }, { 'b': true }] }", "TTT TFU TUU")]
    [InlineData("{ 'not': { 'a': true } }", "FFF TTT UUU")]
    [InlineData("{ 'not': { 'any': [{ 'a': true }, { 'b': true }] } }", "FFF FTU FUU")]
    [InlineData("{ 'a': { 'given': true }, 'b': { 'given': false } }", "FFT FFT FFF")]
    public void Conditions_follow_three_valued_logic(string condition, string table)
    {
        static string[] Answers(string name) => [$"{name}=yes", $"{name}=no", ""];
        char Truth(string changes) => Sample.Judge($"'require': {condition}", changes).Status switch { Pass => 'T', Fail => 'F', Unknown => 'U', _ => '?' };

        Assert.Equal(table, string.Join(' ', Answers("a").Select(a => string.Concat(Answers("b").Select(b => Truth($"{a};{b}"))))));
    }

    [Theory]
    [InlineData("{ 'shape': ['square', 'rectangular'] }", Pass)]
    [InlineData("{ 'sewer': ['separate', 'combined', 'mixed'] }", Pass)]
    [InlineData("{ 'count': 2 }", Pass)]
    [InlineData("{ 'flow.average': { 'above': '1 MGD', 'below': '16000 m3/d' } }", Fail)]
    [InlineData("{ 'overflowRate': { 'at': 'peakHour', 'min': '80 m/d', 'max': '80 m/d' } }", Pass)]
    [InlineData("{ '= width / depth': { 'above': 1.2, 'below': 1.3 } }", Pass)]
    [InlineData("{ 'diameter': { 'min': '1 m' } }", Fail)]
    public void A_condition_can_test_a_choice_a_range_or_a_formula(string condition, Status status) => Assert.Equal(status, Sample.Judge($"'require': {condition}").Status);

    [Theory]
    [InlineData("'at': 'average'", "", 40)]
    [InlineData("'at': 'peakHour'", "", 80)]
    [InlineData("'at': 'average', 'returnSludge': 'return'", "flow.return=50 %", 60)]
    [InlineData("'at': 'average', 'returnSludge': 'maxReturn'", "flow.return=50 %; flow.maxReturn=100 %", 80)]
    [InlineData("'at': 'peakHour', 'outOfService': 'largest'", "", 160)]
    [InlineData("'at': 'peakHour', 'outOfService': 'largest'", "count=3; standby=1", 80)]
    [InlineData("'at': 'peakHour', 'outOfService': 'largest', 'capacityFraction': '75 %'", "", 120)]
    [InlineData("'at': 'average', 'capacityFraction': '50 %', 'returnSludge': 'return'", "flow.return=50 %", 40)]
    public void Each_criterion_has_its_own_flow_basis(string basis, string changes, double overflowRate) =>
        Assert.Equal(overflowRate, Sample.Judge($"'fact': 'overflowRate', 'max': '999 m/d', {basis}", changes).Value.Value, 1e-9);

    [Fact]
    public void An_exception_still_fails_and_the_finding_names_the_route_and_the_reading()
    {
        Finding finding = Sample.Judge("'fact': 'depth', 'min': '5 m', 'approval': 'Ask the agency', 'reading': 'Depth is at the wall'");

        Assert.Equal(Fail, finding.Status);
        Assert.Contains("Exception: Ask the agency. Reading: Depth is at the wall.", finding.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("shall", Verdict.NeedsReview)]
    [InlineData("should", Verdict.Compliant)]
    public void An_unseen_clause_counts_at_its_own_level(string level, Verdict verdict)
    {
        string file = Sample.File($"'partial': true, 'criteria': [{Sample.Rule("'fact': 'depth', 'min': '3 m'")}, {Sample.Rule($"'level': '{level}', 'notSeen': 'More.'", "y")}]");

        Assert.Equal(verdict, Sample.Check(Sample.Load(file).ValueOrThrow()).Verdict);
    }
}

using RulesSedimentation.Checking;

namespace RulesSedimentation.Tests.Criteria;

/// <summary>Formulas, a standard's own facts and its assumptions.</summary>
public class FormulaTests
{
    private const string Table = "'facts': { 'f': { 'title': 'F', 'table': { 'of': 'depth', 'rows': [['2 m', 10], ['3 m', 20], ['5 m', 60]]";
    private const string Span = "'facts': { 'f': { 'title': 'F', 'cases': [{ 'when': { 'a': true }, 'value': '= length' }, { 'when': { 'b': true }, 'value': '10 ft' }] } }, " + Sample.Questions;

    [Theory]
    [InlineData("2 + 3 * 4", 14)]
    [InlineData("(2 + 3) * 4", 20)]
    [InlineData("10 - 4 - 3", 3)]
    [InlineData("24 / 4 / 2", 3)]
    [InlineData("2 ^ 3 ^ 2", 512)]
    [InlineData("-2 ^ 2", -4)]
    [InlineData("2 ^ -1", 0.5)]
    [InlineData("3 - -1e-1", 3.1)]
    [InlineData("depth / [1 ft]", 13.123359580052492)]
    [InlineData("sqrt(surfaceArea * 2) / width", 4)]
    [InlineData("(volume * 10) ^ (1 / 3) / depth", 5)]
    [InlineData("cbrt(volume * 10) / depth", 5)]
    [InlineData("MAX(1, abs(-7), min(9, 8))", 8)]
    [InlineData("ln(exp(2)) + log10(1000)", 5)]
    [InlineData("sin([30 deg]) + cos([60 deg]) + tan(atan(2))", 3)]
    [InlineData("pi", 3.141592653589793)]
    [InlineData("overflowRate@peakHour / overflowRate@average", 2)]
    [InlineData("tankFlow@average / [1 m3/d]", 8000)]
    public void A_formula_is_worked_out_as_on_a_calculator(string formula, double value) =>
        Assert.Equal(value, Sample.Judge($"'value': '= {formula}', 'max': 1").Value.Value, 1e-9);

    [Theory]
    [InlineData("1 +", "bad-formula")]
    [InlineData("2 depth", "bad-formula")]
    [InlineData("(1", "bad-formula")]
    [InlineData("1.2.3", "bad-formula")]
    [InlineData("1e999", "bad-formula")]
    [InlineData("min()", "bad-formula")]
    [InlineData("sqrt(1,5)", "bad-formula")]
    [InlineData("System.Environment.Exit(1)", "bad-formula")]
    [InlineData("depth + 1", "wrong-dimension")]
    [InlineData("sqrt(depth)", "wrong-dimension")]
    [InlineData("2 ^ depth", "wrong-dimension")]
    [InlineData("sin(1)", "wrong-dimension")]
    [InlineData("max(depth, volume)", "wrong-dimension")]
    [InlineData("[3 parsnips]", "bad-quantity")]
    [InlineData("overflowRate@noon", "unknown-choice")]
    [InlineData("a + 1", "not-a-number")]
    public void A_formula_that_makes_no_sense_is_refused_when_the_file_loads(string formula, string code) =>
        Assert.Equal(code, Sample.Load(Sample.FileOf($"'value': '= {formula}', 'max': 1")).Codes());

    [Theory]
    [InlineData(Table + " } } }", "", 40.0)]
    [InlineData(Table + " } } }", "depth=2 m", 10.0)]
    [InlineData(Table + " } } }", "depth=2.5 m", 15.0)]
    [InlineData(Table + " } } }", "depth=5 m", 60.0)]
    [InlineData(Table + ", 'outside': 'nearest' } } }", "depth=9 m", 60.0)]
    [InlineData(Table + ", 'outside': 'nearest' } } }", "depth=1 m", 10.0)]
    [InlineData(Span, "a=yes", 40.0)]
    [InlineData(Span, "a=no; b=yes", 3.048)]
    [InlineData("'facts': { 'f': { 'title': 'F', 'value': '= g * 2' }, 'g': { 'title': 'G', 'value': '= length / width' } }", "", 16.0)]
    public void A_standard_defines_facts_of_its_own(string facts, string changes, double value) =>
        Assert.Equal(value, Sample.Judge("'fact': 'f', 'max': '= f'", changes, facts).Value.Value, 1e-9);

    [Theory]
    [InlineData(Table + " } } }", "depth=5.1 m", Status.Review)]
    [InlineData(Table + " } } }", "depth=", Status.Unknown)]
    [InlineData(Span, "b=yes", Status.Unknown)]
    [InlineData(Span, "a=no; b=no", Status.Review)]
    public void A_fact_with_no_value_never_passes(string facts, string changes, Status status) => Assert.Equal(status, Sample.Judge("'fact': 'f', 'max': '= f'", changes, facts).Status);

    [Theory]
    [InlineData("1.5 x", "", 60, 1)]
    [InlineData("= flow.average * 1.25", "", 50, 1)]
    [InlineData("1.5 x", "flow.maxDay=1.1 x", 44, 0)]
    public void An_assumption_fills_only_what_the_design_leaves_out(string assumed, string changes, double overflowRate, int counted)
    {
        string file = Sample.FileOf("'fact': 'overflowRate', 'at': 'maxDay', 'max': '99 m/d'", $"'assume': {{ 'flow.maxDay': '{assumed}' }}");
        CheckResult result = Sample.Check(Sample.Load(file).ValueOrThrow(), changes);

        Assert.Equal(overflowRate, result.Of("acme/x").Value.Value, 1e-9);
        Assert.Equal(counted, result.Counts.Assumed);
    }
}

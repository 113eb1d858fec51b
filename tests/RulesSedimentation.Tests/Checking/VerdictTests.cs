using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using static RulesSedimentation.Tests.Samples;

namespace RulesSedimentation.Tests.Checking;

/// <summary>The sample's tanks are 4 m deep, load 40 m3/m2/d, and give no freeboard.</summary>
public class VerdictTests
{
    private const string Met = "'fact':'depth','min':'3 m'";
    private const string Missed = "'fact':'depth','min':'5 m'";
    private const string Unknown = "'fact':'freeboard','min':'0.3 m'";
    private const string Review = "'review':'Look at it.'";
    private const string Elsewhere = "'when':{'service':'secondary'}," + Missed;
    private const string Shall = "'level':'shall',";
    private const string Should = "'level':'should',";
    private const string Typical = "'level':'typical',";
    private const string Asks = "'attributes':{'mixed':{'question':'Q','type':'yes-no'}}";

    [Theory]
    [InlineData(Verdict.Compliant, Verdict.Compliant, Shall + Met, Typical + Missed)]
    [InlineData(Verdict.Noncompliant, Verdict.Noncompliant, Shall + Missed, Shall + Unknown, Shall + Review)]
    [InlineData(Verdict.Compliant, Verdict.Noncompliant, Shall + Met, Should + Missed)]
    [InlineData(Verdict.NotCovered, Verdict.NotCovered, Shall + Elsewhere, Typical + Met, Typical + Unknown)]
    [InlineData(Verdict.Incomplete, Verdict.Incomplete, Shall + Met, Shall + Unknown, Shall + Review)]
    [InlineData(Verdict.Incomplete, Verdict.Incomplete, Should + Unknown, Typical + Met)]
    [InlineData(Verdict.Compliant, Verdict.Incomplete, Shall + Met, Should + Unknown)]
    [InlineData(Verdict.NeedsReview, Verdict.NeedsReview, Shall + Met, Shall + Review)]
    [InlineData(Verdict.NeedsReview, Verdict.Incomplete, Should + Unknown, Should + Review)]
    [InlineData(Verdict.Compliant, Verdict.NeedsReview, Shall + Met, Should + Review)]
    [InlineData(Verdict.NeedsReview, Verdict.NeedsReview, Shall + Met, Shall + "'checklist':true," + Unknown)]
    public void The_first_verdict_that_applies_is_given(Verdict ordinary, Verdict strict, params string[] criteria)
    {
        Standard standard = Standard(null, criteria);

        Assert.Equal((ordinary, strict), (Check(DesignText(), standard).Verdict, Check(DesignText(), standard, strict: true).Verdict));
    }

    [Fact]
    public void An_assumption_is_shown_and_counted_and_makes_a_strict_check_incomplete()
    {
        Standard standard = Standard("'assume':{'temperature':'20 C','freeboard':'1 m'}", Shall + "'fact':'reynolds','at':'average','below':20000");
        CheckResult assumed = Check(DesignText(), standard, strict: true);

        Assert.Equal((Verdict.Incomplete, 1), (assumed.Verdict, assumed.Counts.Assumed));
        Assert.Contains(assumed.Findings[0].Detail.Trace.LeanedOn, reliance => reliance is { Field: "temperature", Value: "20 C" });
        Assert.Equal(Verdict.Compliant, Check(DesignText(more: "'temperature':'10 C'"), standard, strict: true).Verdict);
    }

    [Fact]
    public void An_assumption_behind_a_limit_is_counted_even_when_the_value_is_missing() =>
        Assert.Equal(1, Check(DesignText(), Standard("'assume':{'influent.tss':'200 mg/L'}", Shall + "'fact':'influent.bod','max':'= influent.tss'")).Counts.Assumed);

    [Theory]
    [InlineData("'min':'4 m'", Status.Pass)]
    [InlineData("'min':'4.000000003 m'", Status.Pass)]
    [InlineData("'min':'4.000000005 m'", Status.Fail)]
    [InlineData("'above':'4 m'", Status.Fail)]
    [InlineData("'max':'400 cm'", Status.Pass)]
    [InlineData("'below':'4.000000003 m'", Status.Fail)]
    public void Limits_include_or_exclude_their_end_to_one_part_in_a_billion(string limit, Status status) =>
        Assert.Equal(status, Check(DesignText(), Standard(null, Shall + "'fact':'depth'," + limit)).Findings[0].Status);

    [Theory]
    [InlineData("50", "45", Status.Pass, Level.Shall)]
    [InlineData("39", "35", Status.Fail, Level.Shall)]
    [InlineData("50", "35", Status.Unknown, Level.Shall)]
    public void A_missing_answer_matters_only_if_it_could_change_the_outcome(string ifNo, string ifYes, Status status, Level level)
    {
        Finding finding = Check(DesignText(), Standard(Asks, Shall
            + $"'fact':'overflowRate','at':'average','cases':[{{'when':{{'mixed':false}},'max':'{ifNo} m/d'}},{{'when':{{'mixed':true}},'max':'{ifYes} m/d'}}]")).Findings[0];

        Assert.Equal((status, level), (finding.Status, finding.Level));
        Assert.Equal(status == Status.Unknown ? ["attributes.mixed"] : [], finding.Missing);
        Assert.Equal(status switch { Status.Pass => 45, Status.Fail => 39, _ => null }, finding.Max is { } max ? Math.Round(max, 6) : null as double?);
    }

    [Fact]
    public void A_table_with_no_row_for_one_possible_answer_does_not_pass()
    {
        Standard standard = Standard(Asks, Shall + "'fact':'depth','cases':[{'when':{'mixed':false},'min':'3 m'}]");

        Assert.Equal(Status.Unknown, Check(DesignText(), standard).Findings[0].Status);
        Assert.Equal(Status.Review, Check(DesignText(more: "'attributes':{'mixed':true}"), standard).Findings[0].Status);
    }

    [Fact]
    public void A_last_row_that_no_answer_can_reach_does_not_make_a_finding_unknown()
    {
        const string Rows = "'fact':'depth','cases':[{'when':{'mixed':false},'min':'3 m'},{'when':{'mixed':true},'min':'3.5 m'},{'review':'Other tanks.'}]";

        Assert.Equal(Status.Pass, Check(DesignText(), Standard(Asks, Shall + Rows)).Findings[0].Status);
    }

    [Fact]
    public void A_pass_on_a_criterion_that_might_not_apply_does_not_alone_earn_a_verdict()
    {
        const string Conditional = Shall + "'when':{'mixed':true}," + Met;
        CheckResult alone = Check(DesignText(), Standard(Asks, Conditional));

        Assert.Equal((Verdict.Incomplete, "attributes.mixed"), (alone.Verdict, Assert.Single(alone.Findings[0].Missing)));
        Assert.Equal(Verdict.Compliant, Check(DesignText(), Standard(Asks, Conditional, Shall + Met)).Verdict);
        Assert.Equal(Verdict.Incomplete, Check(DesignText(), Standard(Asks, Shall + "'when':{'mixed':true}," + Missed, Shall + Met)).Verdict);
    }

    [Fact]
    public void With_no_tank_left_the_criterion_is_not_met()
    {
        Standard standard = Standard(null, Shall + "'fact':'overflowRate','at':'average','outOfService':'largest','max':'1000 m/d'");

        Assert.Equal(Verdict.Noncompliant, Check(DesignText(TwoTanks.Replace("'count':2", "'count':1")), standard).Verdict);
        Assert.Equal(80, Check(DesignText(), standard).Findings[0].Value.Value, 1e-9);
    }

    [Fact]
    public void Twin_groups_and_twin_designs_each_get_their_findings()
    {
        var checker = new Checker(Standard(null, Shall + Met, Shall + "'fact':'tankCount','min':2"));
        var design = Design(DesignText($"{TwoTanks},{TwoTanks}"));

        CheckResult[] results = [.. checker.CheckAll(Enumerable.Repeat(design, 150))];

        Assert.Equal(150, results.Length);
        Assert.All(results, result => Assert.Equal([("t/c0", "1"), ("t/c0", "2"), ("t/c1", null)], result.Findings.Select(finding => (finding.Criterion, finding.Tank))));
    }

    [Fact]
    public void A_limit_with_no_method_for_the_shape_is_left_to_review()
    {
        CheckResult result = Check(
            DesignText("{'count':2,'shape':'circular','diameter':'20 m','depth':'4 m'}"),
            Standard(null, Shall + Met, Shall + "'fact':'horizontalVelocity','at':'average','max':'1 m/s'", Shall + "'fact':'lengthToWidth','min':4"));

        Assert.Equal([Status.Pass, Status.Review, Status.NotApplicable], result.Findings.Select(finding => finding.Status));
    }

    [Theory]
    [InlineData(TwoTanks, "'average':'16.000 m3/d'", null, "input/low-overflow-rate", "input/long-detention")]
    [InlineData(TwoTanks, "'average':'700 m3/d'", null, "input/long-detention")]
    [InlineData(TwoTanks, "'average':'16000 m3/d'", "'attributes':{'mixd':true}", "input/attribute-mixed")]
    [InlineData(TwoTanks, "'average':'16000 m3/d'", "'attributes':{'mixed':false,'mixd':true}", "input/attribute-mixed")]
    [InlineData(TwoTanks, "'average':'16000 m3/d'", "'sludge':{'mlss':'9.000 mg/L'}", "input/low-mlss")]
    [InlineData(TwoTanks, "'average':'16000 m3/d','return':'0 %','maxReturn':'20.000 m3/d'", null, "input/low-max-return")]
    [InlineData(TwoTanks, "'average':'16000 m3/d'", "'temperature':'50 C'", "input/hot-water")]
    [InlineData("{'count':1,'shape':'rectangular','depth':'4 m'}", "'average':'43.200 m3/d'", "'settler':{'angle':'55 deg','spacing':'50 mm','length':'2 m','area':'50 m2'}", "input/low-plate-loading")]
    [InlineData(TwoTanks + ",{'count':1,'shape':'square','length':'9 m','depth':'1 m'}", "'average':'16000 m3/d'", null, "input/uncovered-tank")]
    public void Doubtful_input_keeps_a_design_from_complying(string tanks, string flow, string? more, params string[] expected)
    {
        CheckResult result = Check(DesignText(tanks, flow, more), Standard(Asks + ",'appliesTo':{'shape':'rectangular'}", Shall + Met));

        Assert.Equal(Verdict.NeedsReview, result.Verdict);
        Assert.Equal(expected, result.Findings.Where(finding => finding.Status == Status.Review).Select(finding => finding.Criterion));
    }

    [Fact]
    public void An_answer_that_is_not_asked_is_ignored_and_one_of_the_wrong_kind_is_an_error()
    {
        Standard standard = Standard(Asks, Shall + Met);
        CheckResult wrong = Check(DesignText(more: "'attributes':{'mixed':'maybe'}"), standard);

        Assert.Equal(Verdict.Compliant, Check(DesignText(more: "'attributes':{'sewerType':'combined'}"), standard).Verdict);
        Assert.Equal((Verdict.Incomplete, "attributes.mixed"), (wrong.Verdict, Assert.Single(wrong.Errors).Field));
    }
}

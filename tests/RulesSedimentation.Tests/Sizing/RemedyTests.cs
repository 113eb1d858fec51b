using RulesSedimentation.Checking;
using static RulesSedimentation.Tests.Sizing.Make;

namespace RulesSedimentation.Tests.Sizing;

public sealed class RemedyTests
{
    private const string Flow = "'average':'16000 m3/d','peakHour':'2 x'";
    private const string Box = "'count':2,'shape':'rectangular','length':'40 m','width':'5 m','depth':'4 m','weirLength':'50 m'";
    private const string Weir = "'level':'shall','fact':'weirLoading','at':'average','max':'90 m3/m/d'";
    private const string Overflow = "'level':'shall','fact':'overflowRate','at':'average','max':'30 m3/m2/d'";

    // One tank takes 8000 m3/d. At 30 m3/m2/d that needs 266.67 m2; at 90 m3/m/d, 88.89 m of weir.
    [Theory]
    [InlineData(Box, Overflow, "tanks[0].length=53.4 m|tanks[0].width=6.7 m|tanks[0].count=3")]
    [InlineData(Box, Weir, "tanks[0].weirLength=88.9 m|tanks[0].count=4")]
    [InlineData(Box, "'level':'shall','fact':'weirLoading','at':'average','below':'100 m3/m/d'", "tanks[0].weirLength=80.1 m|tanks[0].count=4")]
    [InlineData(Box, "'level':'shall','fact':'depth','max':'3.55 m'", "tanks[0].depth=3.5 m")]
    [InlineData(Box, "'level':'shall','require':{'depth':{'min':'4.25 m'}}", "tanks[0].depth=4.3 m")]
    [InlineData(Box + ",'floorSlope':'0 %'", "'level':'shall','fact':'floorSlope','min':'1:300'", "tanks[0].floorSlope=0.35 %")]
    [InlineData(Box + ",'sludgeRemoval':'manual'", "'level':'shall','require':{'sludgeRemoval':'mechanical'}", "tanks[0].sludgeRemoval=mechanical")]
    [InlineData("'count':2,'shape':'circular','diameter':'50 ft','depth':'12 ft'", Overflow, "tanks[0].diameter=60.5 ft|tanks[0].count=3")]
    [InlineData("'count':2,'shape':'circular','area':'200 m2'", Overflow, "tanks[0].area=266.7 m2|tanks[0].count=3")]
    [InlineData("'count':2,'shape':'square','length':'15 m','width':'15 m'", Overflow, "tanks[0].width=16.4 m, tanks[0].length=16.4 m|tanks[0].count=3")]
    [InlineData("'count':2,'shape':'circular','diameter':'20 m','weir':'peripheral'", Weir, "tanks[0].weir=launders, tanks[0].weirLength=88.9 m|tanks[0].diameter=28.3 m|tanks[0].count=3")]
    [InlineData("'count':1,'shape':'circular','diameter':'30 m'", Overflow + ",'outOfService':'largest'", "tanks[0].count=2")]
    public void The_smallest_changes_are_buildable_and_in_the_designs_units(string tank, string criterion, string expected)
    {
        CheckResult result = Advised(Text("primary", Flow, tank), new(Samples.Standard(null, criterion)));

        Assert.Equal(expected.Split('|').Order(), Remedies(result.Findings[0].Advice).Order());
    }

    [Fact]
    public void A_change_that_would_break_another_requirement_brings_the_change_that_keeps_it()
    {
        var checker = new Checker(Samples.Standard(null, "'level':'shall','fact':'depth','min':'5 m'", "'level':'shall','fact':'lengthToDepth','min':10"));

        Assert.Equal(["tanks[0].length=50 m, tanks[0].depth=5 m"], Remedies(Advised(Text("primary", Flow, Box), checker).Findings[0].Advice));
    }

    [Fact]
    public void Baffled_channels_mend_the_Froude_number()
    {
        // 0.00584 m/s needs R under 0.348 m, so lanes under 0.764 m: 17 of them in 12.7 m.
        string json = Text("clarification", "'average':'100000 m3/d','maxDay':'1.5 x'", "'count':4,'shape':'rectangular','length':'63.5 m','width':'12.7 m','depth':'3.9 m','weirLength':'90 m'");
        var checker = new Checker(Samples.Standard(
            null, "'level':'shall','fact':'froude','at':'average','above':1e-5", "'level':'shall','fact':'horizontalVelocity','at':'average','max':'0.006 m/s'"));

        Assert.Contains("tanks[0].channels=17", Remedies(Advised(json, checker).Findings[0].Advice));
    }

    [Fact]
    public void A_remedy_meets_every_row_that_a_missing_answer_leaves_possible()
    {
        CheckResult result = Advised(Text("primary", "'average':'24000 m3/d','equalized':true", Box), Checker("pst"));

        // 12000 m3/d at the 32 m3/m2/d of a tank that receives waste sludge.
        Assert.Contains("tanks[0].length=75 m", Remedies(result.Findings.Single(finding => finding.Criterion == "pst/overflow-average").Advice));
    }

    [Fact]
    public void A_change_that_only_turns_a_failure_into_an_unknown_is_no_remedy()
    {
        string tiers = "'level':'shall','cases':[{'when':{'depth':{'below':'5 m'}},'fact':'depth','min':'5 m'},{'fact':'freeboard','min':'1 m'}]";

        Advice advice = Advised(Text("primary", Flow, Box), new(Samples.Standard(null, tiers))).Findings[0].Advice;

        Assert.Empty(advice.Remedies);
        Assert.EndsWith("depth 5 m it no longer fails, but needs tanks[0].freeboard.", advice.Remark, StringComparison.Ordinal);
    }

    [Fact]
    public void A_recommendation_is_not_met_by_failing_a_requirement_further()
    {
        var checker = new Checker(Samples.Standard(null, "'level':'should','fact':'volume','max':'600 m3'", "'level':'shall','fact':'length','min':'50 m'"));

        Assert.Equal(["tanks[0].depth=3 m", "tanks[0].width=3.7 m"], Remedies(Advised(Text("primary", Flow, Box), checker).Findings[0].Advice));
    }

    [Fact]
    public void What_the_design_declares_gets_a_reason_and_no_remedy()
    {
        var checker = new Checker(Samples.Standard(null, "'level':'shall','fact':'sludge.mlss','max':'3000 mg/L'", Overflow));

        CheckResult result = Advised(Text("secondary", Flow, Box, "'sludge':{'mlss':'4000 mg/L'}"), checker);

        Assert.Equal((0, 0), (result.Findings[0].Advice.Remedies.Count, result.Advice.Remedies.Count));
        Assert.Contains("sludge.mlss", result.Findings[0].Advice.Remark, StringComparison.Ordinal);
        Assert.Equal("No change of size is enough, since none bears on: C.", result.Advice.Remark);
    }

    [Fact]
    public void The_whole_design_gets_one_set_of_changes_and_what_stays_unknown_is_said()
    {
        var checker = new Checker(Samples.Standard(null, "'level':'shall','fact':'depth','min':'4.5 m'", Weir, "'level':'shall','fact':'freeboard','min':'0.3 m'"));

        Advice whole = Advised(Text("primary", Flow, Box), checker).Advice;

        Assert.Equal(["tanks[0].depth=4.5 m, tanks[0].weirLength=88.9 m"], Remedies(whole));
        Assert.Equal("The verdict is then incomplete. Still unknown, for want of tanks[0].freeboard.", whole.Remark);
    }

    [Theory]
    [InlineData(false, "tanks[0].depth=4.5 m", "That leaves a warning: C.")]
    [InlineData(true, "tanks[0].depth=5 m", null)]
    public void A_strict_remedy_meets_the_recommendation_too(bool strict, string expected, string? remark)
    {
        var checker = new Checker(Samples.Standard(null, "'level':'shall','fact':'depth','min':['4.5 m',{'limit':'5 m','level':'should'}]"), strict);

        Advice advice = Advised(Text("primary", Flow, Box), checker).Findings[0].Advice;

        Assert.Equal((expected, remark), (Remedies(advice).Single(), advice.Remark));
    }

    [Theory]
    [InlineData("weir length 20 m", true, "text")]
    [InlineData("weir length 20 m", false, "text", "--no-remedies")]
    [InlineData("\"remedies\"", false, "json")]
    [InlineData("\"field\": \"tanks[0].weirLength\"", true, "json", "--remedies")]
    public void Reports_for_people_carry_remedies_and_others_only_when_asked(string sought, bool present, params string[] format)
    {
        var run = Sedcheck.Run(["check", Repository.PathOf("examples/sizing/overloaded-primary.json"), "--format", .. format]);

        Assert.Equal((1, present), (run.Exit, run.Output.Contains(sought, StringComparison.Ordinal)));
    }

    [Fact]
    public void With_many_groups_each_finding_has_remedies_and_the_whole_a_reason()
    {
        string json = Text("primary", "'average':'120000 m3/d'", string.Join("},{", Enumerable.Repeat(Box, 9)));

        CheckResult result = Advised(json, new(Samples.Standard(null, Weir)));

        Assert.All(result.Findings, finding => Assert.Contains(FormattableString.Invariant($"tanks[{finding.TankIndex}].weirLength=74.1 m"), Remedies(finding.Advice)));
        Assert.Contains("up to 8 tank groups", result.Advice.Remark, StringComparison.Ordinal);
    }
}

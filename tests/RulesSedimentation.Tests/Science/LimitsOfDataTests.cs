using RulesSedimentation.Checking;
using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Inputs;
using RulesSedimentation.Sources;
using RulesSedimentation.Tests.Physics;
using static RulesSedimentation.Tests.Samples;
using static RulesSedimentation.Tests.Science.LabDesigns;

namespace RulesSedimentation.Tests.Science;

/// <summary>What is refused, what is unknown, and what the reader is told.</summary>
public class LimitsOfDataTests
{
    private const string Flows = "'average':'1000 m3/h','return':'500 m3/h'";

    public static TheoryData<string, string, string> Faults => new()
    {
        { ColumnData.Replace("94 %", "104 %"), "settling.column.samples[5].collected", "at most 100 %" },
        { ColumnData.Replace("77 %", "47 %"), "settling.column.samples[4].collected", "cumulative curve falls" },
        { ColumnData.Replace("'collected':'77 %'", "'mass':'77 mg'"), "settling.column.samples[4].collected", "no value for collected" },
        { ColumnData.Replace("'30 min'", "30"), "settling.column.samples[4].time", "has no unit" },
        { ColumnData.Replace("'time':'5", "'tiem':'5"), "settling.column.samples[0].tiem", "Did you mean \"time\"" },
        { ColumnData.Replace(Shares, Rows("time", "min", "collected", "%", 5, 4)), "settling.column.samples", "Too few" },
        { ColumnData.Replace(Shares, "[]"), "settling.column.samples", "Too few" },
        { ColumnData.Replace(Shares, "7"), "settling.column.samples", "list of rows" },
        { ColumnData.Replace(Shares, Masses + ",'totalMass':'200 mg'"), "settling.column.samples[5].mass", "over 100 %" },
        { ColumnData.Replace(Shares, Masses.Replace("186", "86")), "settling.column.samples[4].mass", "cumulative curve falls" },
        { ColumnData.Replace("{'column'", "{'overflowFactor':0.7,'column'"), "settling.overflowFactor", "for a flocculent test" },
        { ColumnData.Replace("{'column'", $"{{'sizeDistribution':{Sizes},'column'"), "settling.column.samples", "already given" },
        { SizeAnalysis.Replace("93 %", "63 %"), "settling.sizeDistribution[4].coarser", "cumulative curve falls" },
        { SizeAnalysis.Replace(Sizes, Rows("diameter", "mm", "finer", "%", 0.1, 20, 0.05, 60)), "settling.sizeDistribution[1].finer", "more is finer" },
        { "'settling':{'detentionFactor':0.65}", "settling.detentionFactor", "at least 1" },
        { "'sludge':{'mlss':'3 g/L','underflow':'2500 mg/L'}", "sludge.underflow", "no thicker than the feed" },
        { $"'sludge':{{'tests':{Rows("concentration", "g/L", "velocity", "m/h", 2, 3, 4, 1)}}}", "sludge.tests", "Too few" },
        { $"'sludge':{{'tests':{Batches},'svi':'100 mL/g'}}", "sludge.svi", "already given" },
        { "'sludge':{'svi':'150 L/g'}", "sludge.svi", "at most 2 L/g" },
        { "'target':{'airToSolids':0.05}", "target.airToSolids", "Only a flotation tank" },
    };

    [Theory]
    [MemberData(nameof(Faults))]
    public void Data_that_cannot_be_true_are_refused_once_at_their_field(string data, string field, string words)
    {
        InputError error = Assert.Single(DesignFile.Parse(Basin(60, data)).Single().Errors);

        Assert.Equal(field, error.Field);
        Assert.Contains(words, error.ToString());
    }

    [Fact]
    public void Rows_may_come_in_any_order() =>
        Near.Equal(82.667, Number(Basin(60, ColumnData.Replace(Shares, Rows("time", "min", "collected", "%", 60, 94, 5, 4, 30, 77, 0, 0, 15, 38))), "idealRemoval"), 1e-4);

    [Fact]
    public void Beyond_a_test_the_answer_is_unknown_with_the_range_that_it_covers()
    {
        AssertUnknown(Basin(35, ColumnData), "idealRemoval", "add a later sample. Needed: 35 m3/m2/d; covered: 36 m3/m2/d to 432 m3/m2/d.");
        AssertUnknown(Basin(433, ColumnData), "idealRemoval", "add an earlier sample");
        AssertUnknown(Basin(60, ColumnData), "mixedRemoval", "no mixing only");
        AssertUnknown(Basin(60, ColumnData + ",'target':{'removal':'95 %'}"), "overflowRateForTarget", "above the greatest removal");
        AssertUnknown(Basin(60, ColumnData + ",'target':{'removal':'80 %','mixing':'thorough'}"), "overflowRateForTarget", "no mixing only");
        AssertUnknown(Basin(200, SizeAnalysis), "plugFlowRemoval", "coarser than the size analysis");
        AssertUnknown(Basin(10, Ports(FlocculentSurface.Samples())), "idealRemoval", "add later readings");
        AssertUnknown(Basin(30, "'target':{'bodRemoval':'50 %'}"), "detentionTimeForBodTarget", "levels off");
        AssertUnknown(Clarifier(Flows, $"'mlss':'1 g/L','tests':{Batches}"), "clarificationUtilisation", "thinner sludge");
        AssertUnknown(
            Basin(100, "'influent':{'tss':'200 mg/L'},'target':{'airToSolids':0.05},'flotation':{'pressure':'2 atm','saturationFraction':0.5,'airSolubility':'18.7 mL/L'}"),
            "recycleRatioForTarget",
            "no air is released");
    }

    [Fact]
    public void What_a_test_lacks_is_named_and_never_filled_in()
    {
        AssertUnknown(Basin(60, ColumnData.Replace("'height':'1.5 m',", "")), "idealRemoval", "settling.column.height");
        AssertUnknown(Basin(60, Sand + ",'settling':{'column':{'height':'1.5 m'}}"), "idealRemoval", "settling.column.samples");
        AssertUnknown(Basin(60, ColumnData.Replace(Shares, Masses)), "idealRemoval", "settling.column.totalMass");
        AssertUnknown(Basin(60, IsoCurves("'overflowFactor':0.7")), "idealRemoval", "settling.detentionFactor");
        AssertUnknown(Clarifier(Flows, "'mlss':'3 g/L','svi':'100 mL/g'"), "limitingFlux", "sludge.sviMethod");
        AssertUnknown(Clarifier(Flows, "'mlss':'3 g/L'"), "fluxUtilisation", "sludge.tests");
        AssertUnknown(Clarifier("'average':'1000 m3/h','return':'0 m3/h'", $"'mlss':'3 g/L','tests':{Batches}"), "fluxUtilisation", "give sludge.underflow");
    }

    [Fact]
    public void A_flow_is_not_taken_for_the_mixed_liquor_where_the_design_shows_that_it_has_a_return() =>
        AssertUnknown(Clarifier("'average':'1000 m3/h','maxReturn':'100 %'", $"'mlss':'3 g/L','underflow':'12 g/L','tests':{Batches}"), "fluxUtilisation", "flow.return");

    [Fact]
    public void The_reader_is_told_of_each_method_that_a_result_leans_on()
    {
        static string Methods(string design, string fact) =>
            string.Join('\n', FactOf(design, fact).Trace.LeanedOn.Where(reliance => reliance.Kind == RelianceKind.Method).Select(reliance => reliance.Value));

        Assert.Contains("taken as the mixed-liquor flow", Methods(Clarifier("'average':'160 L/s'", $"'mlss':'2.5 g/L','underflow':'12 g/L','tests':{Batches}"), "fluxUtilisation"));
        Assert.Contains("estimates", Methods(Clarifier(Flows, "'mlss':'3 g/L','svi':'100 mL/g','sviMethod':'SVIGN'"), "fluxUtilisation"));
        Assert.Contains("discounted at 7450 mg/L", Methods(Clarifier(Flows, $"'mlss':'3 g/L','tests':{Batches.Replace("0.469", "1.2")}"), "clarificationUtilisation"));
        Assert.Contains("never falls", Methods(Basin(60, Ports(FlocculentSurface.Samples().Select(s => s.Time == 3000 ? s with { Reading = s.Reading / 2 } : s))), "idealRemoval"));
        Assert.Equal("", Methods(Clarifier(Flows, $"'mlss':'3 g/L','tests':{Batches}"), "clarificationUtilisation"));
    }

    [Theory]
    [InlineData(60, "", Status.Pass)]
    [InlineData(70, "", Status.Fail)]
    [InlineData(20, "", Status.Unknown)]
    [InlineData(60, ",'type':'upflow'", Status.Review)]
    public void Any_criteria_file_can_limit_a_removal(double overflowRate, string more, Status status) =>
        Assert.Equal(status, Check(Basin(overflowRate, ColumnData + more), Standard(null, "'level':'shall','fact':'idealRemoval','at':'average','min':'80 %'")).Findings.Single().Status);

    [Fact]
    public void A_standard_may_assume_an_index_but_the_design_s_own_data_come_first()
    {
        var standard = Standard("'assume':{'sludge.svi':'150 mL/g','sludge.sviMethod':'SVIGN'}", "'level':'shall','fact':'zoneSettlingVelocity','min':'2.4 m/h'");

        Assert.Equal(Verdict.Compliant, Check(Clarifier(Flows, "'mlss':'2.5 g/L'"), standard).Verdict);
        Assert.Equal(Verdict.Noncompliant, Check(Clarifier(Flows, "'mlss':'2.5 g/L','vesilind':{'v0':'5 m/h','k':'0.5 L/g'}"), standard).Verdict);
    }

    [Fact]
    public void Variants_of_a_design_share_its_analysis_until_a_value_that_it_rests_on_changes()
    {
        Design design = Design(Basin(60, ColumnData));
        Design taller = design.With(SettlingFields.ColumnHeight, 0, Entry.Of(SettlingFields.ColumnHeight, 2));
        static object TestOf(Design one) => SettlingTests.Find<RulesSedimentation.Physics.ColumnTest>(new(one), SettlingTests.OfColumn);

        Assert.Same(TestOf(design), TestOf(design.With(TankFields.Area, 0, Entry.Of(TankFields.Area, 120))));
        Near.Equal(0.8975, FactValue.Of(new(taller), RemovalFacts.Ideal, 0, new(FlowFields.Average)).Value.Number, 1e-9);
    }
}

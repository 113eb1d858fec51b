using RulesSedimentation.Designs;
using RulesSedimentation.Reports;
using RulesSedimentation.Sizing;
using static RulesSedimentation.Tests.Sizing.Make;

namespace RulesSedimentation.Tests.Sizing;

/// <summary>What an engineer would expect of a sized design, beyond its verdict.</summary>
public sealed class PlainDesignTests
{
    /// <summary>Unrounded, 32.07 m by 3.868 m. A tank of 32.4 by 3.8 m holds less, and is nobody's hand calculation.</summary>
    [Fact]
    public void A_hand_calculation_rounds_each_size_where_it_stands()
    {
        const string More = "'temperature':'20 C','particle':{'diameter':'0.02 mm','specificGravity':2.65},'sizing':{'settlingSafetyFactor':1,'detentionTime':'3 h'}";

        Design design = Size(Text("clarification", "'average':'100000 m3/d'", "'count':4,'shape':'circular'", More), targetsOnly: true).Design;

        Assert.Equal(("32.1 m", "3.9 m"), (design[TankFields.Diameter].Written, design[TankFields.Depth].Written));
    }

    [Fact]
    public void No_baffles_are_built_that_no_requirement_or_recommendation_asks_for()
    {
        Design open = Open(Text("primary", "'average':'5 MGD','peakHour':'2.5 x'", "'count':2,'shape':'rectangular'", "'attributes':{'receivesWasteSludge':false}"));

        Assert.Null(Sizer.Size(open, [Checker("in-wastewater"), Checker()]).Design[TankFields.Channels]);
    }

    [Theory]
    [InlineData("'settler':{'kind':'plates'},'influent':{'tss':'200 mg/L'}", true)]
    [InlineData("'temperature':'20 C'", false)]
    public void A_weir_that_no_limit_sets_is_said_to_be_only_usual(string more, bool isSaid)
    {
        SizingResult result = Size(Text("clarification", "'average':'30000 m3/d','maxDay':'1.5 x'", "'count':2,'shape':'circular'", more));

        Assert.Equal(isSaid, result.Notes.Any(note => note.Contains("sets the weir", StringComparison.Ordinal)));
    }

    /// <summary>At peak flow this return would have to carry 4000 x 3.1 / 0.6 = 20,700 mg/L, which no plausible tank thickens to.</summary>
    [Fact]
    public void Where_no_size_will_do_the_reason_names_what_else_bears_on_it()
    {
        string json = Text(
            "secondary", "'average':'30000 m3/d','peakHour':'2.5 x','return':'60 %'", "'count':2,'shape':'circular','diameter':'28.7 m','depth':'4 m','weir':'peripheral'",
            "'process':'activated-sludge','sludge':{'mlss':'4000 mg/L','vesilind':{'v0':'7 m/h','k':'0.5 L/g'}}");

        string reason = Advised(json, Checker()).Findings.Single(finding => finding.Criterion == "solids-flux/thickening-peak").Advice.Remark;

        Assert.Matches(@"^No remedy was found.* It also rests on what the design declares: .*flow\.return", reason);
    }

    [Fact]
    public void A_recommendation_left_to_review_is_listed()
    {
        SizingResult result = Size(Text("primary", "'average':'4 MLD','peakHour':'2 x'", "'shape':'circular'", "'attributes':{'receivesWasteSludge':false}"));

        Assert.Contains(SizingWords.Outstanding(result.Checks[0]), finding => finding.Criterion == "pst/scum-removal");
    }
}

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
    [InlineData(null, false)]
    public void A_weir_that_no_limit_sets_is_said_to_be_only_usual(string more, bool isSaid)
    {
        SizingResult result = Size(Text("clarification", "'average':'30000 m3/d','maxDay':'1.5 x'", "'count':2,'shape':'circular'", more));

        Assert.Equal(isSaid, result.Notes.Any(note => note.Contains("sets the weir", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_recommendation_left_to_review_is_listed()
    {
        SizingResult result = Size(Text("primary", "'average':'4 MLD','peakHour':'2 x'", "'shape':'circular'", "'attributes':{'receivesWasteSludge':false}"));

        Assert.Contains(SizingWords.Outstanding(result.Checks[0]), finding => finding.Criterion == "pst/scum-removal");
    }
}

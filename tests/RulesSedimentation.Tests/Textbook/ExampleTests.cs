using System.Text.Json.Nodes;
using RulesSedimentation.Checking;

namespace RulesSedimentation.Tests.Textbook;

/// <summary>The designs that a new user starts from, and the details that they answer.</summary>
public class ExampleTests
{
    [Theory]
    [InlineData("primary-clarifier", "")]
    [InlineData("secondary-clarifier", "note sst/detention-average")]
    [InlineData("plate-settler", "review lamella/tank, review lamella/top-water-level")]
    [InlineData("unequal-tanks", "")]
    public void An_example_complies_with_nothing_open_but_what_the_source_leaves_open(string example, string open)
    {
        CheckResult result = Shipped.Check(Shipped.Example(example), "textbook");

        Assert.Equal(Verdict.Compliant, result.Verdict);
        Assert.Equal(open, string.Join(", ", result.Findings.Where(finding => finding.Status is not (Status.Pass or Status.NotApplicable)).Select(finding => $"{Names.Of(finding.Status)} {finding.Criterion}")));
    }

    [Theory]
    [InlineData("primary-clarifier", "tank.floorSlope", "pst/floor-slope")]
    [InlineData("primary-clarifier", "tank.scraperSpeed", "pst/scraper-speed")]
    [InlineData("primary-clarifier", "tank.freeboard", "pst/freeboard")]
    [InlineData("primary-clarifier", "attributes.scumRemoval", "pst/scum-removal")]
    [InlineData("plate-settler", "attributes.clearanceUnderSettler", "lamella/clearance")]
    [InlineData("plate-settler", "attributes.stainlessSettler", "lamella/material")]
    [InlineData("plate-settler", "attributes.feedBelowSettler", "lamella/feed-point")]
    [InlineData("plate-settler", "attributes.coarseSolidsScreened", "lamella/screening")]
    public void A_detail_that_is_left_out_goes_to_review(string example, string field, string criterion)
    {
        CheckResult result = Shipped.Check(Shipped.Example(example).With((field, null)), "textbook");

        Assert.Equal(Status.Review, result.Only(criterion).Status);
        Assert.Equal(Verdict.Compliant, result.Verdict);
    }

    [Theory]
    [InlineData("river-presedimentation", "r-1/floor-slope")]
    [InlineData("city-rectangular", "r-2/floor-slope r-2/scraper-speed r-2/scraper-return-speed")]
    [InlineData("city-circular", "r-3/floor-slope r-3/rotation-speed")]
    public void The_water_works_details_go_to_review_too(string example, string criteria) => Assert.Equal(
        criteria.Split(' '),
        Shipped.Check(Shipped.Example("worked/" + example), "textbook").Findings.Where(finding => finding.Status == Status.Review).Select(finding => finding.Criterion));

    [Theory]
    [InlineData("primary-clarifier", "scumRemoval", "pst/scum-removal")]
    [InlineData("plate-settler", "feedBelowSettler", "lamella/feed-point")]
    [InlineData("plate-settler", "coarseSolidsScreened", "lamella/screening")]
    public void A_detail_that_is_lacking_warns(string example, string attribute, string criterion) =>
        Assert.Equal(Status.Warn, Shipped.Check(Shipped.Example(example).With(("attributes." + attribute, false)), "textbook").Only(criterion).Status);

    [Theory]
    [InlineData(true, Status.Pass)]
    [InlineData(false, Status.Warn)]
    public void Plates_may_be_plastic_if_the_feed_is_chlorinated(bool chlorinated, Status status)
    {
        JsonObject design = Shipped.Example("plate-settler").With(("attributes.stainlessSettler", false), ("attributes.chlorinatedFeed", chlorinated));

        Assert.Equal(status, Shipped.Check(design, "textbook").Only("lamella/material").Status);
    }

    [Fact]
    public void A_tank_cleaned_by_hand_is_not_asked_for_a_scraper_speed()
    {
        JsonObject design = Shipped.Example("primary-clarifier").With(("tank.scraperSpeed", null), ("tank.sludgeRemoval", "manual"));

        Assert.Equal(Status.NotApplicable, Shipped.Check(design, "textbook").Only("pst/scraper-speed").Status);
    }
}

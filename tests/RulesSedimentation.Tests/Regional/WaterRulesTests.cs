using RulesSedimentation.Checking;

namespace RulesSedimentation.Tests.Regional;

public class WaterRulesTests
{
    // Each basin takes 96 ft3/min (718 gpm, 1,034,107 gpd) through 120 ft2, at 0.8 ft/min: 48 ft of length for each hour.
    private static readonly Plant Basin = Plant.Of("clarification", "2 cfs").With("flow.maxDay", "3.2 cfs").Rectangular("168 ft", "12 ft").Tank("depth", "10 ft");

    private static readonly Plant SolidsContact = Plant.Of("clarification", "2 cfs").With("flow.maxDay", "3.2 cfs").With("type", "upflow").Circular("40 ft").Tank("depth", "14 ft");

    [Theory]
    [InlineData("us-il-water", Status.Fail)]
    [InlineData("us-mn-water", Status.Pass)]
    public void OneVelocityFailsIllinoisAndPassesMinnesota(string standard, Status expected)
    {
        Finding finding = Basin.Finding($"{standard}/horizontal-velocity");

        Assert.Equal(expected, finding.Status);
        Assert.Equal(0.004064, finding.Value!.Value, 1e-9);
    }

    [Theory]
    [InlineData("us-va-water", Status.Pass)]
    [InlineData("us-nc-water", Status.Fail)]
    [InlineData("us-il-water", Status.Fail)]
    [InlineData("us-mn-water", Status.Fail)]
    public void ThreeAndAHalfHoursAheadOfHighRateFiltersPassesOnlyVirginia(string standard, Status expected)
    {
        Finding finding = Basin.Answer("filterType", "high-rate").Finding($"{standard}/detention");

        Assert.Equal(expected, finding.Status);
        Assert.Equal(3.5, finding.Value!.Value, 1e-9);
    }

    [Fact]
    public void AShortDetentionNamesItsRouteToApprovalWhereThereIsOne()
    {
        Assert.Contains("Division", Basin.Finding("us-nc-water/detention").Provision!.Approval, StringComparison.Ordinal);
        Assert.Null(Basin.Finding("us-mn-water/detention").Provision!.Approval);
    }

    [Fact]
    public void ALowOverflowRateInIllinoisOnlyOpensTheWayToApproval()
    {
        // 718 gpm on 2,016 ft2 is 0.36 gpm/ft2.
        Finding finding = Basin.Finding("us-il-water/detention");

        Assert.Equal(Status.Fail, finding.Status);
        Assert.Contains("0.5 gpm/ft2", finding.Provision!.Approval, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("softening", "groundwater", Status.Pass)]
    [InlineData("softening", "surface", Status.Fail)]
    [InlineData("clarification", "groundwater", Status.Fail)]
    public void IllinoisAllowsTwoHoursOnlyForSofteningGroundwater(string service, string source, Status expected) =>
        Assert.Equal(expected, Basin.With("service", service).Answer("sourceWater", source).Finding("us-il-water/detention").Status);

    [Theory]
    [InlineData("120 ft", Status.Fail)]
    [InlineData("168 ft", Status.Unknown)]
    [InlineData("216 ft", Status.Pass)]
    public void VirginiaAsksForTheFilterTypeOnlyWhereItDecides(string length, Status expected)
    {
        Finding finding = Basin.Tank("length", length).Finding("us-va-water/detention");

        Assert.Equal(expected, finding.Status);
        Assert.Equal(expected == Status.Unknown, finding.Missing.Contains("attributes.filterType"));
    }

    [Theory]
    [InlineData("us-nc-water", Status.Warn)]
    [InlineData("us-va-water", Status.Fail)]
    [InlineData("us-mn-water", Status.Fail)]
    [InlineData("us-il-water", Status.Fail)]
    public void TwentyTwoThousandGallonsAFootIsAdvisoryOnlyInNorthCarolina(string standard, Status expected)
    {
        Finding finding = Basin.Tank("weirLength", "47 ft").Finding($"{standard}/weir-loading");

        Assert.Equal((expected, "weirLoading"), (finding.Status, finding.Fact));
        Assert.Equal(273.25, finding.Value!.Value, 0.01);
    }

    [Fact]
    public void PassingVirginiasWeirRuleNeedsTheLaunder()
    {
        Plant doubleSided = Basin.Tank("weirLength", "94 ft");

        Assert.Equal(Status.Unknown, doubleSided.Finding("us-va-water/weir-loading").Status);
        Assert.Equal(["attributes.launderLength"], doubleSided.Finding("us-va-water/weir-loading").Missing);
        Assert.Equal(Status.Fail, doubleSided.Answer("launderLength", "47 ft").Finding("us-va-water/weir-loading").Status);
        Assert.Equal(Status.Pass, doubleSided.Answer("launderLength", "52 ft").Finding("us-va-water/weir-loading").Status);
    }

    [Fact]
    public void ALaunderClaimedLongerThanItsWeirDoesNotPassVirginia() =>
        Assert.Equal(Status.Fail, Basin.Tank("weirLength", "47 ft").Answer("launderLength", "94 ft").Finding("us-va-water/weir-loading").Status);

    [Theory]
    [InlineData("us-va-water", Status.Pass)]
    [InlineData("us-il-water", Status.Warn)]
    [InlineData("us-mn-water", Status.Fail)]
    public void TwentyFiveMinutesOfFlocculationGetsThreeAnswers(string standard, Status expected) => Assert.Equal(
        expected,
        SolidsContact.Answer("flocculationTime", "25 min").Answer("mixingAndFlocculationTime", "25 min").Finding($"{standard}/flocculation-time").Status);

    [Fact]
    public void NorthCarolinaCountsGallonsADayForBasinsAndAMinuteForSolidsContact()
    {
        // 11,490 gpd/ft is 7.98 gpm/ft.
        Assert.Equal(Status.Pass, Basin.Tank("weirLength", "90 ft").Finding("us-nc-water/weir-loading").Status);
        Assert.Equal(Status.Fail, SolidsContact.Tank("weirLength", "90 ft").Finding("us-nc-water/weir-loading").Status);
    }

    [Theory]
    [InlineData("800 ft2", Status.Pass, Status.NotApplicable)]
    [InlineData("700 ft2", Status.Fail, Status.Review)]
    public void NorthCarolinasRiseRateIsOnTheClarificationArea(string area, Status riseRate, Status pilotStudy)
    {
        Plant plant = SolidsContact.Answer("clarificationArea", area);

        Assert.Equal(riseRate, plant.Finding("us-nc-water/rise-rate").Status);
        Assert.Equal(pilotStudy, plant.Finding("us-nc-water/alternative-pilot-study").Status);
    }

    [Fact]
    public void NorthCarolinasRiseRateFailsOnThePlanAreaAlone()
    {
        // 96 ft3/min on 706.86 ft2 is 1.016 gpm/ft2.
        Finding finding = SolidsContact.Circular("30 ft").Finding("us-nc-water/rise-rate");

        Assert.Equal((Status.Fail, "overflowRate"), (finding.Status, finding.Fact));
        Assert.Equal(59.61, finding.Value!.Value, 0.01);
        Assert.Equal(["attributes.clarificationArea"], SolidsContact.Finding("us-nc-water/rise-rate").Missing);
    }

    [Fact]
    public void TheAverageNeverStandsInForMaximumDay()
    {
        Finding finding = Plant.Of("clarification", "2 cfs").Rectangular("400 ft", "20 ft").Tank("depth", "12 ft").Finding("us-mn-water/detention");

        Assert.Equal(Status.Unknown, finding.Status);
        Assert.Equal(["flow.maxDay"], finding.Missing);
    }
}

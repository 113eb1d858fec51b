using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;

namespace RulesSedimentation.Tests.Regional;

/// <summary>India, Colombia, Korea and Taiwan.</summary>
public class NationalWastewaterRulesTests
{
    // Two tanks of 100 m2: each 200 m3/d of flow is 1 m3/m2/d.
    private static Plant Primary(string average) => Plant.Of("primary", average).Rectangular("20 m", "5 m").Tank("depth", "4 m");

    // The plant of CPHEEO 5.7.4.2.3, whose weirs take up three quarters of each perimeter.
    [Theory]
    [InlineData("primary", "21.2 m", "49.951 m", 230, 125)]
    [InlineData("secondary", "24.4 m", "57.491 m", 200, 185)]
    public void TheIndianManualsOwnPlantIsOverItsWeirLimits(string service, string diameter, string weir, double reported, double limit)
    {
        Finding finding = Plant.Of(service, "23 MLD").Circular(diameter).Tank("weirLength", weir).Finding("in-wastewater/weir-loading");

        Assert.Equal(Status.Warn, finding.Status);
        Assert.Equal(reported, finding.Value!.Value, 0.5);
        Assert.Equal(limit, finding.Max!.Value, 1e-6);
    }

    [Theory]
    [InlineData("2.4 m", Status.Fail)]
    [InlineData("3 m", Status.Unknown)]
    [InlineData("3.5 m", Status.Pass)]
    public void IndiaAsksAboutWasteSludgeOnlyWhereItDecidesTheDepth(string depth, Status expected) =>
        Assert.Equal(expected, Primary("6000 m3/d").Tank("depth", depth).Finding("in-wastewater/depth").Status);

    [Theory]
    [InlineData("4.9 MLD", Status.Note)]
    [InlineData("5 MLD", Status.NotApplicable)]
    public void AnIndianPlantUnderFiveMegalitresIsPointedToTheLowerFigure(string average, Status expected)
    {
        // About 41 m3/m2/d, in the range of 35 to 50.
        Plant plant = Primary(average).Tank("length", "12 m").Answer("receivesWasteSludge", "no").Answer("secondaryTreatmentFollows", "yes");

        Assert.Equal(Status.Pass, plant.Finding("in-wastewater/overflow-average").Status);
        Assert.Equal(expected, plant.Finding("in-wastewater/small-plant-overflow-average").Status);
    }

    [Theory]
    [InlineData("3 h", Status.Pass)]
    [InlineData("4 h", Status.Warn)]
    [InlineData("12 h", Status.Warn)]
    [InlineData("13 h", Status.Fail)]
    public void IndiaHasASoftAndAHardLimitOnDesludging(string interval, Status expected) =>
        Assert.Equal(expected, Primary("6000 m3/d").Answer("desludgingInterval", interval).Finding("in-wastewater/desludging-interval").Status);

    // Factors of 3; 3.45, half-way from 4 to 2.9; 2.9; and 2.
    [Theory]
    [InlineData("30 L/s", 38.88)]
    [InlineData("50 L/s", 74.52)]
    [InlineData("90 L/s", 112.752)]
    [InlineData("800 L/s", 691.2)]
    public void ColombiaSuppliesAPeakFlowWhereTheDesignHasNone(string average, double peakRate)
    {
        Assert.Equal(peakRate, Primary(average).Finding("co-wastewater/overflow-peak").Value!.Value, 1e-6);
        Assert.Equal(1, Primary(average).Under("co-wastewater").Counts.Assumed);
    }

    [Fact]
    public void ColombiaUsesThePeakThatADesignGives() =>
        Assert.Equal(43.2, Primary("50 L/s").With("flow.peakHour", "2 x").Finding("co-wastewater/overflow-peak").Value!.Value, 1e-6);

    [Theory]
    [InlineData("99 L/s", Status.NotApplicable)]
    [InlineData("100 L/s", Status.Fail)]
    public void ColombiasSecondTankIsDueAtExactlyAHundredLitresASecond(string average, Status expected) =>
        Assert.Equal(expected, Primary(average).Tank("count", "1").Finding("co-wastewater/tank-count").Status);

    [Theory]
    [InlineData("4800 m3/d", Status.Fail)]
    [InlineData("6000 m3/d", Status.Unknown)]
    [InlineData("8000 m3/d", Status.Pass)]
    [InlineData("14200 m3/d", Status.Fail)]
    public void BothEndsOfKoreasPrimaryRangeBindUnderEitherKindOfSewer(string maxDay, Status expected) =>
        Assert.Equal(expected, Primary("4000 m3/d").With("flow.maxDay", maxDay).Finding("kr-wastewater/overflow-max-day").Status);

    [Fact]
    public void TheTopOfKoreasRangeCannotAlsoMeetItsDepthAndSettlingTime()
    {
        Plant plant = Primary("9000 m3/d").With("flow.maxDay", "14000 m3/d").Answer("sewerType", "separate");

        Assert.Equal(Status.Pass, plant.Finding("kr-wastewater/overflow-max-day").Status);
        Assert.Equal(Status.Warn, plant.Finding("kr-wastewater/detention").Status);
        Assert.Equal(Status.Warn, plant.Tank("depth", "6 m").Finding("kr-wastewater/depth").Status);
    }

    [Theory]
    [InlineData("no", Status.Fail)]
    [InlineData("yes", Status.Pass)]
    public void KoreasRuleForA2oPlantsReplacesTheGeneralOne(string a2o, Status expected) => Assert.Equal(
        expected,
        Primary("4000 m3/d").With("flow.maxDay", "6000 m3/d").Answer("sewerType", "separate").Answer("a2oPlant", a2o).Finding("kr-wastewater/overflow-max-day").Status);

    [Fact]
    public void KoreasWetWeatherSettlingTimeNamesNoOtherFlow()
    {
        // 800 m3 at 24,000 m3/d.
        Finding finding = Primary("6000 m3/d").Answer("sewerType", "combined").Answer("wetWeatherFlow", "24000 m3/d").Finding("kr-wastewater/detention-wet-weather");

        Assert.StartsWith("Settling time in wet weather: 0.8 h", finding.Message, StringComparison.Ordinal);
        Assert.Null(finding.At);
    }

    [Theory]
    [InlineData("1 m/min", Status.Pass, Level.Shall)]
    [InlineData("2 m/min", Status.Note, Level.Typical)]
    [InlineData("2.6 m/min", Status.Fail, Level.Shall)]
    public void KoreasTipSpeedHasAUsualRangeAndAHardCeiling(string speed, Status status, Level level)
    {
        Finding finding = Plant.Of("secondary", "10000 m3/d").Circular("20 m").Tank("scraperSpeed", speed).Finding("kr-wastewater/scraper-tip-speed");

        Assert.Equal((status, level), (finding.Status, finding.Level));
    }

    [Theory]
    [InlineData("no", Status.Pass)]
    [InlineData("yes", Status.Fail)]
    public void TaiwansRuleForContactAerationReplacesTheGeneralOne(string contactAeration, Status expected) => Assert.Equal(
        expected,
        Primary("6000 m3/d").With("flow.maxDay", "8000 m3/d").Answer("downstreamProcess", "biofilm").Answer("contactAeration", contactAeration).Finding("tw-wastewater/overflow-max-day").Status);

    [Theory]
    [InlineData("tw-wastewater/freeboard", "freeboard", "0.4 m", "0.6 m")]
    [InlineData("co-wastewater/floor-slope", "floorSlope", "0.5 %", "1:50")]
    public void AFigureWithNoComparatorIsAMinimumAndTheFindingSaysSo(string criterion, string field, string under, string over)
    {
        Plant plant = Primary("6000 m3/d").Tank("sludgeRemoval", "mechanical");

        Assert.Equal(Status.Fail, plant.Tank(field, under).Finding(criterion).Status);
        Assert.Equal(Status.Pass, plant.Tank(field, over).Finding(criterion).Status);
        Assert.Contains("no comparator", plant.Tank(field, under).Finding(criterion).Provision!.Reading, StringComparison.Ordinal);
    }
}

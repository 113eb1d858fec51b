using RulesSedimentation.Checking;

namespace RulesSedimentation.Tests.Regional;

public class UsWastewaterRulesTests
{
    // Two tanks of 1,000 ft2 at 800 gpd/ft2.
    private static readonly Plant Primary = Plant.Of("primary", "1.6 MGD").With("flow.peakHour", "2.4 MGD").Rectangular("50 ft", "20 ft").Tank("depth", "9 ft");

    private static readonly Plant Secondary = Primary.With("service", "secondary").With("process", "activated-sludge");

    [Theory]
    [InlineData("9 ft", "us-wy-wastewater", Status.Pass)]
    [InlineData("9 ft", "us-ten-states-wastewater", Status.Fail)]
    [InlineData("9 ft", "us-mo-wastewater", Status.Fail)]
    [InlineData("9 ft", "us-ok-wastewater", Status.Fail)]
    [InlineData("11 ft", "us-ten-states-wastewater", Status.Pass)]
    [InlineData("11 ft", "us-ok-wastewater", Status.Fail)]
    [InlineData("14 ft", "us-ok-wastewater", Status.Pass)]
    [InlineData("14 ft", "co-wastewater", Status.Fail)]
    public void StandardsDisagreeOnOnePrimaryDepth(string depth, string standard, Status expected) =>
        Assert.Equal(expected, Primary.Tank("depth", depth).Finding($"{standard}/depth").Status);

    [Theory]
    [InlineData("3.0 m", Status.Fail)]
    [InlineData("3.048 m", Status.Pass)]
    public void TenFeetGovernsOverItsRoundedMetricTwin(string depth, Status expected) =>
        Assert.Equal(expected, Primary.Tank("depth", depth).Finding("us-ten-states-wastewater/depth").Status);

    [Theory]
    [InlineData("us-wy-wastewater/waste-sludge", Status.Fail)]
    [InlineData("us-mo-wastewater/overflow-average", Status.Fail)]
    [InlineData("us-ten-states-wastewater/overflow-average", Status.Warn)]
    [InlineData("in-wastewater/overflow-average", Status.Pass)]
    public void WyomingForbidsTheWasteSludgeThatOthersGiveRatesFor(string criterion, Status expected) =>
        Assert.Equal(expected, Primary.Answer("receivesWasteSludge", "yes").Finding(criterion).Status);

    [Theory]
    [InlineData("3 MGD", Status.Pass)]
    [InlineData("3.6 MGD", Status.Note)]
    [InlineData("4.2 MGD", Status.Warn)]
    public void TheTenStatesCeilingIsARange(string peak, Status expected) =>
        Assert.Equal(expected, Primary.With("flow.peakHour", peak).Answer("receivesWasteSludge", "no").Finding("us-ten-states-wastewater/overflow-peak").Status);

    // 10,000 gpd/ft is 124.19 m3/m/d.
    [Theory]
    [InlineData("us-ten-states-wastewater", "1 MGD", 248.39)]
    [InlineData("us-ten-states-wastewater", "1.001 MGD", 372.58)]
    [InlineData("us-mo-wastewater", "99999 gpd", 124.19)]
    [InlineData("us-mo-wastewater", "100000 gpd", 248.39)]
    [InlineData("us-mo-wastewater", "1 MGD", 248.39)]
    [InlineData("us-mo-wastewater", "1.001 MGD", 372.58)]
    public void TheAverageChoosesTheWeirTierAndThePeakIsJudged(string standard, string average, double limit)
    {
        Finding finding = Primary.With("flow.average", average).Tank("weirLength", "50 ft").Finding($"{standard}/weir-loading");

        Assert.Equal(limit, finding.Max!.Value, 0.01);
        Assert.Equal(298.06, finding.Value!.Value, 0.01);
    }

    [Fact]
    public void TenStatesCountsReturnSludgeInSolidsButNotInOverflow()
    {
        Plant plant = Secondary.With("flow.maxDay", "2 MGD").With("flow.return", "0.5 MGD").With("flow.maxReturn", "1.5 MGD").With("sludge.mlss", "3000 mg/L");
        Finding overflow = plant.Finding("us-ten-states-wastewater/overflow-peak");
        Finding solids = plant.Finding("us-ten-states-wastewater/solids-peak");

        // 1,200 gpd/ft2; and 3.5 MGD at 3 kg/m3 on 2,000 ft2, which is 43.8 lb/ft2/d.
        Assert.Equal((Status.Pass, Status.Fail), (overflow.Status, solids.Status));
        Assert.Equal(48.895, overflow.Value!.Value, 0.001);
        Assert.Equal(213.92, solids.Value!.Value, 0.01);
    }

    [Theory]
    [InlineData("1.7 MGD", Status.Pass)]
    [InlineData("2.2 MGD", Status.Unknown)]
    [InlineData("2.5 MGD", Status.Fail)]
    public void MissouriAsksAboutTheProcessOnlyWhereItDecides(string peak, Status expected) =>
        Assert.Equal(expected, Secondary.With("flow.peakHour", peak).Finding("us-mo-wastewater/overflow-peak").Status);

    [Theory]
    [InlineData("3.19 MGD", Status.Pass)]
    [InlineData("3.2 MGD", Status.Fail)]
    public void WyomingsWeirLimitIsTheUsFigureAndExcludesItself(string peak, Status expected)
    {
        Finding finding = Primary.With("flow.peakInstant", peak).Tank("weirLength", "20 ft").Finding("us-wy-wastewater/weir-loading");

        Assert.Equal(expected, finding.Status);
        Assert.Equal(993.5, finding.Below!.Value, 0.1);
    }

    [Theory]
    [InlineData("1 ft/s", "no", Status.Pass)]
    [InlineData("0.8 ft/s", "yes", Status.Pass)]
    [InlineData("0.8 ft/s", "no", Status.Fail)]
    public void WyomingTakesVelocityOrResuspension(string velocity, string resuspension, Status expected) =>
        Assert.Equal(expected, Primary.Answer("inletChannelVelocity", velocity).Answer("resuspensionProvided", resuspension).Finding("us-wy-wastewater/inlet-velocity").Status);

    [Fact]
    public void OklahomasPeakHourlyFlowIsATwoHourPeak() => Assert.Equal(["flow.peak2Hour"], Primary.Finding("us-ok-wastewater/overflow-peak").Missing);

    [Theory]
    [InlineData("60 deg", "us-ten-states-wastewater", Status.Pass)]
    [InlineData("1:1.7", "us-ten-states-wastewater", Status.Fail)]
    [InlineData("170 %", "us-ten-states-wastewater", Status.Pass)]
    [InlineData("1.7:1", "tw-wastewater", Status.Fail)]
    public void HopperSlopesCompareHoweverTheyAreWritten(string slope, string standard, Status expected) =>
        Assert.Equal(expected, Primary.Answer("hopperWallSlope", slope).Finding($"{standard}/hopper-slope").Status);
}

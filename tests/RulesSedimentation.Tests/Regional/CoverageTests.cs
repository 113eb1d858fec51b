using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;

namespace RulesSedimentation.Tests.Regional;

/// <summary>What a file does not know must never come out green.</summary>
public class CoverageTests
{
    private static readonly string[] Services = ["presedimentation", "clarification", "softening", "primary", "secondary", "tertiary"];
    private static readonly string[] Processes = ["activated-sludge", "extended-aeration", "trickling-filter", "separate-nitrification"];
    private static readonly string[] Types = ["conventional", "upflow", "lamella", "flotation"];
    private static readonly string[] Shapes = ["rectangular", "square", "circular"];

    public static TheoryData<string> Regional => [.. ShippedFiles.Regional.Select(ShippedFiles.IdOf)];

    public static TheoryData<string> Partial => [.. ShippedFiles.Regional.Where(ShippedFiles.IsPartial).Select(ShippedFiles.IdOf)];

    [Theory]
    [MemberData(nameof(Partial))]
    public void APartialFileLeavesAnUnseenShallOpenForEveryTankThatItCovers(string standard)
    {
        IEnumerable<Plant> plants = from stage in Stages() from type in Types from shape in Shapes select stage.With("type", type).Tank("shape", shape);
        CheckResult[] covered = [.. plants.Select(plant => plant.Under(standard)).Where(result => result.Verdict != Verdict.NotCovered)];

        Assert.NotEmpty(covered);
        Assert.All(covered, result =>
        {
            Assert.NotEqual(Verdict.Compliant, result.Verdict);
            Assert.Contains(result.Findings, finding => finding is { Status: Status.Review, Level: Level.Shall, Missing: [] }
                && finding.Message.Contains("was not seen", StringComparison.Ordinal));
        });
    }

    [Fact]
    public void ATankThatMeetsEverySeenRowOfAPartialFileStillNeedsReview()
    {
        CheckResult result = Plant.Of("primary", "2 MGD").With("flow.peakHour", "2 x").Circular("50 ft").Tank("depth", "12 ft").Tank("weir", "peripheral").Under("us-mo-wastewater");

        Assert.Equal(Verdict.NeedsReview, result.Verdict);
        Assert.Equal(["us-mo-wastewater/unseen-clauses"], result.Findings.Where(finding => finding.Status is not (Status.Pass or Status.NotApplicable)).Select(finding => finding.Criterion));
    }

    [Fact]
    public void AWholeFileCanBeMet()
    {
        // 23.9 m3/m2/d, 3.5 h and 119 m3/m/d at maximum day.
        Plant plant = Plant.Of("secondary", "10000 m3/d").With("flow.maxDay", "1.5 x").With("process", "activated-sludge")
            .Circular("20 m").Tank("depth", "3.5 m").Tank("weir", "peripheral").Tank("freeboard", "0.5 m").Tank("floorSlope", "8 %").Tank("sludgeRemoval", "mechanical")
            .Answer("watertightStructure", "yes").Answer("sludgeHopper", "no").Answer("inletBaffle", "yes").Answer("outletType", "overflow-weir")
            .Answer("sludgePipeDiameter", "200 mm").Answer("cleanablePipework", "yes").Answer("sludgeWithdrawal", "pump").Answer("mixedLiquorVelocity", "0.8 m/s");

        Assert.Equal(Verdict.Compliant, plant.Under("tw-wastewater").Verdict);
    }

    [Theory]
    [MemberData(nameof(Regional))]
    public void TanksThatTheSourceDoesNotSpeakOfAreNotCovered(string standard)
    {
        bool wastewater = standard.EndsWith("-wastewater", StringComparison.Ordinal);
        string[] otherTypes = wastewater ? ["upflow", "lamella", "flotation"] : ["lamella", "flotation"];
        string[] otherServices = wastewater ? ["presedimentation", "clarification", "softening", "tertiary"] : ["primary", "secondary", "tertiary"];
        IEnumerable<Plant> plants = Stages().SelectMany(stage => otherTypes.Select(type => stage.With("type", type))).Concat(otherServices.Select(Stage));

        Assert.All(plants, plant => Assert.Equal(Verdict.NotCovered, plant.Under(standard).Verdict));
    }

    [Theory]
    [InlineData("us-nc-water", Verdict.NotCovered)]
    [InlineData("us-il-water", Verdict.NotCovered)]
    [InlineData("us-mn-water", Verdict.NotCovered)]
    [InlineData("us-va-water", Verdict.NeedsReview)]
    public void APresedimentationBasinIsNotJudgedAsAClarifier(string standard, Verdict expected) => Assert.Equal(expected, Stage("presedimentation").Under(standard).Verdict);

    [Theory]
    [InlineData("in-wastewater/overflow-average", "trickling-filter")]
    [InlineData("in-wastewater/depth", "separate-nitrification")]
    [InlineData("tw-wastewater/overflow-max-day", "separate-nitrification")]
    [InlineData("kr-wastewater/overflow-max-day", "trickling-filter")]
    [InlineData("us-ten-states-wastewater/overflow-peak", "extended-aeration")]
    [InlineData("us-mo-wastewater/solids-peak", "trickling-filter")]
    [InlineData("us-wy-wastewater/solids-loading", "activated-sludge")]
    [InlineData("us-ok-wastewater/secondary-limits", "activated-sludge")]
    public void AProcessWithNoRowIsLeftToReview(string criterion, string process) => AssertOpenShall(Stage("secondary").With("process", process).Finding(criterion));

    [Theory]
    [InlineData("in-wastewater/square-tank", "primary", "square")]
    [InlineData("co-wastewater/square-tank", "primary", "square")]
    [InlineData("tw-wastewater/square-tank", "secondary", "square")]
    [InlineData("in-wastewater/peak-velocity", "primary", "rectangular")]
    [InlineData("us-il-water/horizontal-velocity", "clarification", "circular")]
    [InlineData("us-mn-water/horizontal-velocity", "softening", "square")]
    public void AShapeWithNoFigureIsLeftToReview(string criterion, string service, string shape) => AssertOpenShall(Stage(service).Tank("shape", shape).Finding(criterion));

    private static void AssertOpenShall(Finding finding) => Assert.Equal((Status.Review, Level.Shall), (finding.Status, finding.Level));

    private static Plant Stage(string service) => Plant.Of(service, "10000 m3/d").With("flow.maxDay", "1.5 x").With("flow.peakHour", "2 x")
        .Tank("shape", "circular").Tank("area", "600 m2").Tank("depth", "4 m");

    private static IEnumerable<Plant> Stages() => Services.Select(Stage).Concat(Processes.Select(process => Stage("secondary").With("process", process)));
}

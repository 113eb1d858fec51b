using System.Text.Json.Nodes;
using RulesSedimentation.Sizing;
using static RulesSedimentation.Tests.Sizing.Make;

namespace RulesSedimentation.Tests.Sizing;

/// <summary>Each tank has 200 m2, 800 m3, a section of 20 m2 and 50 m of weir.</summary>
public sealed class CapacityTests
{
    private const string Box = "'shape':'rectangular','length':'40 m','width':'5 m','depth':'4 m','weirLength':'50 m'";
    private const string Two = "'count':2," + Box;
    private const string Overflow = "'level':'shall','fact':'overflowRate','at':'average','max':'50 m3/m2/d'";

    [Fact]
    public void The_governing_criterion_comes_first_and_other_flows_keep_their_ratio()
    {
        CapacityCase found = Of(Two, Overflow, "'level':'shall','fact':'overflowRate','at':'peakHour','max':'90 m3/m2/d'", "'level':'shall','fact':'detentionTime','at':'average','min':'1.5 h'").InService;

        Assert.Equal(18000, PerDay(found.Flow));
        Assert.Equal([("t/c1", 18000), ("t/c0", 20000), ("t/c2", 25600)], found.Ceilings.Select(ceiling => (ceiling.Finding.Criterion, PerDay(ceiling.Flow))));
    }

    [Theory]
    [InlineData(Two, 20000, 10000)]
    [InlineData("'count':3,'standby':1," + Box, 20000, 20000)]
    [InlineData(Two + "},{'count':1,'shape':'circular','area':'500 m2'", 45000, 20000)]
    [InlineData(Two + "},{'count':1,'standby':1,'shape':'circular','area':'100 m2'", 20000, 15000)]
    [InlineData(Two + ",'flowShare':'80 %'},{'count':1,'shape':'circular','area':'150 m2','flowShare':'20 %'", 25000, 15000)]
    public void With_the_largest_tank_out_only_the_loadings_change(string tanks, double all, double largestOut)
    {
        CapacityResult result = Of(tanks, Overflow, "'level':'shall','fact':'tankCount','min':2");

        Assert.Equal((all, largestOut), (PerDay(result.InService.Flow), PerDay(result.LargestOut.Flow)));
    }

    [Fact]
    public void A_criterion_that_takes_a_tank_out_itself_does_not_lose_a_second()
    {
        CapacityResult result = Of("'count':3," + Box, Overflow + ",'outOfService':'largest'");

        Assert.Equal((20000, 20000), (PerDay(result.InService.Flow), PerDay(result.LargestOut.Flow)));
    }

    [Fact]
    public void A_looser_tier_is_found_beyond_a_range_that_fails_however_narrow_it_is()
    {
        string tiers = "'level':'shall','fact':'weirLoading','at':'average','cases':[{'when':{'flow.average':{'max':'14990 m3/d'}},'max':'100 m3/m/d'},{'max':'150 m3/m/d'}]";

        CapacityCase found = Of(Two, tiers).InService;

        Assert.Equal([(0, 10000), (14990, 15000)], found.Ranges.Select(range => (PerDay(range.From), PerDay(range.To))));
        Assert.Equal(15000, PerDay(found.Flow));
    }

    [Fact]
    public void A_minimum_velocity_gives_the_range_a_foot_or_leaves_no_flow_at_all()
    {
        CapacityCase some = Of(Two, Overflow, "'level':'shall','fact':'horizontalVelocity','at':'average','min':'0.005 m/s'").InService;
        CapacityCase none = Of(Two, Overflow, "'level':'shall','fact':'depth','min':'3 m'", "'level':'shall','fact':'horizontalVelocity','at':'average','min':'0.01 m/s'").InService;

        Assert.Equal((17280, 20000), (PerDay(some.Ranges.Single().From), PerDay(some.Flow)));
        Assert.Equal((CapacityStatus.FailsAtAnyFlow, null), (none.Status, none.Flow));
        Assert.Equal(["t/c0", "t/c2"], none.Failures.Select(finding => finding.Criterion).Order());
    }

    [Fact]
    public void A_limit_that_is_not_itself_allowed_leaves_the_capacity_just_under_it()
    {
        Assert.Equal(19999.99, PerDay(Of(Two, Overflow.Replace("max", "below", StringComparison.Ordinal)).InService.Flow));
    }

    [Theory]
    [InlineData("pst", Two, "no", 0, "found", 20000.0, "pst/overflow-average")]
    [InlineData("pst", Two, null, 3, "found", 12000.0, "pst/overflow-peak")]
    [InlineData("pst", "'count':2,'shape':'rectangular','length':'40 m','width':'5 m','depth':'4 m'", "no", 3, "dataMissing", null, null)]
    [InlineData("pst", "'count':2,'shape':'rectangular','length':'40 m','width':'5 m','depth':'2 m','weirLength':'50 m'", "no", 1, "failsAtAnyFlow", null, null)]
    [InlineData("r-2", Two, "no", 3, "notCovered", null, null)]
    public void The_command_gives_no_figure_that_was_not_earned(string standard, string tanks, string? wasteSludge, int exit, string status, double? flow, string? governor)
    {
        string json = Text("primary", "'average':'16000 m3/d','peakHour':'2 x'", tanks, wasteSludge is null ? null : $"'attributes':{{'receivesWasteSludge':'{wasteSludge}'}}");

        var run = Sedcheck.Pipe(json, "capacity", "-", "--standard", standard, "--format", "json");

        JsonNode result = run.Json["results"][0];
        Assert.Equal((exit, status, flow, governor), (run.Exit, (string)result["status"], (double?)result["averageFlow"], (string)result["governedBy"]));
    }

    [Fact]
    public void With_no_limit_on_flow_or_no_tank_left_that_is_said()
    {
        CapacityResult result = Of("'count':1," + Box, "'level':'shall','fact':'depth','min':'3 m'");

        Assert.Equal((CapacityStatus.Unbounded, null, CapacityStatus.NoTankLeft), (result.InService.Status, result.InService.Flow, result.LargestOut.Status));
    }

    [Fact]
    public Task The_report_reads_well() => Verify(Sedcheck.Run("capacity", Repository.PathOf("examples/sizing/overloaded-primary.json"), "--standard", "pst").Output);

    private static double PerDay(double? flow) => Math.Round(flow.Value * 86400, 3);

    private static CapacityResult Of(string tanks, params string[] criteria) =>
        Capacity.Of(Samples.Design(Text("primary", "'average':'16000 m3/d','peakHour':'32000 m3/d'", tanks)), new(Samples.Standard(null, criteria)));
}

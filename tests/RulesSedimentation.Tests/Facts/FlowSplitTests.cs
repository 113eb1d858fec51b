using RulesSedimentation.Facts;
using static RulesSedimentation.Tests.Samples;

namespace RulesSedimentation.Tests.Facts;

/// <summary>The stage takes 16,000 m3/d in each case.</summary>
public class FlowSplitTests
{
    [Theory]
    [InlineData("2x100 1x200", false, 4000, 8000)]
    [InlineData("3x100-1 1x200", false, 4000, 8000)]
    [InlineData("2x100%40 1x200%60", false, 3200, 9600)]
    [InlineData("2x100%25 1x200", false, 2000, 12000)]
    [InlineData("1x100%49.5 1x200%49.5", false, 8000, 8000)]
    [InlineData("2x100 2x200", true, 4000, 8000)]
    [InlineData("3x100-1 2x200", true, 3200, 6400)]
    [InlineData("2x100 2x200-1", true, 4000, 8000)]
    [InlineData("2x100 1x300-1", true, 8000, 12000)]
    [InlineData("1x100 1x100", true, 16000, 16000)]
    [InlineData("2x100%50 2x200%50", true, 16000 / 3.0, 16000 / 3.0)]
    public void Flow_divides_among_the_tanks_in_service(string groups, bool largestOut, double first, double second)
    {
        Assert.Equal(first, Number(Stage(groups), "tankFlow", 0, largestOut: largestOut), 1e-6);
        Assert.Equal(second, Number(Stage(groups), "tankFlow", 1, largestOut: largestOut), 1e-6);
    }

    [Theory]
    [InlineData("4x100", 16000 / 3.0)]
    [InlineData("4x100-1", 16000 / 3.0)]
    [InlineData("4x100-2", 8000)]
    [InlineData("2x100 1x200", 8000)]
    [InlineData("2x100 1x200-1", 8000)]
    [InlineData("1x50-1 2x100", 16000 / 3.0)]
    public void The_largest_tank_goes_out_and_a_standby_comes_on(string groups, double flow) =>
        Assert.Equal(flow, Number(Stage(groups), "tankFlow", largestOut: true), 1e-6);

    [Fact]
    public void A_group_with_no_tank_in_service_has_no_flow()
    {
        Assert.Equal(Gap.NotApplicable, FactOf(Stage("2x100 1x200"), "overflowRate", 1, largestOut: true).Value.Gap);
        Assert.Equal(Gap.NotApplicable, FactOf(Stage("2x100 1x200-1"), "overflowRate", 1).Value.Gap);
    }

    [Theory]
    [InlineData("2x100-1", 2)]
    [InlineData("1x100 1x100-1", 2)]
    [InlineData("1x100 1x99-1", 1)]
    [InlineData("1x100 1x50 2x60-2", 4)]
    public void A_standby_counts_only_if_it_can_replace_a_duty_tank(string groups, int count) => Assert.Equal(count, Number(Stage(groups), "tankCount"));

    [Fact]
    public void One_group_without_a_size_leaves_every_share_unknown_and_is_named()
    {
        FactValue rate = FactOf(DesignText(TwoTanks + ",{'count':1,'shape':'circular'}"), "overflowRate");

        Assert.Equal(Gap.Missing, rate.Value.Gap);
        Assert.Equal(["tanks[1].diameter"], rate.Trace.Missing);
    }

    [Fact]
    public void One_flow_case_stands_for_another_only_when_the_flow_is_equalized()
    {
        string equalized = DesignText(flow: "'average':'16000 m3/d','equalized':true", more: "'sludge':{'mlss':'3000 mg/L'}");

        Assert.Equal(["flow.maxDay"], FactOf(DesignText(), "overflowRate", at: "maxDay").Trace.Missing);
        Assert.Equal(40, Number(equalized, "overflowRate", at: "maxDay"), 1e-9);
        Assert.Equal(["flow.return"], FactOf(equalized, "solidsLoading").Trace.Missing);
    }

    [Fact]
    public void No_flow_is_filled_in_below_a_lesser_case_that_is_given()
    {
        const string Flow = "'average':'16000 m3/d','maxDay':'3 x'";
        var assuming = Standard("'assume':{'flow.peakHour':'2.5 x'}", "'level':'shall','fact':'overflowRate','at':'peakHour','max':'110 m/d'");

        Assert.Equal(["flow.peakHour"], FactOf(DesignText(flow: Flow + ",'equalized':true"), "overflowRate", at: "peakHour").Trace.Missing);
        Assert.Equal(["flow.peakHour"], Check(DesignText(flow: Flow), assuming).Findings[0].Missing);
    }

    /// <summary>"3x100-1%40" is three tanks of 100 m2, one on standby, that take 40 % of the flow.</summary>
    private static string Stage(string groups) => DesignText(string.Join(',', groups.Split(' ').Select(group =>
    {
        string[] share = group.Split('%');
        string[] sizes = share[0].Split('x', '-');
        return $"{{'shape':'circular','count':{sizes[0]},'area':'{sizes[1]} m2','standby':{sizes.ElementAtOrDefault(2) ?? "0"}{(share.Length > 1 ? $",'flowShare':'{share[1]} %'" : "")}}}";
    })));
}

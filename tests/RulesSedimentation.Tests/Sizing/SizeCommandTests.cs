using System.Text.Json.Nodes;
using RulesSedimentation.Checking;
using RulesSedimentation.Designs;
using RulesSedimentation.Sizing;
using static RulesSedimentation.Tests.Sizing.Make;

namespace RulesSedimentation.Tests.Sizing;

public sealed class SizeCommandTests
{
    private const string Flow = "'average':'10 MLD','peakHour':'2.25 x'";
    private const string Answered = "'attributes':{'receivesWasteSludge':false}";

    [Theory]
    [InlineData("'overflowRat':'40 m/d'", "Did you mean")]
    [InlineData("'overflowRate':'40 m'", "sizing.overflowRate")]
    [InlineData("'overflowRate':40", "sizing.overflowRate")]
    [InlineData("'overflowRate':'-4 m/d'", "not above zero")]
    [InlineData("'overflowRate@peak':'40 m/d'", "no flow case")]
    [InlineData("'overflowRate@maxDay':'40 m/d'", "flow.maxDay")]
    [InlineData("'lengthToWidth@average':3", "does not depend on the flow")]
    [InlineData("'solidsLoading':'100 kg/m2/d'", "sludge.mlss")]
    [InlineData("'temperature':'10 C'", "not a size")]
    [InlineData("'width':'7 m'", "already gives")]
    [InlineData("'roundTo':'0 m'", "sizing.roundTo")]
    [InlineData("'inletZone':'2 h'", "sizing.inletZone")]
    public void A_target_that_cannot_be_used_is_refused_with_its_line(string target, string expected)
    {
        var run = Sedcheck.Pipe(Text("primary", Flow, "'width':'6 m'", $"'sizing':{{{target}}}"), "size", "-");

        Assert.Equal((2, ""), (run.Exit, run.Output));
        Assert.Contains("standard input:1", run.Error, StringComparison.Ordinal);
        Assert.Contains(expected, run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void The_design_file_keeps_the_users_values_as_written()
    {
        string json = Text("primary", "'average':'2,500,000 gpd','peakHour':'225 %'", "'label':'A','width':'20.25 feet'", "'name':'Ōtaki <1>'," + Answered + ",'sizing':{'overflowRate':'900 gpd/sf'}");

        JsonNode sized = Sedcheck.Pipe(json, "size", "-", "--format", "json").Json;

        Assert.All((string[])["name", "flow", "attributes", "sizing"], key => Assert.True(JsonNode.DeepEquals(JsonNode.Parse(json)[key], sized[key]), key));

        // 1,250,000 gpd / 900 gpd/ft2 / 20.25 ft = 68.59 ft.
        Assert.Equal(("20.25 feet", "69 ft", 2), ((string)sized["tanks"][0]["width"], (string)sized["tanks"][0]["length"], (int)sized["tanks"][0]["count"]));
    }

    [Theory]
    [InlineData("1 m", 1)]
    [InlineData("25 cm", 0.25)]
    [InlineData("2 ft", 0.6096)]
    public void Lengths_are_whole_steps_of_roundTo(string roundTo, double metres)
    {
        Design design = Size(Text("primary", Flow, "'shape':'rectangular'", $"{Answered},'sizing':{{'roundTo':'{roundTo}'}}")).Design;

        Assert.All((Field[])[TankFields.Length, TankFields.Width, TankFields.Depth, TankFields.WeirLength], field =>
            Assert.Equal(Math.Round(design.Number(field).Value / metres), design.Number(field).Value / metres, 1e-6));
    }

    [Fact]
    public void A_step_of_volume_does_not_buy_a_hairs_miss_of_a_recommendation()
    {
        var checker = new Checker(Samples.Standard(null, "'level':'shall','fact':'overflowRate','at':'average','max':'20 m3/m2/d'", "'level':'should','fact':'depth','min':'3.00001 m'"));

        Assert.Equal("3.1 m", Size(Text("primary", Flow, "'count':1,'shape':'circular'"), checker).Design[TankFields.Depth].Written);
    }

    [Fact]
    public void One_design_meets_every_standard_given()
    {
        Checker[] checkers = [Checker("pst"), Checker("us-ten-states-wastewater"), Checker("us-wy-wastewater")];

        SizingResult result = Sizer.Size(Open(Text("primary", Flow + ",'maxDay':'1.6 x','peakInstant':'3 x'", null, Answered)), checkers);

        Assert.All(checkers, checker => Assert.Equal(0, checker.Check(Samples.Design(Saved(result.Design))).Counts.Fail));
        Assert.True(result.Design.Number(TankFields.Depth) >= 3.048, "Ten States asks for 10 ft.");
        Assert.Equal(Verdict.NeedsReview, result.Verdict);
    }

    [Fact]
    public void A_new_tank_is_sized_beside_those_that_stand()
    {
        var checker = new Checker(Samples.Standard(null, "'level':'shall','fact':'overflowRate','at':'average','max':'20 m3/m2/d'", "'level':'shall','fact':'depth','min':'3 m'"));

        Design design = Size(Text("primary", Flow, "'count':2,'shape':'rectangular','length':'20 m','width':'5 m','depth':'3 m'},{'count':1,'shape':'circular'"), checker).Design;

        // 500 m2 in all, of which 200 stand: 19.54 m.
        Assert.Equal("19.6 m", design[TankFields.Diameter, 1].Written);
    }

    [Fact]
    public void A_limit_on_size_sets_the_number_of_tanks()
    {
        var checker = new Checker(Samples.Standard(null, "'level':'shall','fact':'overflowRate','at':'average','max':'20 m3/m2/d'", "'level':'shall','fact':'diameter','max':'20 m'"));

        // 25,000 m2 in tanks of 314.16 m2.
        Assert.Equal([80, 81, 82], Size(Text("primary", "'average':'500 MLD'", "'shape':'circular'"), checker).Alternatives.Select(candidate => candidate.Design.Tank(0).Count));
    }

    [Theory]
    [InlineData("tertiary", "'average':'10 MLD'", "No standard given covers")]
    [InlineData("primary", "'average':'10 MLD'", "flow.peakHour")]
    public void What_is_not_covered_or_not_known_is_said_and_exits_3(string service, string flow, string expected)
    {
        var run = Sedcheck.Pipe(Text(service, flow), "size", "-");

        Assert.Equal(3, run.Exit);
        Assert.Contains(expected, run.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void Several_designs_give_a_list_and_one_that_cannot_be_read_loses_no_other()
    {
        string Named(string id, string flow) => Text("primary", flow, null, Answered).Replace("\"d\"", $"\"{id}\"", StringComparison.Ordinal);

        var run = Sedcheck.Pipe($"[{Named("a", Flow)},{Named("b", "'average':'3 m'")},{Named("c", Flow)}]", "size", "-", "--format", "json");

        Assert.Equal(2, run.Exit);
        Assert.Equal(["a", "c"], run.Json.AsArray().Select(design => (string)design["id"]));
    }

    [Fact]
    public void Threads_get_the_same_design_and_a_search_can_be_stopped()
    {
        Design open = Open(Text("clarification", "'average':'60 MLD','maxDay':'1.5 x'"));
        Checker[] checkers = [Checker()];

        Assert.Single(Enumerable.Range(0, 4).AsParallel().Select(_ => Saved(Sizer.Size(open, checkers).Design)).Distinct());
        Assert.Throws<OperationCanceledException>(() => Sizer.Size(open, checkers, cancellation: new(canceled: true)));
    }

    [Fact]
    public Task The_report_shows_steps_allowances_and_alternatives() => Verify(Sedcheck.Run("size", Repository.PathOf("examples/sizing/new-primary.json"), "--standard", "pst").Output);

    [Fact]
    public Task The_json_report_holds_the_same() =>
        Verify(Sedcheck.Run("size", Repository.PathOf("examples/sizing/hand-calculation.json"), "--standard", "r-2", "--targets-only", "--format", "json-report").Output);
}

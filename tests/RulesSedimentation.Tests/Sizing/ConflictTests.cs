using RulesSedimentation.Checking;
using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Sizing;
using static RulesSedimentation.Tests.Sizing.Make;

namespace RulesSedimentation.Tests.Sizing;

public sealed class ConflictTests
{
    private const string Flow = "'average':'100000 m3/d','maxDay':'1.2 x'";

    [Theory]
    [InlineData(20)]
    [InlineData(14)]
    public void No_unbaffled_tank_meets_every_row_of_table_R2_in_warm_water(int celsius)
    {
        SizingResult result = Size(Unbaffled(celsius), Checker("r-2", strict: true));

        Assert.Equal(SizingStatus.Impossible, result.Status);
        Assert.Equal(["channels", "r-2/depth", "r-2/froude-average", "r-2/reynolds-average", "r-2/width-to-depth"], Members(result));
    }

    [Fact]
    public void Cold_water_or_baffles_or_leniency_resolve_it()
    {
        // At 5 C, R may be 2.1 m and the velocity about 0.0135 m/s, so each tank takes some 32000 to 45000 m3/d.
        Assert.Equal(0, Size(Unbaffled(5), Checker("r-2", strict: true)).Checks[0].Counts.Warn);
        Assert.True(Size(Text("clarification", Flow, null, "'temperature':'20 C'"), Checker("r-2", strict: true)).Design.Number(TankFields.Channels) > 1);
        Assert.Equal(["r-2/width-to-depth"], Size(Unbaffled(20), Checker("r-2")).Checks[0].Findings.Where(finding => finding.Status == Status.Warn).Select(finding => finding.Criterion));
    }

    [Theory]
    [InlineData("'count':1", null, "count|r-2/tank-count")]
    [InlineData("'depth':'2.5 m'", null, "depth|r-2/depth")]
    [InlineData("'length':'40 m'", null, "length|r-2/depth|r-2/length-to-depth")]
    [InlineData("'count':4", "'sizing':{'lengthToWidth':3}", "r-2/length-to-width|sizing.lengthToWidth")]
    public void The_fixed_values_and_targets_in_the_way_are_named(string tank, string? more, string expected)
    {
        SizingResult result = Size(Text("clarification", Flow, "'shape':'rectangular'," + tank, more));

        Assert.Equal(SizingStatus.Impossible, result.Status);
        Assert.Equal(expected.Split('|'), Members(result));
    }

    [Fact]
    public void Of_two_conflicts_the_smaller_is_named()
    {
        string[] criteria =
        [
            "'level':'shall','fact':'volume','max':'10 m3'", "'level':'shall','fact':'volume','min':'20 m3'",
            "'level':'shall','fact':'depth','min':'3 m'", "'level':'shall','fact':'lengthToDepth','min':10", "'level':'shall','fact':'length','max':'20 m'",
        ];

        Assert.Equal(["t/c0", "t/c1"], Members(Size(Text("primary", Flow, "'shape':'rectangular'"), new(Samples.Standard(null, criteria)))));
    }

    [Fact]
    public void What_cannot_be_proved_is_only_none_found()
    {
        var wavy = new Checker(Samples.Standard(null, "'level':'shall','value':'= exp(depth / [1 m])','max':10", "'level':'shall','fact':'depth','min':'3 m'"));
        var narrow = new Checker(Samples.Standard(null, "'level':'shall','fact':'depth','min':'3.02 m','max':'3.08 m'"));
        string json = Text("primary", Flow, "'count':2,'shape':'circular','diameter':'40 m'");

        Assert.Equal(SizingStatus.NoneFound, Size(json, wavy).Status);
        Assert.Equal(["t/c0", "t/c1"], Members(Size(json, wavy)));
        Assert.True(Size(json, narrow) is { Status: SizingStatus.NoneFound, Conflicts: [{ IsOfRounding: true }] });
    }

    [Fact]
    public void Nothing_is_called_impossible_that_a_known_tank_meets()
    {
        string[] facts = ["depth", "lengthToWidth", "widthToDepth", "lengthToDepth", "overflowRate", "detentionTime", "horizontalVelocity", "hydraulicRadius", "reynolds", "froude", "perimeter"];
        var random = new Random(11);
        for (int round = 0; round < RandomPlant.Rounds(25); round++)
        {
            // Limits drawn tightly round a real tank, which is then forgotten.
            string known = Text("primary", Flow, FormattableString.Invariant(
                $"'count':{random.Next(1, 9)},'shape':'rectangular','length':'{random.Next(10, 90)} m','width':'{random.Next(4, 20)} m','depth':'{random.Next(2, 7)} m','channels':{random.Next(1, 4)}"), "'temperature':'15 C'");
            string[] criteria = [.. facts.Where(_ => random.Next(3) > 0).Append("volume").Select(name => (Name: name, Value: Samples.Number(known, name), Unit: FactCatalogue.Find(name).Measure.Json.Symbol))
                .Select(fact => FormattableString.Invariant($"'level':'shall','fact':'{fact.Name}','at':'average','min':'{fact.Value * 0.9999:G8} {fact.Unit}','max':'{fact.Value * 1.0001:G8} {fact.Unit}'"))];
            var checker = new Checker(Samples.Standard(null, criteria));
            Design open = Open(Text("primary", Flow, "'shape':'rectangular'", "'temperature':'15 C'"));
            var layout = new Layout(new(open, []), open, [checker], targetsOnly: false, new(long.MaxValue, default));
            List<Demand> demands = [];
            layout.Problem.Rulebooks[0].Collect(layout.Sketch, demands);

            var proof = new Proof(layout, demands);

            Assert.Equal(criteria.Length, proof.Members.Count);
            Assert.False(proof.Conflicts(proof.Members), known);
        }
    }

    [Fact]
    public async Task The_command_exits_1_and_leaves_an_earlier_design_file_alone()
    {
        using var folder = new TempFolder();
        (string input, string earlier) = (Repository.PathOf("examples/sizing/unbaffled.json"), folder.Write("sized.json", "earlier"));

        var toFile = Sedcheck.Run("size", input, "--strict", "--output", earlier);
        var json = Sedcheck.Run("size", input, "--strict", "--format", "json");

        Assert.Equal((1, "earlier"), (toFile.Exit, await File.ReadAllTextAsync(earlier)));
        Assert.Contains("r-2/froude-average", toFile.Error, StringComparison.Ordinal);
        Assert.Equal((1, "impossible"), (json.Exit, (string)json.Json["results"][0]["status"]));
        await Verify(Sedcheck.Run("size", input, "--strict").Output);
    }

    private static string Unbaffled(int celsius) => Text("clarification", Flow, "'shape':'rectangular','channels':1", FormattableString.Invariant($"'temperature':'{celsius} C'"));

    private static string[] Members(SizingResult result) =>
        [.. result.Conflicts.Single().Demands.Select(demand => demand.Id).Concat(result.Conflicts[0].Fixed.Select(given => given.Entry.Field.Path)).Distinct().Order(StringComparer.Ordinal)];
}

using RulesSedimentation.Checking;
using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Reports;
using RulesSedimentation.Sizing;
using static RulesSedimentation.Tests.Sizing.Make;

namespace RulesSedimentation.Tests.Sizing;

/// <summary>The sources' design problems, by their targets alone. Expected values are recomputed ones, not always those printed.</summary>
public sealed class WorkedSizingTests
{
    private const string Sand = "'temperature':'20 C','particle':{'diameter':'0.02 mm','specificGravity':2.65}";
    private const string Tubes = "'kind':'square-tubes','spacing':'50 mm','height':'1.2 m','angle':'60 deg'";
    private const string Air = "'saturationFraction':0.5,'airSolubility':'18.7 mL/L'";
    private const string AirTargets = "'influent':{'tss':'200 mg/L'},'sizing':{'airToSolids':0.05,'overflowRate':'117 m3/m2/d'}";

    [Theory]
    [InlineData("clarification", "'average':'15000 m3/d'", "'count':2,'shape':'rectangular'", "'sizing':{'overflowRate':'20 m/d','lengthToWidth':3,'weirLoading':'250 m3/m/d'}", "width 11.18 length 33.54 weirLength 30")]
    [InlineData("clarification", "'average':'15000 m3/d'", "'count':2,'shape':'circular'", "'sizing':{'overflowRate':'20 m/d'}", "diameter 21.85")]
    [InlineData(
        "presedimentation", "'average':'1 m3/s','maxDay':'1.5 x'", "'count':2,'shape':'rectangular','depth':'3 m'",
        "'temperature':'10 C','particle':{'diameter':'0.1 mm','specificGravity':2.65},'sizing':{'horizontalVelocity':'0.05 m/s','settlingSafetyFactor':1.75}", "width 5 length 38.1")]
    [InlineData(
        "clarification", "'average':'100000 m3/d'", "'count':4,'shape':'rectangular'",
        Sand + ",'sizing':{'settlingSafetyFactor':1,'lengthToWidth':5,'detentionTime':'3 h','weirLoading':'13 m3/m/h'}", "width 12.7 length 63.5 depth 3.88 weirLength 80.1")]
    [InlineData("clarification", "'average':'100000 m3/d'", "'count':4,'shape':'circular'", Sand + ",'sizing':{'settlingSafetyFactor':1,'detentionTime':'3 h'}", "diameter 32.0 depth 3.88")]
    [InlineData("primary", "'average':'20000 m3/d'", "'count':2,'shape':'rectangular','width':'6 m'", "'sizing':{'overflowRate':'40 m3/m2/d'}", "length 41.7")]
    [InlineData(
        "primary", "'average':'10 MLD'", "'count':2,'shape':'rectangular','width':'6 m'",
        "'sizing':{'overflowRate':'40 m3/m2/d','detentionTime':'1.5 h','weirLoading':'185 m3/m/d'}", "length 20.83 depth 2.5 weirLength 27.03")]
    [InlineData("clarification", "'average':'100 L/s'", "'count':1,'shape':'rectangular'", "'sizing':{'overflowRate':'0.5 m/h','detentionTime':'4 h','lengthToWidth':3}", "width 15.5 length 46.5 depth 2")]
    [InlineData("clarification", "'average':'100 L/s'", "'count':1", "'settler':{" + Tubes + ",'shapeFactor':1},'sizing':{'captureVelocity':'0.5 m/h'}", "settler.area 56.5")]
    [InlineData("clarification", "'average':'100 L/s'", "'count':1", "'settler':{" + Tubes + "},'sizing':{'captureVelocity':'0.5 m/h'}", "settler.area 77.6")]
    [InlineData("clarification", "'average':'1900 m3/d'", "'count':1,'shape':'circular'", "'flotation':{" + Air + "}," + AirTargets, "flotation.pressure 285736 diameter 4.547")]
    [InlineData("clarification", "'average':'1900 m3/d'", "'count':1,'shape':'circular'", "'flotation':{'pressure':'3 atm'," + Air + "}," + AirTargets, "flotation.recycle 0.823 diameter 6.139")]
    public void Sizes_before_rounding_are_those_of_the_hand_calculation(string service, string flow, string tank, string more, string expected)
    {
        SizingResult result = Size(Text(service, flow, tank, more), targetsOnly: true);

        foreach (string[] pair in expected.Split(' ').Chunk(2))
        {
            (Field field, double value) = (Fields.Find(pair[0]), double.Parse(pair[1], System.Globalization.CultureInfo.InvariantCulture));
            Near(value, result.Chosen.Exact.Design[field].Number, 0.005);

            // A weir shorter than the wall becomes the wall, and a rounded size may trade a step with another.
            Near(value, result.Design[field].Number, 0.03);
        }

        Assert.All(result.Targets, target => Assert.True(target.Target.Bound.Admits(target.Value, ((Constant)target.Target.Bound.Limit).Number), target.Target.Id));
    }

    [Fact]
    public void Sizes_are_rounded_toward_the_targets_and_what_then_fails_is_reported()
    {
        SizingResult result = Size(Text("clarification", "'average':'15000 m3/d'", "'count':2,'shape':'rectangular'", "'sizing':{'overflowRate':'20 m/d','lengthToWidth':3}"), targetsOnly: true);

        Assert.Equal("33.6 x 11.2 x 3.5 m", SizingWords.Sizes(result.Design, default));
        Assert.Contains(result.Checks[0].Findings, finding => finding is { Criterion: "r-2/length-to-width", Status: Status.Fail });
        Assert.Contains(result.Notes, note => note.Contains("depth", StringComparison.Ordinal));
    }

    [Fact]
    public void Allowances_come_on_top_of_the_settling_zone()
    {
        string json = Text("primary", "'average':'10 MLD'", "'count':2,'shape':'rectangular','width':'6 m'", "'sizing':{'overflowRate':'40 m3/m2/d','detentionTime':'1.5 h'}");
        SizingResult usual = Size(json, targetsOnly: true);
        SizingResult own = Size(json.Replace("\"sizing\":{", "\"sizing\":{\"inletZone\":\"1 m\",\"sludgeZone\":\"0 m\",\"freeboard\":\"0.3 m\",", StringComparison.Ordinal), targetsOnly: true);

        Assert.Equal("20.9 x 6 x 2.5 m", SizingWords.Sizes(usual.Design, default));
        Assert.Equal((24.9, 3.25), Overall(usual));
        Assert.Equal((23.9, 2.8), Overall(own));
    }

    [Fact]
    public void Plates_are_counted()
    {
        string settler = "'settler':{'kind':'plates','angle':'55 deg','length':'3 m','plateWidth':'1.3 m'},'sizing':{'plateLoading':'20 m3/m2/d'}";

        Design design = Size(Text("primary", "'average':'40 MLD'", more: settler), targetsOnly: true).Design;

        Assert.Equal((1, 895), (design.Tank(0).Count, design.Number(SettlerFields.PlateCount)));
        Assert.True(design.Number(TankFields.Depth) >= 3.957, "The plates stand 2.457 m high, with 1.5 m of water under them.");
    }

    [Fact]
    public void A_secondary_tank_names_the_loading_that_governs()
    {
        string targets = "'sizing':{'overflowRate':'20 m3/m2/d','influentSolidsLoading':'80 kg/m2/d','influentSolidsLoading@peakHour':'210 kg/m2/d'}";

        SizingResult result = Size(Text("secondary", "'average':'50 MLD','peakHour':'2.25 x'", "'shape':'circular'", "'process':'activated-sludge','sludge':{'mlss':'3000 mg/L'}," + targets), targetsOnly: true);

        Assert.Equal(
            [("sizing.overflowRate", 2500), ("sizing.influentSolidsLoading", 1875), ("sizing.influentSolidsLoading@peakHour", 1607)],
            result.Steps[0].Needs.Select(need => (need.Demand.Id, Math.Round(need.Size))));
        Assert.Equal((1, "56.5 m"), (result.Design.Tank(0).Count, result.Design[TankFields.Diameter].Written));
        Near(56.42, result.Chosen.Exact.Design.Number(TankFields.Diameter).Value, 0.001);
    }

    [Fact]
    public void Solids_flux_sizes_the_thickener_of_the_source()
    {
        string tests = string.Join(',', new[] { (12460, "0.125"), (9930, "0.249"), (7450, "0.469"), (5220, "1.000"), (3140, "2.940"), (1580, "4.180") }
            .Select(test => FormattableString.Invariant($"{{'concentration':'{test.Item1} mg/L','velocity':'{test.Item2} m/h'}}")));
        string sludge = $"'process':'activated-sludge','sludge':{{'mlss':'2500 mg/L','underflow':'12000 mg/L','safetyFactor':1.5,'tests':[{tests}]}}";

        SizingResult result = Size(Text("secondary", "'average':'160 L/s','equalized':true", "'count':1,'shape':'circular'", sludge), Checker("solids-flux"));

        Near(17.3, result.Design.Number(TankFields.Diameter).Value);
        Assert.StartsWith("solids-flux/thickening", result.Steps[0].Needs[0].Demand.Id, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("secondary", "'average':'1000 m3/d','equalized':true", null, "'process':'activated-sludge','sludge':{'mlss':'3500 mg/L'}")]
    [InlineData("primary", "'average':'4 MLD','peakHour':'2 x'", "'shape':'rectangular'", null)]
    [InlineData("primary", "'average':'4 MLD','peakHour':'2 x'", "'shape':'circular'", null)]
    [InlineData("presedimentation", "'average':'1 m3/s','maxDay':'1.5 x'", null, null)]
    [InlineData("clarification", "'average':'100000 m3/d','maxDay':'1.5 x'", "'shape':'rectangular'", null)]
    [InlineData("clarification", "'average':'24000 m3/d'", null, "'type':'lamella','influent':{'tss':'100 mg/L'}")]
    public void The_problems_left_unsolved_get_a_design_that_check_finds_compliant_with_no_warning(string service, string flow, string? tank, string? more)
    {
        var sized = Sedcheck.Pipe(Text(service, flow, tank, more), "size", "-", "--format", "json");
        var check = Sedcheck.Pipe(sized.Output, "check", "-", "--format", "json");

        Assert.Equal((0, 0, 0), (sized.Exit, check.Exit, (int)check.Json["results"][0]["counts"]["warn"]));
    }

    private static (double, double) Overall(SizingResult result) =>
        Allowances.Overall(result.Design.Tank(0), result.Allowances) is var (length, height) ? (Math.Round(length.Value, 6), Math.Round(height, 6)) : default;
}

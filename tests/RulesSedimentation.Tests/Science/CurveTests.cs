using System.Text.Json.Nodes;
using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Tests.Physics;
using static RulesSedimentation.Tests.Samples;
using static RulesSedimentation.Tests.Science.LabDesigns;

namespace RulesSedimentation.Tests.Science;

public class CurveTests
{
    [Theory]
    [InlineData("size-distribution", "size-distribution removal")]
    [InlineData("column", "column-test removal")]
    [InlineData("iso-removal", "iso-removal removal")]
    [InlineData("port-samples", "port-samples removal primary-removal")]
    [InlineData("batch-tests", "solids-flux batch-tests")]
    [InlineData("svi", "solids-flux")]
    [InlineData("flotation", "air-to-solids")]
    public void Each_analysis_keeps_its_curves(string example, string ids) =>
        Assert.Equal(ids.Split(' '), FactsOf(Example(example))["curves"].AsArray().Select(curve => (string)curve["id"]));

    [Fact]
    public void A_design_without_data_has_none() => Assert.Empty(Plots.Of(new(Design(DesignText()))));

    [Theory]
    [InlineData("size-distribution", "removal", "No mixing")]
    [InlineData("column", "removal", "No mixing")]
    [InlineData("port-samples", "removal", "Tank, scaled up")]
    [InlineData("port-samples", "primary-removal", "TSS")]
    [InlineData("flotation", "air-to-solids", "Recycle, average flow")]
    public void The_design_s_point_lies_on_its_curve(string example, string id, string line)
    {
        (double x, double y) = Points(example, id, "Average flow")[0];
        (double X, double Y)[] curve = Points(example, id, line);
        (var before, var after) = (curve.Last(point => point.X <= x), curve.First(point => point.X > x));

        Near.Equal(y, before.Y + ((after.Y - before.Y) * (x - before.X) / (after.X - before.X)), 0.005);
    }

    [Fact]
    public void The_limit_is_the_line_from_the_underflow_that_touches_the_flux_curve()
    {
        (double X, double Y)[] limit = Points("batch-tests", "solids-flux", "Limiting flux");
        double clearance = Points("batch-tests", "solids-flux", "Gravity flux").Where(point => point.X > 2500).Min(point => point.Y - (limit[0].Y * (1 - (point.X / 12000))));

        Near.Equal(9.18 * 24, limit[0].Y, 0.001);
        Assert.Equal((12000, 0), limit[1]);
        Assert.InRange(clearance, -1e-6, 0.05);
    }

    [Fact]
    public void Each_tank_group_has_its_own_state_point_and_the_evaluation_is_left_as_it_was()
    {
        var evaluation = new Evaluation(Design(DesignText(
            "{'count':1,'shape':'circular','area':'500 m2','flowShare':'80 %'},{'count':1,'shape':'circular','area':'500 m2'}",
            "'average':'2000 m3/h','return':'50 %'",
            "'sludge':{'mlss':'2.5 g/L','svi':'150 mL/g','sviMethod':'SVIGN'}",
            "secondary")))
        { Tank = 1, Basis = new(FlowFields.Minimum) };

        IReadOnlyList<Plot> plots = Plots.Of(evaluation);

        Assert.Equal([8, 2], plots.Select(plot => Math.Round(plot.Series.Single(series => series.Style == SeriesStyle.Marker).Points[0].Y * 3600, 9)));
        Assert.Equal([true, false], plots.Select(plot => plot.Caption.Contains("overloaded in clarification", StringComparison.Ordinal)));
        Assert.Equal((1, FlowFields.Minimum), (evaluation.Tank, evaluation.Basis.At));
    }

    [Fact]
    public void Text_shows_removal_by_size_class_and_the_sums_behind_each_result()
    {
        static string Text(string example) => string.Join(' ', Sedcheck.Run("facts", Example(example), "--explain").Output.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries));

        Assert.Contains("0.04 to 0.06 0.625 to 1.41 23.0 74.7 52.0 42.3", Text("size-distribution"));
        Assert.Contains("94 % + (77 % - 94 %) * (60 - 36) / (72 - 36) = 82.667 %", Text("column"));
        Assert.Contains("(0.34 m * 90 % + 0.16 m * 75 % + 0.66 m * 65 % + 1.34 m * 55 %) / 2.5 m = 63.68 %", Text("iso-removal"));
    }

    [Fact]
    public void A_flow_case_beyond_the_test_is_named_while_the_others_are_worked_out()
    {
        JsonNode facts = FactsOf(Example("column"), "--set", "flow.peakHour=10 x");

        Assert.Equal("peakHour", (string)facts["unknown"].AsArray().Single(fact => (string)fact["fact"] == "idealRemoval")["at"]);
        Near.Equal(82.67, facts.Fact("idealRemoval"));
    }

    private static (double X, double Y)[] Points(string example, string id, string name) =>
    [
        .. FactsOf(Example(example))["curves"].AsArray().Single(curve => (string)curve["id"] == id)["series"].AsArray().Single(series => (string)series["name"] == name)["points"]
            .AsArray().Select(point => ((double)point["x"], (double)point["y"])),
    ];
}

using RulesSedimentation.Inputs;
using static RulesSedimentation.Tests.Samples;

namespace RulesSedimentation.Tests.Designs;

public class RefusalTests
{
    private const string Round = "'count':2,'shape':'circular','diameter':'20 m'";
    private const string Long = "'count':2,'shape':'rectangular','length':'40 m','width':'5 m'";

    [Theory]
    [InlineData(Long + ",'dept':'4 m'", "unknown-key", "tanks[0].dept", "\"depth\"")]
    [InlineData(Long + ",'SWD':'4 m'", "unknown-key", "tanks[0].SWD", "\"depth\"")]
    [InlineData(Long + ",'depth':'4 m','Depth':'3 m'", "repeated-key", "tanks[0].Depth", "Keep")]
    [InlineData(Long + ",'depth':4", "bad-quantity", "tanks[0].depth", "4 m")]
    [InlineData(Long + ",'depth':'4 m2'", "bad-quantity", "tanks[0].depth", "")]
    [InlineData(Long + ",'depth':'NaN m'", "bad-quantity", "tanks[0].depth", "")]
    [InlineData(Long + ",'depth':'1e999 m'", "bad-quantity", "tanks[0].depth", "")]
    [InlineData(Long + ",'depth':'0 m'", "not-positive", "tanks[0].depth", "leave the field out")]
    [InlineData(Long + ",'depth':'-4 m'", "not-positive", "tanks[0].depth", "")]
    [InlineData(Long + ",'depth':'3,500 m'", "absurd", "tanks[0].depth", "decimal mark")]
    [InlineData(Long + ",'depth':['4 m']", "wrong-type", "tanks[0].depth", "")]
    [InlineData(Long + ",'standby':3", "contradiction", "tanks[0].standby", "")]
    [InlineData(Long + ",'standby':2", "contradiction", "tanks[0].standby", "idle")]
    [InlineData(Long + ",'channels':11", "contradiction", "tanks[0].channels", "")]
    [InlineData(Long + ",'weirLength':'490.1 m'", "contradiction", "tanks[0].weirLength", "")]
    [InlineData(Long + ",'weir':'peripheral'", "contradiction", "tanks[0].weir", "weirLength")]
    [InlineData(Long + ",'diameter':'9 m'", "contradiction", "tanks[0].diameter", "shape")]
    [InlineData(Long + ",'area':'400 m2'", "contradiction", "tanks[0].area", "one tank")]
    [InlineData(Long + ",'flowShare':'50 %'", "contradiction", "tanks[0].flowShare", "whole group")]
    [InlineData(Long + ",'sludgeRemoval':'manual','scraperSpeed':'1 m/min'", "contradiction", "tanks[0].sludgeRemoval", "")]
    [InlineData(Round + ",'length':'9 m'", "contradiction", "tanks[0].length", "")]
    [InlineData(Round + ",'weir':'peripheral','weirLength':'120 m'", "contradiction", "tanks[0].weirLength", "not both")]
    [InlineData("'count':2,'shape':'square','length':'9 m','width':'10 m'", "contradiction", "tanks[0].width", "")]
    [InlineData("'count':1.5,'shape':'square'", "bad-quantity", "tanks[0].count", "")]
    [InlineData("'count':0,'shape':'square'", "not-positive", "tanks[0].count", "")]
    [InlineData("'count':2,'shape':'circlar'", "unknown-choice", "tanks[0].shape", "\"circular\"")]
    [InlineData("'count':2", "missing-field", "tanks[0].shape", "rectangular")]
    public void A_tank_that_cannot_be_is_refused(string tank, string code, string field, string remedy) => AssertRefused(DesignText("{" + tank + "}"), code, field, remedy);

    [Theory]
    [InlineData("'average':'100 m3/d','peakHour':'99 m3/d'", "contradiction", "flow.peakHour")]
    [InlineData("'average':'100 m3/d','peakHour':'0.9 x'", "contradiction", "flow.peakHour")]
    [InlineData("'average':'100 m3/d','maxDay':'3 x','peakHour':'2 x'", "contradiction", "flow.peakHour")]
    [InlineData("'average':'100 m3/d','minimum':'101 m3/d'", "contradiction", "flow.minimum")]
    [InlineData("'average':'100 m3/d','return':'50 %','maxReturn':'40 m3/d'", "contradiction", "flow.maxReturn")]
    [InlineData("'average':'100 m3/d','peakHour':2.5", "bad-quantity", "flow.peakHour")]
    [InlineData("'average':'2 x'", "bad-quantity", "flow.average")]
    [InlineData("'peakHour':'100 m3/d'", "missing-field", "flow.average")]
    public void Flows_that_cannot_be_are_refused(string flow, string code, string field) => AssertRefused(DesignText(flow: flow), code, field);

    [Theory]
    [InlineData("'standard':'r-2'", "unknown-key", "standard")]
    [InlineData("'variances':[]", "unknown-key", "variances")]
    [InlineData("'temperature':'120 C'", "absurd", "temperature")]
    [InlineData("'type':'conventional','settler':{'kind':'plates'}", "contradiction", "type")]
    [InlineData("'settler':{'area':'203 m2'}", "contradiction", "settler.area")]
    [InlineData("'settler':{'area':'20 m2','plateCount':10}", "contradiction", "settler.plateCount")]
    [InlineData("'settler':{'plateCount':9000,'plateWidth':'2 m','spacing':'50 mm','angle':'60 deg'}", "contradiction", "settler.plateCount")]
    [InlineData("'settler':{'kind':'round-tubes','arrangement':'crossflow'}", "contradiction", "settler.arrangement")]
    [InlineData("'settler':{'length':'2 m','height':'1 m','angle':'60 deg'}", "contradiction", "settler.height")]
    [InlineData("'settler':{'plateCount':10,'plateWidth':'60 m'}", "contradiction", "settler.plateWidth")]
    [InlineData("'settler':{'height':'5 m'}", "contradiction", "settler.height")]
    [InlineData("'settler':{'angle':'90 deg'}", "absurd", "settler.angle")]
    [InlineData("'schemaVersion':2", "newer-version", "schemaVersion")]
    public void Other_fields_that_cannot_be_are_refused(string more, string code, string field) => AssertRefused(DesignText(more: more), code, field);

    [Fact]
    public void The_most_weir_and_the_narrowest_lanes_are_allowed()
    {
        // Perimeter 90 m, plus 2 m for each of 200 m2; 5 m in ten lanes.
        Assert.True(DesignFile.Parse(DesignText("{" + Long + ",'weirLength':'490 m','channels':10}")).Single().Succeeded);
    }

    [Fact]
    public Task Every_fault_is_reported_at_once_with_its_line()
    {
        Sedcheck run = Sedcheck.Pipe(
            """
            {
              "id": "faulty",
              "service": "primry",
              "flow": { "average": "20000 m3/d",
                        "peakHour": "15000 m3/d" },
              "mlss": "3000 mg/L",
              "tanks": [
                { "count": 2, "standby": 3, "shape": "rectangular",
                  "length": 42,
                  "widht": "6 m",
                  "depth": "3,500 m" }
              ]
            }
            """,
            "check",
            "-");

        Assert.Equal((2, ""), (run.Exit, run.Output));
        return Verify(run.Error);
    }

    [Theory]
    [InlineData("{\n\"id\": \"a\"\n\"service\": \"primary\"}", 3, "comma")]
    [InlineData("{\n\"id\": \"a\",\n\"flow\": {", 3, "missing }")]
    [InlineData("{\n“id”: 1}", 2, "plain double quotes")]
    [InlineData("{\r\"id\": 4 m}", 2, "quotes")]
    public void Broken_json_names_the_line_and_a_remedy(string json, int line, string remedy)
    {
        var error = Assert.Single(DesignFile.Parse(json).Single().Errors);

        Assert.Equal(("broken-json", line), (error.Code, error.Line));
        Assert.Contains(remedy, error.Remedy);
    }

    [Fact]
    public void Deep_nesting_is_refused_without_overflowing_the_stack() =>
        Assert.Equal("too-deep", Assert.Single(DesignFile.Parse(new string('[', 100_000)).Single().Errors).Code);

    private static void AssertRefused(string json, string code, string field, string remedy = "")
    {
        var error = Assert.Single(DesignFile.Parse(json).Single().Errors);

        Assert.Equal((code, field, 1), (error.Code, error.Field, error.Line));
        Assert.NotEmpty(error.Remedy);
        Assert.Contains(remedy, error.Remedy);
    }
}

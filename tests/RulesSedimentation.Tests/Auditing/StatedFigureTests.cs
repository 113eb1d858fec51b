using System.Globalization;
using System.Text.Json.Nodes;
using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Inputs;

namespace RulesSedimentation.Tests.Auditing;

/// <summary>The figures that slips give were worked out apart from the product, from each example's sizes.</summary>
public class StatedFigureTests
{
    private static readonly Standard Textbook = Standard.Load("textbook").ValueOrThrow();

    [Fact]
    public void The_printed_detention_time_of_two_alternating_tanks_counts_the_idle_one_and_hides_a_failure()
    {
        var run = Sedcheck.Run("check", Desk.Example("submitted"), "--standard", Desk.Example("county"), "--format", "json");

        JsonNode finding = Assert.Single(Desk.Findings(run, "stated/detentionTime"));
        Assert.Equal(("warn", 3.8, "h"), ((string)finding["status"], (double)finding["stated"], (string)finding["unit"]));
        Assert.Equal(24 * 6 * 2.1 / 3800 * 24, (double)finding["value"], 6);
        Assert.Equal(
            "Detention time at average flow is stated as 3.8 h, but recomputes to 1.91 h. It is reproduced by counting the standby tank as in service (3.82 h). "
            + "The stated figure passes county/detention (shall be at least 3 h); the true 1.91 h fails it.",
            (string)finding["message"]);
        Assert.Equal((1, "fail"), (run.Exit, Desk.StatusOf(run, "county/detention")));
    }

    [Fact]
    public void A_slip_that_only_comes_close_is_not_named_beside_one_that_gives_the_digits()
    {
        // The average flow gives 10000 / 252 = 39.68; counting the walls gives 25000 / (252 + 96 * 4) = 39.31.
        string design = Samples.DesignText(
            "{'count':2,'shape':'rectangular','length':'42 m','width':'6 m','depth':'4 m'}",
            "'average':'20000 m3/d','peakHour':'2.5 x'",
            "'stated':[{'fact':'overflowRate','at':'peakHour','value':'39.7 m3/m2/d'}]");

        string message = (string)Sedcheck.Pipe(design, "check", "-", "--format", "json").Json["results"][0]["findings"][0]["message"];

        Assert.Contains("reproduced by using the average flow (39.68 m3/m2/d).", message);
    }

    [Theory]
    [InlineData("secondary-clarifier", "overflowRate", "130 gpd/ft2", "using the diameter as the radius")]
    [InlineData("secondary-clarifier", "overflowRate", "2079 gpd/ft2", "using the radius as the diameter")]
    [InlineData("secondary-clarifier", "overflowRate", "1169 gpd/ft2", "using the peak hour flow")]
    [InlineData("secondary-clarifier", "overflowRate", "909 gpd/ft2", "adding the return sludge")]
    [InlineData("secondary-clarifier", "overflowRate", "1039 gpd/ft2", "the whole flow to one tank")]
    [InlineData("secondary-clarifier", "overflowRate", "37.1 gpd/ft2", "using the volume as the area")]
    [InlineData("secondary-clarifier", "overflowRate", "2.89 gpd/ft2", "ft3/h and gpd")]
    [InlineData("secondary-clarifier", "overflowRate", "21.2 gpd/ft2", "writing gpd/ft2 on a figure in m3/m2/d")]
    [InlineData("secondary-clarifier", "overflowRate", "52 gpd/ft2", "a factor of 10,")]
    [InlineData("secondary-clarifier", "solidsLoading", "15.2 lb/ft2/d", "leaving out the return sludge")]
    [InlineData("secondary-clarifier", "solidsLoading", "11.4 lb/ft2/d", "using the return sludge alone")]
    [InlineData("secondary-clarifier", "detentionTime", "5.53 h", "using the wall height")]
    [InlineData("secondary-clarifier", "detentionTime", "0.2 h", "a factor of 24,")]
    [InlineData("secondary-clarifier", "surfaceArea", "6927 ft2", "counting the walls")]
    [InlineData("secondary-clarifier", "volume", "806,000 gal", "adding up 2 tanks")]
    [InlineData("plate-settler", "projectedArea", "660 m2", "the sine of the angle")]
    [InlineData("plate-settler", "weirLoading", "353 m3/m/d", "using the perimeter")]
    [InlineData("secondary-clarifier", "overflowRate", "640 gpd/ft2", "No usual slip reproduces it.")]
    [InlineData("secondary-clarifier", "detentionTime", "6 h", "No usual slip reproduces it.")]
    public void A_slip_is_named_only_if_it_gives_the_stated_number(string example, string fact, string value, string cause)
    {
        Finding finding = Stated(Repository.Text($"examples/{example}.json"), fact, value);

        Assert.Equal(Status.Warn, finding.Status);
        Assert.Contains(cause, finding.Message);
    }

    [Fact]
    public void Feet_and_inches_typed_as_a_decimal_are_recognised() => Assert.Contains(
        "typing 10 ft 11 in as 10.11 ft",
        Stated(Desk.Plant.Replace("\"4 m\"", "\"10 ft 11 in\""), "volume", "776.5 m3").Message);

    [Theory]
    [InlineData("overflowRate", "40.07 m/d", Status.Pass)]
    [InlineData("overflowRate", "40.09 m/d", Status.Warn)]
    [InlineData("overflowRate", "39.29 m/d", Status.Pass)]
    [InlineData("overflowRate", "39.28 m/d", Status.Warn)]
    [InlineData("overflowRate", "974 gpd/ft2", Status.Pass)]
    [InlineData("Detention time", "2 h", Status.Pass)]
    [InlineData("detentionTime", "2.0 h", Status.Warn)]
    [InlineData("detentionTime", "145 min", Status.Pass)]
    [InlineData("reynolds", "7900", Status.Unknown)]
    [InlineData("diameter", "6 m", Status.Warn)]
    public void A_figure_passes_within_one_percent_or_its_printed_digits_and_never_unless_recomputed(string fact, string value, Status expected)
    {
        using var desk = new Desk();

        Assert.Equal(expected, Stated(Desk.Plant, fact, value, Standard.Load(desk.Standard).ValueOrThrow()).Status);
    }

    [Fact]
    public void Any_figure_gets_the_status_that_its_distance_from_the_true_one_calls_for()
    {
        var random = new Random(7);
        const double Right = 10000.0 / 252;
        for (int i = 0; i < 200; i++)
        {
            double stated = Math.Round(Right * (0.97 + (random.NextDouble() * 0.06)), 3);

            Finding finding = Stated(Desk.Plant, "overflowRate", stated.ToString("F3", CultureInfo.InvariantCulture) + " m/d");

            Assert.Equal(Math.Abs(stated - Right) <= Right / 100 ? Status.Pass : Status.Warn, finding.Status);
        }
    }

    [Fact]
    public void A_figure_that_is_rounded_across_a_limit_agrees_but_is_pointed_out()
    {
        using var desk = new Desk(Desk.Weir.Replace("400", "415"));
        desk.Submit(With(Desk.Plant, """{ "fact": "weirLoading", "at": "peak hour", "value": "414 m3/m/d" }"""));

        Sedcheck run = desk.Check();

        Assert.Equal((1, "pass"), (run.Exit, Desk.StatusOf(run, "stated/weirLoading")));
        Assert.Contains("passes acme/weir (shall be at most 415 m3/m/d); the true 416.7 m3/m/d fails it", run.Output);
    }

    [Theory]
    [InlineData("""{ "fact": "weirLoading", "at": "average", "tank": "east", "value": "100 m3/m/d" }""")]
    [InlineData("""{ "fact": "weirLoading", "at": "peakHour", "tank": "WEST", "value": "450 m3/m/d" }""")]
    public void No_limit_is_said_to_be_hidden_at_another_flow_or_by_a_figure_that_fails_it_too(string figure)
    {
        using var desk = new Desk();
        desk.Submit(With(Desk.TwoGroups, figure));

        Sedcheck run = desk.Check();

        Assert.Equal("warn", Desk.StatusOf(run, "stated/weirLoading"));
        Assert.DoesNotContain("The stated figure passes", run.Output);
    }

    [Theory]
    [InlineData("""{ "fact": "overflowRat", "at": "average", "tank": "east", "value": "40 m/d" }""", "stated[0].fact: There is no fact called \"overflowRat\". Did you mean \"overflowRate\"?")]
    [InlineData("""{ "fact": "overflowRate", "tank": "east", "value": "40 m/d" }""", "stated[0].at: The stated overflowRate depends on the flow")]
    [InlineData("""{ "fact": "overflowRate", "at": "storm", "tank": "east", "value": "40 m/d" }""", "stated[0].at: \"storm\" is not a flow case")]
    [InlineData("""{ "fact": "overflowRate", "at": "average", "value": "40 m/d" }""", "Say which it is for: east, west.")]
    [InlineData("""{ "fact": "overflowRate", "at": "average", "tank": "south", "value": "40 m/d" }""", "stated[0].tank: No tank group is labelled \"south\"")]
    [InlineData("""{ "fact": "overflowRate", "at": "average", "tank": "east", "value": "40 m3/d" }""", "stated[0].value")]
    [InlineData("""{ "fact": "overflowRate", "at": "average", "tank": "east", "value": 40 }""", "stated[0].value")]
    [InlineData("""{ "fact": "overflowRate", "value": " " }""", "needs a fact and a value")]
    public void A_figure_that_cannot_be_read_is_refused(string figure, string error)
    {
        using var desk = new Desk();
        desk.Submit(With(Desk.TwoGroups, figure));

        Sedcheck run = desk.Check();

        Assert.Equal(2, run.Exit);
        Assert.Contains(error, run.Error);
    }

    [Fact]
    public void Stated_figures_are_not_coverage_and_a_wrong_one_counts_when_strict()
    {
        using var desk = new Desk(Desk.Depth);
        desk.Submit(With(Desk.Plant, """{ "fact": "volume", "value": "900 m3" }"""));
        Assert.Equal((0, 1), (desk.Check().Exit, desk.Check("--strict").Exit));

        desk.WriteStandard("acme", Desk.Depth.Replace("shall", "typical"));
        desk.Submit(With(Desk.Plant, """{ "fact": "volume", "value": "1008 m3" }"""));
        Assert.Equal("notCovered", (string)desk.Check().Json["results"][0]["verdict"]);
    }

    private static string With(string design, string figure) => design.TrimEnd()[..^1] + $", \"stated\": [{figure}] }}";

    private static Finding Stated(string design, string fact, string value, Standard? standard = null) => new Checker(standard ?? Textbook)
        .Check(DesignFile.Parse(With(design, $$"""{ "fact": "{{fact}}", "at": "average", "value": "{{value}}" }"""))[0].ValueOrThrow())
        .Findings.Single(finding => finding.Criterion.StartsWith("stated/", StringComparison.Ordinal));
}

using System.Text.Json.Nodes;
using RulesSedimentation.Checking;

namespace RulesSedimentation.Tests.Textbook;

/// <summary>Which designs each table is for, and what becomes of those that it cannot decide.</summary>
public class ScopeTests
{
    private static readonly string[] Services = ["presedimentation", "clarification", "softening", "primary", "secondary", "tertiary"];
    private static readonly string[] Shapes = ["rectangular", "square", "circular"];
    private static readonly string[] Types = ["conventional", "upflow", "lamella", "flotation"];

    private static IEnumerable<Setting> Settings => Services.SelectMany(service => Shapes.SelectMany(shape => Types.Select(type => new Setting(service, shape, type))));

    [Fact]
    public void The_bundle_gives_each_kind_of_tank_its_own_table_or_none()
    {
        Assert.All(Settings, setting =>
        {
            string? table = setting switch
            {
                (_, _, "lamella") => "lamella",
                ("presedimentation", "rectangular", "conventional") => "r-1",
                ("clarification" or "softening", "rectangular", "conventional") => "r-2",
                ("clarification" or "softening", "circular", "conventional") => "r-3",
                ("primary", _, "conventional") => "pst",
                ("secondary", _, "conventional") => "sst",
                _ => null,
            };

            CheckResult result = Shipped.Check(TrialDesign.Plain(setting), "textbook");

            Assert.Equal(table, result.Findings.Where(finding => finding.Status != Status.NotApplicable).Select(finding => finding.Criterion.Split('/')[0]).Distinct().SingleOrDefault());
            Assert.Equal(table is null, result.Verdict == Verdict.NotCovered);
        });
    }

    [Theory]
    [InlineData("water-clarifiers")]
    [InlineData("clarifier-loading")]
    public void A_table_of_typical_values_approves_nothing(string standard) =>
        Assert.All(Settings, setting => Assert.Equal(Verdict.NotCovered, Shipped.Check(TrialDesign.Plain(setting), standard).Verdict));

    [Theory]
    [InlineData("textbook")]
    [InlineData("basin-ranges")]
    [InlineData("laminar-flow")]
    public void A_tank_with_no_size_and_no_settler_data_is_never_compliant(string standard) => Assert.All(Settings, setting =>
    {
        JsonObject design = TrialDesign.Plain(setting).With(("tanks", new JsonArray(new JsonObject { ["count"] = 2, ["shape"] = setting.Shape })));
        design.Remove("settler");

        Assert.NotEqual(Verdict.Compliant, Shipped.Check(design, standard).Verdict);
    });

    [Theory]
    [InlineData("circular", "conventional")]
    [InlineData("square", "conventional")]
    [InlineData("rectangular", "upflow")]
    public void Laminar_flow_is_left_to_a_person_where_the_water_does_not_run_lengthwise(string shape, string type) =>
        Assert.Equal(Verdict.NeedsReview, Shipped.Check(TrialDesign.Plain(new("clarification", shape, type)), "laminar-flow").Verdict);

    [Theory]
    [InlineData("pst")]
    [InlineData("basin-ranges")]
    public void A_square_tank_is_told_that_the_table_has_no_sizes_for_it(string standard) =>
        Assert.Equal(Status.Review, Shipped.Check(TrialDesign.Plain(new("primary", "square")), standard).Only(standard + "/square-tank").Status);

    [Theory]
    [InlineData("separate-nitrification", Verdict.NeedsReview)]
    [InlineData(null, Verdict.Incomplete)]
    public void A_secondary_tank_needs_a_process_that_the_table_has(string? process, Verdict verdict) =>
        Assert.Equal(verdict, Shipped.Check(Shipped.Example("secondary-clarifier").With(("process", process)), "textbook").Verdict);

    [Fact]
    public void Plates_do_not_clear_a_secondary_tank_of_its_solids_load()
    {
        CheckResult result = Shipped.Check(Shipped.Example("plate-settler").With(("service", "secondary"), ("sludge.mlss", "2500 mg/L")), "textbook");

        Assert.Equal(Status.Review, result.Only("lamella/thickening").Status);
        Assert.Equal(Verdict.NeedsReview, result.Verdict);
    }

    [Theory]
    [InlineData("primary", Status.Unknown)]
    [InlineData("tertiary", Status.NotApplicable)]
    public void Only_a_primary_settler_must_give_its_grease(string service, Status status) =>
        Assert.Equal(status, Shipped.Check(Shipped.Example("plate-settler").With(("service", service)), "textbook").Only("lamella/feed-grease").Status);

    [Theory]
    [InlineData("55 deg", Status.Pass)]
    [InlineData("47 deg", Status.Warn)]
    [InlineData("30 deg", Status.Unknown)]
    [InlineData("5 deg", Status.Fail)]
    public void Backwash_is_asked_about_only_where_it_decides(string angle, Status status) =>
        Assert.Equal(status, Shipped.Check(Shipped.Example("plate-settler").With(("settler.angle", angle)), "textbook").Only("lamella/angle").Status);

    // The example has 504 m2: 25, 40 and 55 m3/m2/d.
    [Theory]
    [InlineData("12600 m3/d", Verdict.Compliant)]
    [InlineData("20160 m3/d", Verdict.Incomplete)]
    [InlineData("27720 m3/d", Verdict.Noncompliant)]
    public void Waste_sludge_is_asked_about_only_where_it_decides(string flow, Verdict verdict) =>
        Assert.Equal(verdict, Shipped.Check(Shipped.Example("primary-clarifier").With(("attributes.receivesWasteSludge", null), ("flow.average", flow)), "textbook").Verdict);
}

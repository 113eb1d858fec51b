using System.Text.Json.Nodes;
using RulesSedimentation.Facts;
using RulesSedimentation.Tests.Physics;
using static RulesSedimentation.Tests.Samples;
using static RulesSedimentation.Tests.Science.LabDesigns;

namespace RulesSedimentation.Tests.Science;

/// <summary>The sources' examples through design files, at their recomputed values. Other values come from a separate numerical integration or search.</summary>
public class WorkedAnalysisTests
{
    private const string StatePointFlows = "'average':'1892.7 m3/h','return':'788.6 m3/h'";

    [Theory]
    [InlineData("size-distribution", "idealRemoval", 88.98)]
    [InlineData("size-distribution", "plugFlowRemoval", 68.62)]
    [InlineData("size-distribution", "mixedRemoval", 53.96)]
    [InlineData("column", "idealRemoval", 82.67)]
    [InlineData("column", "overflowRateForTarget", 36 + (36 * 4 / 17.0))]
    [InlineData("iso-removal", "idealRemoval", 63.68)]
    [InlineData("batch-tests", "limitingFlux", 9.18 * 24)]
    [InlineData("batch-tests", "radialVelocity", 0.16 / (Math.PI * 3.5 * 4))]
    [InlineData("svi", "statePointFlux", 5.088 * 24)]
    [InlineData("svi", "solidsLoading", 7.208 * 24)]
    [InlineData("svi", "underflowConcentration", 8500)]
    [InlineData("svi", "limitingFlux", 198.80)]
    [InlineData("flotation", "recycleRatioForTarget", 0.823)]
    [InlineData("flotation", "airToSolids", 0.05)]
    [InlineData("flotation", "overflowRate", 117)]
    [InlineData("flotation", "flotationSolidsLoading", 1900 * 0.2 / 29.6)]
    [InlineData("port-samples", "effluentBod", 220 * (1 - (2.16 / 6.12)))]
    [InlineData("port-samples", "sludgeProduced", 4000 * 0.24 * 2.16 / 3.774)]
    [InlineData("port-samples", "sludgeFlow", 4000 * 0.24 * 2.16 / 3.774 / 40)]
    [InlineData("port-samples", "detentionTimeForBodTarget", 2.1)]
    public void Each_example_gives_its_worked_value(string example, string fact, double expected) => Near.Equal(expected, FactsOf(Example(example)).Fact(fact), 0.001);

    [Fact]
    public void A_particle_that_settles_at_the_overflow_rate()
    {
        string design = Basin(Number(Basin(30, Sand), "settlingVelocity") * 86400, Sand);

        Assert.Equal([100, 63.2, 50], new[] { "idealRemoval", "plugFlowRemoval", "mixedRemoval" }.Select(fact => Math.Round(Number(design, fact), 1)));
    }

    [Fact]
    public void A_particle_that_rises_is_not_removed() =>
        Assert.All(["idealRemoval", "plugFlowRemoval", "mixedRemoval"], fact => Assert.Equal(0, Number(Basin(30, Sand.Replace("2.65", "0.8")), fact)));

    [Fact]
    public void A_settler_removes_by_its_capture_velocity()
    {
        // 3 m3/min through 100 plates: v' = 0.01 m/s, and capture at 0.01 * 0.05 / (2 cos 60 + 0.05 sin 60) = 41.407 m/d.
        string design = Basin(43.2, ColumnData + ",'settler':{'kind':'plates','angle':'60 deg','spacing':'50 mm','length':'2 m','plateCount':100,'plateWidth':'1 m'},'target':{'removal':'77 %'}");

        Near.Equal(94 - (17 * 5.407 / 36), Number(design, "idealRemoval"), 1e-4);
        Near.Equal(72 / 86400.0, Number(design, "captureVelocityForTarget"), 1e-9);
        Near.Equal(43.2 * 72 / 41.407, Number(design, "overflowRateForTarget"), 1e-4);
    }

    [Fact]
    public void The_column_from_its_masses() =>
        Assert.Equal(82.5, Number(Basin(60, $"'settling':{{'column':{{'height':'1.5 m','totalMass':'242 mg','samples':{Masses}}}}}"), "idealRemoval"), 1);

    [Fact]
    public void A_size_analysis_given_as_the_share_finer()
    {
        string finer = Rows("diameter", "mm", "finer", "%", 0.01, 0, 0.02, 1, 0.04, 7, 0.06, 30, 0.07, 60, 0.08, 85, 0.1, 90);

        Near.Equal(88.98, Number(Basin(32.6, SizeAnalysis.Replace(Sizes, finer)), "idealRemoval"), 0.001);
    }

    [Fact]
    public void Scale_up_makes_one_hour_an_hour_and_a_half()
    {
        JsonNode facts = FactsOf(Example("iso-removal"), "--set", "target.removal=63.68 %", "--override", "settling.overflowFactor=0.65", "--override", "settling.detentionFactor=1.5");

        Near.Equal(1.5, facts.Fact("detentionTimeForTarget"), 1e-6);
        Near.Equal(60 * 0.65, facts.Fact("overflowRateForTarget"), 1e-6);
    }

    [Theory]
    [InlineData(40)]
    [InlineData(60)]
    [InlineData(90)]
    public void Port_samples_and_curves_of_one_surface_agree_with_it_and_each_other(double overflowRate)
    {
        const string None = "'overflowFactor':1,'detentionFactor':1";
        double ports = Number(Basin(overflowRate, Ports(FlocculentSurface.Samples(), None)), "idealRemoval");

        Near.Equal(100 * FlocculentSurface.MeanRemoval(2.5, 2.5 / overflowRate * 86400), ports);
        Near.Equal(ports, Number(Basin(overflowRate, IsoCurves(None)), "idealRemoval"), 0.015);
    }

    [Fact]
    public void The_six_batch_tests_need_a_diameter_of_17_3_m()
    {
        double Used(string diameter) => FactsOf(Example("batch-tests"), "--override", $"diameter={diameter} m").Fact("fluxUtilisation");

        Assert.True(Used("17.25") > 1 && Used("17.35") < 1);
    }

    [Fact]
    public void One_Vesilind_fit_to_those_tests_has_no_tangent()
    {
        FactValue limit = FactOf(Clarifier("'average':'160 L/s'", "'mlss':'2500 mg/L','underflow':'12000 mg/L','vesilind':{'v0':'6.80 m/h','k':'0.332 L/g'}"), "limitingFlux");

        Assert.Equal(Gap.NotApplicable, limit.Value.Gap);
        Assert.Contains("clarification governs alone", limit.Trace.Reasons.Single().Text);
    }

    [Theory]
    [InlineData("SVIGN", 2.46803, 198.801)]
    [InlineData("SVIGS", 0.868035, null)]
    [InlineData("SVISN", 2.35458, 177.741)]
    [InlineData("sviss", 1.46085, null)]
    public void Each_index_has_its_own_constants(string method, double metresPerHour, double? limit)
    {
        string design = Clarifier(StatePointFlows, $"'mlss':'2500 mg/L','svi':'150 mL/g','sviMethod':'{method}'");

        Near.Equal(metresPerHour, Number(design, "zoneSettlingVelocity") * 3600, 1e-5);
        Assert.Equal(limit, Known(design, "limitingFlux") is { } flux ? Math.Round(flux, 3) : null);
    }

    [Fact]
    public void Gravity_flux_from_the_index() => Near.Equal(5.21 * 24, FactsOf(Example("svi"), "--override", "sludge.mlss=3.9 g/L").Fact("gravityFlux"), 0.001);

    [Fact]
    public void Flotation_with_the_whole_flow_pressurised()
    {
        string design = DesignText(
            "{'count':1,'shape':'circular','area':'16.2 m2'}",
            "'average':'1900 m3/d'",
            "'influent':{'tss':'200 mg/L'},'flotation':{'saturationFraction':0.5,'airSolubility':'18.7 mL/L'},'target':{'airToSolids':0.05}");

        Assert.Equal(2.82, Number(design, "pressureForTarget") / 101.325, 2);
        Near.Equal(117, Number(design, "overflowRate"), 0.005);
    }
}

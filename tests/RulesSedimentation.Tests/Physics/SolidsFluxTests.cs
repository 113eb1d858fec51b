using RulesSedimentation.Physics;

namespace RulesSedimentation.Tests.Physics;

// Figures that the sources do not print are from a separate search of concentrations in steps of 0.1 mg/L.
public class SolidsFluxTests
{
    private static readonly BatchTest[] Tests =
        [Test(12.46, 0.125), Test(9.93, 0.249), Test(7.45, 0.469), Test(5.22, 1), Test(3.14, 2.94), Test(1.58, 4.18)];

    private static readonly SludgeSettling Tested = SludgeSettling.FromTests(Tests).Accepted();

    private static readonly SludgeSettling Indexed = SludgeSettling.FromSvi(0.15, SviMethod.Cylinder).Accepted();

    [Fact]
    public void The_worked_example_from_batch_tests()
    {
        var limit = LimitingFlux.ForUnderflowConcentration(Tested, 2.5, 12).Value!;
        Near.Equal(9.1771, limit.Flux * Lab.Hour, 1e-4);
        Near.Equal(6.8106, limit.Concentration, 1e-4);
        Near.Equal(Tested.GravityFluxAt(limit.Concentration).Value, limit.GravityFlux, 1e-9);
        var area = 0.16 * 2.5 * 1.5 / limit.Flux;
        Assert.Equal(17.3, Math.Sqrt(4 * area / Math.PI), 1);

        var analysis = FluxAnalysis.Of(Tested, new(0.16, area, 2.5, null, 12, 1.5)).Accepted();
        Assert.True(analysis.Load.TakesFlowAsMixedLiquor);
        Assert.Equal(1, analysis.Utilisation.Value, 9);
        Near.Equal(0.856, analysis.ClarificationUtilisation.Value, 0.001);
        Assert.False(analysis.IsOverloaded);
        Assert.True(FluxAnalysis.Of(Tested, analysis.Load with { Area = area * 0.999 }).Accepted().FailsThickening);
    }

    [Fact]
    public void One_exponential_fitted_to_those_tests_has_no_tangent()
    {
        Assert.Equal(6.80, Tested.Constants.V0 * Lab.Hour, 2);
        Assert.Equal(0.332, Tested.Constants.K, 3);
        Assert.Null(LimitingFlux.ForUnderflowConcentration(SludgeSettling.FromVesilind(Tested.Constants).Accepted(), 2.5, 12).Value);
    }

    [Theory]
    [InlineData(0.5, 7.21905, 7.45)]
    [InlineData(1, 10.44, 5.22)]
    public void The_limit_at_an_underflow_velocity_may_sit_on_a_test(double metresPerHour, double flux, double concentration)
    {
        var limit = LimitingFlux.ForUnderflowVelocity(Tested, 2.5, metresPerHour / Lab.Hour).Value!;
        Near.Equal(flux, limit.Flux * Lab.Hour, 1e-6);
        Near.Equal(concentration, limit.Concentration, 1e-6);
    }

    [Fact]
    public void The_state_point_example_from_a_sludge_volume_index()
    {
        var analysis = Analyse(Indexed, 1892.7, 788.6);
        Assert.Equal(5.088, analysis.Load.StatePoint.Y * Lab.Hour, 3);
        Assert.Equal(7.208, analysis.Load.AppliedFlux * Lab.Hour, 3);
        Assert.Equal(8.5, analysis.Load.UnderflowConcentration, 3);
        Assert.Equal(5.21, Indexed.GravityFluxAt(3.9).Value * Lab.Hour, 2);
        Near.Equal(8.28336, analysis.Limit.Value!.Flux * Lab.Hour, 1e-5);
        Assert.False(analysis.IsOverloaded);
        Assert.True(analysis.FluxCurve[^1].X > analysis.Limit.Value.UnderflowConcentration);
    }

    [Theory]
    [InlineData("Cylinder", 2.46803)]
    [InlineData("StirredCylinder", 0.868035)]
    [InlineData("Settleometer", 2.35458)]
    [InlineData("StirredSettleometer", 1.46085)]
    public void Each_index_method_has_its_own_constants(string method, double metresPerHour) =>
        Near.Equal(metresPerHour, SludgeSettling.FromSvi(0.15, Enum.Parse<SviMethod>(method)).Accepted().VelocityAt(2.5).Value * Lab.Hour, 1e-5);

    [Theory]
    [InlineData(1892.7, 200, false, true)]
    [InlineData(2400, 2000, true, false)]
    [InlineData(2200, 2000, false, false)]
    [InlineData(3000, 400, true, true)]
    public void Each_way_of_failing_is_found_on_its_own(double flow, double returnFlow, bool clarification, bool thickening)
    {
        var analysis = Analyse(Indexed, flow, returnFlow);
        Assert.Equal((clarification, thickening), (analysis.FailsClarification, analysis.FailsThickening));
        Assert.Equal(clarification || thickening, analysis.Utilisation.Value > 1);
        Assert.Equal(returnFlow == 2000, analysis.Limit.Value is null);
    }

    [Fact]
    public void Given_both_a_return_and_an_underflow_the_lower_limit_holds()
    {
        double Limit(double underflow) => FluxAnalysis.Of(Tested, new(0.2, 360, 2.5, 0.1, underflow)).Accepted().Limit.Value!.Flux * Lab.Hour;
        Near.Equal(9.1771, Limit(12), 1e-4);
        Near.Equal(10.44, Limit(9), 1e-6);
    }

    [Fact]
    public void Sludge_that_was_never_tested_earns_no_pass()
    {
        LimitingFlux.ForUnderflowConcentration(Tested, 2.5, 15).IsNotKnown("underflow is thicker");
        LimitingFlux.ForUnderflowVelocity(Tested, 2.5, 0.1 / Lab.Hour).IsNotKnown("may be thicker");
        LimitingFlux.ForUnderflowVelocity(SludgeSettling.FromTests(Tests[..3]).Accepted(), 2.5, 1 / Lab.Hour).IsNotKnown("may be thinner");
        var dilute = SludgeSettling.FromTests([Test(1, 5), Test(1.5, 4.5), Test(2, 4)]).Accepted();
        LimitingFlux.ForUnderflowVelocity(dilute, 1.5, 0.5 / Lab.Hour).IsNotKnown("may be thicker");

        var thickUnderflow = Analyse(Tested, 2000, 465);
        Near.Equal(7.21905, thickUnderflow.Limit.Value!.Flux * Lab.Hour, 1e-6);
        thickUnderflow.Utilisation.IsNotKnown("underflow is thicker");
        Assert.Null(thickUnderflow.IsOverloaded);

        var thinFeed = FluxAnalysis.Of(Tested, new(0.16, 240, 1, null, 12)).Accepted();
        thinFeed.ClarificationUtilisation.IsNotKnown("thinner sludge");
        thinFeed.Limit.IsNotKnown("may be thinner");
        Assert.Null(thinFeed.IsOverloaded);
    }

    [Fact]
    public void A_tested_layer_that_cannot_pass_the_load_fails_the_tank_even_without_a_limit()
    {
        var analysis = Analyse(Tested, 2000, 93);
        Assert.False(analysis.Limit.IsKnown);
        Assert.True(analysis.IsOverloaded);
    }

    [Fact]
    public void Scatter_is_settled_on_the_slow_side()
    {
        var sludge = SludgeSettling.FromTests([.. Tests, Test(5.22, 0.9), Test(8, 0.6)]).Accepted();
        Near.Equal(0.9, sludge.VelocityAt(5.22).Value * Lab.Hour, 1e-9);
        Near.Equal(0.469, sludge.VelocityAt(8).Value * Lab.Hour, 1e-9);
        Assert.Equal([Test(5.22, 1), Test(8, 0.6)], sludge.DiscountedTests);
    }

    [Fact]
    public void Faulty_data_are_refused()
    {
        SludgeSettling.FromTests(Tests[..2]).IsRefused(null, null, "Too few");
        SludgeSettling.FromTests([.. Tests, Test(15, 0)]).IsRefused(6, "velocity", "zero");
        SludgeSettling.FromTests([Test(9, 4), Test(2, 0.2), Test(5, 1)]).IsRefused(0, "velocity", "no more slowly");
        SludgeSettling.FromVesilind(new(0.002, -0.4)).IsRefused(null, "k", "negative");
        SludgeSettling.FromSvi(150, SviMethod.Cylinder).IsRefused(null, "svi", "over 2000");
        FluxAnalysis.Of(Tested, new(0.16, 240, 2.5, null, 2)).IsRefused(null, "underflow", "no thicker than the feed");
        FluxAnalysis.Of(Tested, new(0.16, 240, 2.5, null, null)).IsRefused(null, "return", "drawn off");
        FluxAnalysis.Of(Tested, new(0.16, 240, 2.5, 0, null)).IsRefused(null, "return", "zero");
        FluxAnalysis.Of(Tested, new(0.16, 240, 2.5, null, 12, 0.67)).IsRefused(null, "safetyFactor", "below 1");
    }

    private static BatchTest Test(double gramsPerLitre, double metresPerHour) => new(gramsPerLitre, metresPerHour / Lab.Hour);

    private static FluxAnalysis Analyse(SludgeSettling sludge, double flowPerHour, double returnPerHour) =>
        FluxAnalysis.Of(sludge, new(flowPerHour / Lab.Hour, 930, 2.5, returnPerHour / Lab.Hour, null)).Accepted();
}

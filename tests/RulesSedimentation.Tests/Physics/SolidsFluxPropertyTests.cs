using RulesSedimentation.Physics;

namespace RulesSedimentation.Tests.Physics;

public class SolidsFluxPropertyTests
{
    // The oracle uses no slopes or roots: it asks every layer between feed and underflow whether it can pass the load.
    [Fact]
    public void A_tank_that_passes_has_no_layer_that_cannot_carry_its_load()
    {
        var random = new Random(1);
        var (passes, failures) = (0, 0);
        for (var i = 0; i < 3000; i++)
        {
            var (sludge, load) = (Sludge(random), Load(random));
            var analysis = FluxAnalysis.Of(sludge, load).Accepted();
            var layers = Enumerable.Range(0, 201).Select(step => load.Feed + (load.UnderflowConcentration - load.Feed) * step / 200);
            bool Carries(double c) => sludge.GravityFluxAt(c).Value + load.UnderflowVelocity * c >= load.AppliedFlux * (1 - 1e-9);
            if (analysis.IsOverloaded == false)
            {
                passes++;
                Assert.True(layers.All(Carries));
            }
            else if (analysis is { IsOverloaded: true, Limit.IsKnown: true } && !(analysis.Limit.Value?.Concentration < load.Feed) && analysis.Utilisation is { IsKnown: true, Value: > 1.02 })
            {
                failures++;
                Assert.False(layers.Where(sludge.Concentrations.Contains).All(Carries));
            }
        }

        Assert.True(passes > 300 && failures > 300);
    }

    [Fact]
    public void The_two_constructions_find_the_same_limit()
    {
        var random = new Random(2);
        for (var i = 0; i < 500; i++)
        {
            var constants = new Vesilind(random.Between(3, 12) / Lab.Hour, random.Between(0.2, 0.9));
            var sludge = SludgeSettling.FromVesilind(constants).Accepted();
            var underflow = random.Between(4.01, 15) / constants.K;
            var tangent = LimitingFlux.ForUnderflowConcentration(sludge, 1, underflow).Value!;
            Near.Equal(underflow / 2 * (1 + Math.Sqrt(1 - 4 / (constants.K * underflow))), tangent.Concentration, 1e-9);
            var minimum = LimitingFlux.ForUnderflowVelocity(sludge, 1, tangent.UnderflowVelocity).Value!;
            Near.Equal(tangent.Flux, minimum.Flux, 1e-9);
            Near.Equal(underflow, minimum.UnderflowConcentration, 1e-9);
        }
    }

    [Fact]
    public void Water_and_solids_balance_and_more_flow_never_mends_a_tank()
    {
        var random = new Random(3);
        for (var i = 0; i < 1000; i++)
        {
            var (sludge, load) = (Sludge(random), Load(random));
            var inflow = load.Flow + (load.ReturnFlow ?? 0);
            Near.Equal(inflow, (load.OverflowRate + load.UnderflowVelocity) * load.Area, 1e-12);
            Near.Equal(inflow * load.Feed, load.UnderflowVelocity * load.Area * load.UnderflowConcentration, 1e-12);
            if (FluxAnalysis.Of(sludge, load).Accepted().IsOverloaded != false)
            {
                Assert.NotEqual(false, FluxAnalysis.Of(sludge, load with { Flow = load.Flow * 1.2 }).Accepted().IsOverloaded);
            }
        }
    }

    [Fact]
    public void Absurd_magnitudes_give_finite_figures_or_a_reason()
    {
        var random = new Random(4);
        double Any() => random.LogBetween(1e-11, 1e11);
        for (var i = 0; i < 3000; i++)
        {
            var tests = Enumerable.Range(0, 4).Select(_ => new BatchTest(Any(), Any())).ToList();
            var sludge = SludgeSettling.FromTests(tests).Value ?? SludgeSettling.FromVesilind(new(Any(), Any())).Accepted();
            var feed = Any();
            var load = i % 2 == 0 ? new ClarifierLoad(Any(), Any(), feed, Any(), null) : new(Any(), Any(), feed, null, feed * random.Between(1.01, 9));
            var analysis = FluxAnalysis.Of(sludge, load).Accepted();
            Assert.True(!analysis.Utilisation.IsKnown || double.IsFinite(analysis.Utilisation.Value));
            Assert.True(!analysis.Limit.IsKnown || analysis.Limit.Value is null or { Flux: > 0 and < double.MaxValue });
            Assert.True(analysis.FluxCurve.All(p => double.IsFinite(p.X) && double.IsFinite(p.Y)));
        }
    }

    private static SludgeSettling Sludge(Random random)
    {
        var (v0, k) = (random.Between(4, 12) / Lab.Hour, random.Between(0.25, 0.6));
        var tests = Enumerable.Range(0, random.Next(4, 10)).Select(step => 0.7 + 1.8 * step + random.Between(0, 1.5))
            .Select(c => new BatchTest(c, v0 * Math.Exp(-k * c) * random.Between(0.7, 1.3)));
        return (random.Next(3) == 0 ? SludgeSettling.FromVesilind(new(v0, k)) : SludgeSettling.FromTests(tests.Shuffled(random))).Accepted();
    }

    private static ClarifierLoad Load(Random random)
    {
        var (flow, feed) = (random.LogBetween(0.03, 0.4), random.Between(1.5, 5));
        return random.Next(2) == 0 ? new(flow, 400, feed, flow * random.Between(0.2, 1.5), null) : new(flow, 400, feed, null, feed * random.Between(1.5, 5));
    }
}

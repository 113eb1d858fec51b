using RulesSedimentation.Physics;

namespace RulesSedimentation.Tests.Physics;

public class FlotationTests
{
    private const double Flow = 1900 / Lab.Day;
    private const double Loading = 117 / Lab.Day;

    private static readonly Flotation Example = new(0.0187, 0.5, 0.2);

    [Fact]
    public void The_worked_example_with_the_whole_flow_pressurised()
    {
        Assert.Equal(2.82, Example.PressureFor(0.05, null).Value / 101_325, 2);
        Assert.Equal(16.2, Flotation.AreaFor(Flow, null, Loading), 1);
    }

    [Fact]
    public void The_worked_example_with_a_recycle()
    {
        var ratio = Example.RecycleRatioFor(0.05, 3 * 101_325).Value;
        Assert.Equal(0.823, ratio, 3);
        Assert.Equal(29.6, Flotation.AreaFor(Flow, ratio, Loading), 1);
        Near.Equal(Loading, Flotation.HydraulicLoading(Flow, ratio, 29.6), 0.001);
        Near.Equal(12.84, Example.SolidsLoading(Flow, 29.6) * Lab.Day, 0.001);
    }

    [Fact]
    public void Undersaturated_water_releases_no_air_and_nothing_divides_by_zero()
    {
        Assert.Equal(0, Example.AirToSolids(1.5 * 101_325, 0.5).Value);
        Example.RecycleRatioFor(0.05, 2 * 101_325).IsNotKnown("no air is released");
        Example.PressureFor(0.05, 0).IsNotKnown("no water is pressurised");
        (Example with { FeedSolids = 0 }).AirToSolids(4e5, null).IsNotKnown("no solids");
    }

    [Fact]
    public void Both_inverses_return_the_target()
    {
        var random = new Random(1);
        for (var i = 0; i < 500; i++)
        {
            var unit = new Flotation(random.Between(0.015, 0.03), random.Between(0.5, 1), random.LogBetween(0.01, 10));
            var (target, pressure) = (random.Between(0.005, 0.1), random.Between(2.1e5, 7e5));
            double? recycle = i % 2 == 0 ? null : random.Between(0.05, 2);
            Near.Equal(target, unit.AirToSolids(unit.PressureFor(target, recycle).Value, recycle).Value, 1e-9);
            Near.Equal(target, unit.AirToSolids(pressure, unit.RecycleRatioFor(target, pressure).Value).Value, 1e-9);
        }
    }
}

using RulesSedimentation.Physics;

namespace RulesSedimentation.Tests.Physics;

public class FlocculentTestTests
{
    private static readonly IsoRemovalPoint[] Example =
        [new(1, 3600, 0), new(0.8, 3600, 0.34), new(0.7, 3600, 0.5), new(0.6, 3600, 1.16), new(0.5, 3600, 2.5)];

    private static readonly PortSampleTest Ports = PortSampleTest.FromRemovals([.. FlocculentSurface.Samples()]).Accepted();

    private static readonly IsoRemovalTest Curves = IsoRemovalTest.From([.. FlocculentSurface.Curves()]).Accepted();

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void The_worked_example_band_by_band_with_or_without_its_surface_row(int skip)
    {
        var result = IsoRemovalTest.From(Example[skip..]).Accepted().RemovalInTank(2.5, 2.5 / Lab.Hour, ScaleUp.None).Value;
        Assert.Equal(0.6368, result.Removal, 10);
        Assert.Equal([12.24, 4.8, 17.16, 29.48], result.Bands.Select(band => Math.Round(100 * band.Thickness * band.MeanRemoval / 2.5, 8)));
    }

    [Fact]
    public void Scale_up_turns_one_hour_into_one_and_a_half()
    {
        var (test, scaleUp) = (IsoRemovalTest.From(Example).Accepted(), ScaleUp.From(0.85, 1.5).Accepted());
        var design = test.DesignFor(0.6368, 2.5, scaleUp).Value;
        Near.Equal(1.5 * Lab.Hour, design.MinDetentionTime, 1e-9);
        Near.Equal(2.125 / Lab.Hour, design.MaxOverflowRate, 1e-9);
        Near.Equal(2.5 / 1.5 / Lab.Hour, design.OverflowRate, 1e-9);
        Assert.Equal(0.6368, test.RemovalInTank(2.5, design.OverflowRate, scaleUp).Value.Removal, 10);
        test.RemovalInTank(2.5, 2.5 / Lab.Hour, scaleUp).IsNotKnown("shorter");
    }

    [Fact]
    public void Ports_and_curves_from_one_surface_agree_with_its_integral()
    {
        var random = new Random(1);
        for (var i = 0; i < 200; i++)
        {
            var (depth, time) = (random.Between(1.5, 2.5), random.Between(0.5, 2) * Lab.Hour);
            var (ports, curves) = (Ports.RemovalInColumn(depth, time).Value.Removal, Curves.RemovalInColumn(depth, time).Value.Removal);
            Near.Equal(FlocculentSurface.MeanRemoval(depth, time), ports);
            Near.Equal(FlocculentSurface.MeanRemoval(depth, time), curves);
            Near.Equal(ports, curves);
        }
    }

    [Fact]
    public void Concentrations_give_what_removals_do()
    {
        var samples = FlocculentSurface.Samples().Select(s => s with { Reading = 0.4 * (1 - s.Reading) }).Append(new(1, 0, 0.41));
        var test = PortSampleTest.FromConcentrations(samples.Shuffled(new Random(2)), 0.4).Accepted();
        Assert.Equal(Ports.RemovalInColumn(2.5, 4000).Value.Removal, test.RemovalInColumn(2.5, 4000).Value.Removal, 12);
    }

    [Fact]
    public void Samples_out_of_order_share_their_mean_and_a_thickened_one_counts_against_removal()
    {
        var test = PortSampleTest.FromRemovals([new(1, 600, 0.4), new(1, 1200, 0.3), new(1, 1800, 0.6), new(2, 600, -0.1), new(2, 1800, 0.3)]).Accepted();
        Assert.Equal([0.35, 0.35, 0.6], test.Ports[0].Fitted.Points.Select(p => Math.Round(p.Y, 12)));
        Assert.Equal(0.05, test.LargestAdjustment, 12);
        Assert.Equal((0.675 + 0.125) / 2, test.RemovalInColumn(2, 600).Value.Removal, 12);
    }

    [Fact]
    public void A_tank_deeper_than_the_column_earns_only_its_overflow_rate() =>
        Assert.Equal(Ports.RemovalInColumn(2.5, 2500).Value.Removal, Ports.RemovalInTank(5, 1e-3, ScaleUp.None).Value.Removal, 12);

    [Fact]
    public void Nothing_is_extrapolated()
    {
        foreach (var test in new FlocculentTest[] { Ports, Curves })
        {
            test.RemovalInColumn(2.5, 5 * Lab.Minute).IsNotKnown("shorter");
            test.RemovalInColumn(2.5, 3 * Lab.Hour).IsNotKnown("longer");
            test.RemovalInColumn(3, Lab.Hour).IsNotKnown("deepest");
            test.RemovalInTank(0.1, 1e-4, ScaleUp.None).IsNotKnown("shallowest");
            test.DesignFor(0.95, 2.5, ScaleUp.None).IsNotKnown("above the greatest");
            test.DesignFor(0.05, 2.5, ScaleUp.None).IsNotKnown("below the least");
        }
    }

    [Fact]
    public void With_noise_or_missing_points_removal_never_falls_with_time_and_the_inverse_returns()
    {
        var random = new Random(3);
        for (var i = 0; i < 300; i++)
        {
            var noisy = FlocculentSurface.Samples(5).Select(s => s with { Reading = Math.Min(1, s.Reading + random.Between(-0.08, 0.08)) });
            FlocculentTest test = i % 2 == 0
                ? PortSampleTest.FromRemovals(noisy.Shuffled(random)).Accepted()
                : IsoRemovalTest.From(FlocculentSurface.Curves().Where(_ => random.NextDouble() < 0.7).Shuffled(random)).Accepted();
            var tankDepth = random.Between(1, 5);
            var history = test.History(test.Depths.Clamp(tankDepth), 100);
            Assert.All(history.Zip(history.Skip(1)), pair => Assert.True(pair.First.Removal <= pair.Second.Removal + 1e-12));

            var scaleUp = ScaleUp.From(random.Between(0.65, 1), random.Between(1, 1.5)).Accepted();
            var target = random.Between(history[0].Removal, history[^1].Removal);
            var design = test.DesignFor(target, tankDepth, scaleUp).Value;
            Assert.Equal(target, test.RemovalInTank(tankDepth, design.OverflowRate, scaleUp).Value.Removal, 1e-9);
        }
    }

    [Fact]
    public void Faulty_tests_name_their_row()
    {
        PortSampleTest.FromRemovals([new(1, 600, 0.4), new(2, 600, 1.3)]).IsRefused(1, "removal", "over 100 %");
        PortSampleTest.FromConcentrations([new(1, 600, 200), new(2, 600, 0.3)], 0.4).IsRefused(0, "concentration", "twice");
        PortSampleTest.FromRemovals([new(1, 600, 0.4), new(1, 1200, 0.5)]).IsRefused(null, null, "Too few");
        PortSampleTest.FromRemovals([new(1, 600, 0.4), new(2, 1200, 0.5)]).IsRefused(null, "time", "every port");
        IsoRemovalTest.From([.. Example, new(1.1, 3600, 0.1)]).IsRefused(5, "removal", "over 100 %");
        IsoRemovalTest.From([new(0.8, 7200, 0.2), .. Example]).IsRefused(0, "depth", "shallower");
        IsoRemovalTest.From([new(0.5, 1800, 1), new(0.5, 3600, 2), new(0.6, 1800, 1.5)]).IsRefused(2, "depth", "cross");
        IsoRemovalTest.From([new(0.4, 3000, 2), new(0.5, 300, 0.1), new(0.6, 2400, 2)]).IsRefused(2, "depth", "cross");
        IsoRemovalTest.From([.. Enumerable.Range(1, 102).Select(i => new IsoRemovalPoint(i / 200.0, i * 60, 2))]).IsRefused(null, "removal", "more than 101");
        IsoRemovalTest.From(Example[..2]).IsRefused(null, null, "Too few");
        IsoRemovalTest.From([]).IsRefused(null, null, "Too few");
        ScaleUp.From(1.5, 1.5).IsRefused(null, "overflowFactor", "above 1");
        ScaleUp.From(0.65, 0.65).IsRefused(null, "detentionFactor", "below 1");
    }
}

using RulesSedimentation.Physics;

namespace RulesSedimentation.Tests.Physics;

public class ColumnTestTests
{
    private const double TankOverflow = 2 / Lab.Minute / (12 * 4);

    private static readonly double[] Minutes = [5, 10, 15, 20, 30, 60];

    private static readonly ColumnSample[] Shares = Samples(0.04, 0.19, 0.38, 0.54, 0.77, 0.94);

    [Fact]
    public void The_worked_example_from_shares_in_any_order_with_a_row_for_the_start()
    {
        var result = ColumnTest.FromShares(1.5, Shares.Append(new(0, 0)).Shuffled(new Random(1))).Accepted().RemovalAt(TankOverflow).Value;
        Assert.Equal(0.827, result.Removal, 3);
        Assert.Equal((0.94, 0.77), (result.Slower.Y, result.Faster.Y));
        Near.Equal(36 * Lab.Minute, result.Time, 1e-9);
    }

    [Fact]
    public void The_worked_example_from_masses()
    {
        var test = ColumnTest.FromMasses(1.5, Samples(9.7e-6, 46e-6, 92e-6, 131e-6, 186e-6, 227e-6), 242e-6).Accepted();
        Assert.Equal(0.825, test.RemovalAt(TankOverflow).Value.Removal, 3);
    }

    [Fact]
    public void The_ends_are_covered_and_nothing_beyond_them()
    {
        var test = ColumnTest.FromShares(1.5, Shares).Accepted();
        Assert.Equal(0.94, test.RemovalAt(36 / Lab.Day * (1 - 1e-12)).Value.Removal, 9);
        Assert.Equal(0.04, test.RemovalAt(432 / Lab.Day * (1 + 1e-12)).Value.Removal, 9);
        test.RemovalAt(35 / Lab.Day).IsNotKnown("later sample");
        test.RemovalAt(433 / Lab.Day).IsNotKnown("earlier sample");
        Assert.Equal(new TestedRange(1.5 / 3600, 1.5 / 300), test.RemovalAt(1).Gap!.Miss!.Covered);
        test.OverflowRateFor(0.95).IsNotKnown("above the greatest");
        test.OverflowRateFor(0.03).IsNotKnown("below the least");
    }

    [Fact]
    public void On_a_level_stretch_the_inverse_gives_the_highest_rate() =>
        Near.Equal(1.5 / 600, ColumnTest.FromShares(1.5, Samples(0.1, 0.5, 0.5, 0.5, 0.8)).Accepted().OverflowRateFor(0.5).Value.OverflowRate, 1e-12);

    [Fact]
    public void Faulty_tests_name_their_row()
    {
        ColumnTest.FromShares(1.5, Samples(0.1, 1.01)).IsRefused(1, "collected", "over 100 %");
        ColumnTest.FromMasses(1.5, Samples(1e-4, 3e-4), 2e-4).IsRefused(1, "collected", "over 100 %");
        ColumnTest.FromShares(1.5, [new(900, 0.3), new(300, 0.1), new(600, 0.4)]).IsRefused(0, "collected", "falls");
        ColumnTest.FromShares(1.5, Samples(0.1)).IsRefused(null, null, "Too few");
        ColumnTest.FromShares(1.5, [new(0, 0.02), .. Shares]).IsRefused(0, "time", "time zero");
        ColumnTest.FromShares(0, Shares).IsRefused(null, "height", "zero");
    }

    [Fact]
    public void Removal_never_rises_with_flow_and_the_inverse_returns()
    {
        var random = new Random(2);
        for (var i = 0; i < 500; i++)
        {
            var shares = Minutes.Select(_ => Math.Round(random.NextDouble(), 1)).Order().ToArray();
            var test = ColumnTest.FromShares(2, Samples(shares).Shuffled(random)).Accepted();
            var overflow = random.Between(2 / 3600.0, 2 / 300.0);
            Assert.True(test.RemovalAt(random.Between(overflow, 2 / 300.0)).Value.Removal <= test.RemovalAt(overflow).Value.Removal + 1e-12);
            var target = random.Between(shares[0], shares[^1]);
            Assert.Equal(target, test.RemovalAt(test.OverflowRateFor(target).Value.OverflowRate).Value.Removal, 1e-9);
        }
    }

    private static ColumnSample[] Samples(params double[] collected) => [.. Minutes.Zip(collected, (t, c) => new ColumnSample(t * Lab.Minute, c))];
}

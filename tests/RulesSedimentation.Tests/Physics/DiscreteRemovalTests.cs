using RulesSedimentation.Physics;

namespace RulesSedimentation.Tests.Physics;

public class DiscreteRemovalTests
{
    private static readonly double Viscosity = Water.KinematicViscosity(20);

    private static readonly SizeFraction[] Example =
        [new(0.1e-3, 0.10), new(0.08e-3, 0.15), new(0.07e-3, 0.40), new(0.06e-3, 0.70), new(0.04e-3, 0.93), new(0.02e-3, 0.99), new(0.01e-3, 1)];

    [Fact]
    public void A_particle_that_settles_at_the_overflow_rate()
    {
        var removal = Removal.Of(3e-4, 3e-4);
        Assert.Equal(1, removal.Ideal);
        Assert.Equal(0.632, removal.PlugFlow, 3);
        Assert.Equal(0.5, removal.Mixed);
    }

    [Fact]
    public void Rising_particles_are_not_removed()
    {
        Assert.Equal(default, Removal.Of(-1e-4, 3e-4));
        Assert.Equal(default, Settling(Example, 0.8).RemovalAt(3e-4).Value.Overall);
        Settling(Example, 1).CriticalVelocityFor(0.5, Mixing.None).IsNotKnown("do not settle");
        Removal.CriticalVelocityFor(0.5, -1e-4, Mixing.None).IsNotKnown("does not settle");
    }

    [Fact]
    public void A_mixed_tank_never_removes_everything() => Removal.CriticalVelocityFor(1, 1e-4, Mixing.Thorough).IsNotKnown("No overflow rate");

    // The expected values are from a midpoint sum of 10,000 steps in each class.
    [Fact]
    public void The_worked_size_distribution_in_total_and_by_class()
    {
        var result = Settling(Example.Shuffled(new Random(1))).RemovalAt(32.6 / Lab.Day).Value;
        Near.Equal(0.8897, result.Overall.Ideal, 0.001);
        Near.Equal(0.6860, result.Overall.PlugFlow, 0.001);
        Near.Equal(0.5394, result.Overall.Mixed, 0.001);
        double[] parts = [0.1, 0.05, 0.25, 0.3, 0.17175, 0.017258, 0.000719];
        Assert.Equal(parts.Length, result.Classes.Count);
        Assert.All(parts.Zip(result.Classes), pair => Near.Equal(pair.First, pair.Second.Share * pair.Second.Removal.Ideal, 0.001));
    }

    [Fact]
    public void Solids_beyond_the_analysis_are_not_guessed_at()
    {
        Settling(Example).RemovalAt(200 / Lab.Day).IsNotKnown("larger diameters");
        Settling(Example[..4]).RemovalAt(10 / Lab.Day).IsNotKnown("smaller diameters");
        Assert.Equal(0.7, Settling(Example[..4]).RemovalAt(34 / Lab.Day).Value.Overall.Ideal, 3);
        Assert.Equal(1, Settling(Example).RemovalAt(0.1 / Lab.Day).Value.Overall.Ideal, 12);
        Settling(Example[..4]).CriticalVelocityFor(0.8, Mixing.None).IsNotKnown("above the greatest");
    }

    [Fact]
    public void Faulty_size_analyses_name_their_row()
    {
        SizeDistribution.From([new(1e-4, 0.1), new(1e-5, 1.2)]).IsRefused(1, "coarser", "over 100 %");
        SizeDistribution.From([new(1e-5, 0.3), new(1e-4, 0.1), new(5e-5, 0.4)]).IsRefused(0, "coarser", "falls");
        SizeDistribution.From([new(1e-4, 0.1), new(1e-4, 0.1)]).IsRefused(null, null, "Too few");
        SizeDistribution.From([new(1e-4, 0.1), new(1e-4, 0.2), new(1e-5, 1)]).IsRefused(1, "diameter", "twice");
        SizeDistribution.From([new(double.NaN, 0.1), new(1e-5, 1)]).IsRefused(0, "diameter", "not one that a test could give");
        SizeDistribution.From(new SizeFraction[10_001]).IsRefused(null, null, "more than 10,000 rows");
    }

    [Fact]
    public void Mixing_and_flow_only_lessen_the_removal_of_a_particle_and_the_inverse_returns()
    {
        var random = new Random(2);
        for (var i = 0; i < 2000; i++)
        {
            var (settling, overflow) = (random.LogBetween(1e-12, 1), random.LogBetween(1e-6, 1e-1));
            AssertOrdered(Removal.Of(settling, overflow), Removal.Of(settling, overflow * 1.1));
            var (target, mixing) = (random.Between(0.01, 0.999), (Mixing)(i % 3));
            Near.Equal(target, Removal.Of(settling, Removal.CriticalVelocityFor(target, settling, mixing).Value).Under(mixing), 1e-9);
        }
    }

    [Fact]
    public void The_same_holds_for_any_distribution_and_its_classes_hold_all_the_mass()
    {
        var random = new Random(3);
        for (var i = 0; i < 300; i++)
        {
            var count = random.Next(3, 10);
            var diameters = Enumerable.Range(0, count).Select(_ => random.LogBetween(2e-6, 2e-3)).OrderDescending();
            var shares = Enumerable.Range(0, count).Select(_ => Math.Clamp(random.Between(-0.1, 1.1), 0, 1)).Order();
            var settling = Settling(diameters.Zip(shares, (d, c) => new SizeFraction(d, c)).Shuffled(random), random.Between(1.01, 2.65));
            var fastest = settling.Points.Max(p => p.X);
            var overflow = random.LogBetween(settling.Points.Min(p => p.X), fastest);
            var result = settling.RemovalAt(overflow).Value;
            Assert.Equal(1, result.Classes.Sum(c => c.Share), 12);
            AssertOrdered(result.Overall, settling.RemovalAt(random.Between(overflow, fastest)).Value.Overall);

            var mixing = (Mixing)(i % 3);
            var back = settling.CriticalVelocityFor(result.Overall.Under(mixing), mixing).Value;
            Assert.Equal(result.Overall.Under(mixing), settling.RemovalAt(back).Value.Overall.Under(mixing), 1e-9);
            Assert.True(back >= overflow * (1 - 1e-6));
        }
    }

    private static VelocityDistribution Settling(SizeFraction[] rows, double specificGravity = 1.2) =>
        SizeDistribution.From(rows).Accepted().Settling(specificGravity, 1, 1, Viscosity);

    private static void AssertOrdered(Removal removal, Removal atHigherFlow)
    {
        Assert.True(removal.Ideal <= 1 && removal.Ideal >= removal.PlugFlow && removal.PlugFlow >= removal.Mixed && removal.Mixed >= 0);
        Assert.All(Enum.GetValues<Mixing>(), mixing => Assert.True(atHigherFlow.Under(mixing) <= removal.Under(mixing) + 1e-10));
    }
}

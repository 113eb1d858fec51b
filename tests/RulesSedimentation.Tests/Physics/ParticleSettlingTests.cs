using RulesSedimentation.Physics;

namespace RulesSedimentation.Tests.Physics;

public class ParticleSettlingTests
{
    private static readonly double Viscosity = Water.KinematicViscosity(20);

    [Theory]
    [InlineData(0.5, 2.65, 0.85, 0.0845, "Transition")]
    [InlineData(0.045, 2.65, 1, 1.81e-3, "Stokes")]
    [InlineData(0.045, 0.8, 1, -2.2e-4, "Stokes")]
    [InlineData(1.2, 2.65, 1, 0.202, "Transition")]
    [InlineData(10, 2.65, 1, 0.7344, "Newton")]
    public void Worked_examples(double millimetres, double specificGravity, double sphericity, double velocity, string regime)
    {
        var result = ParticleSettling.Velocity(new(millimetres / 1000, specificGravity, sphericity), Viscosity);
        Near.Equal(velocity, result.Velocity);
        Assert.Equal(regime, result.Regime.ToString());
    }

    [Fact]
    public void Sphericity_multiplies_the_Reynolds_number() =>
        Near.Equal(35.8, ParticleSettling.Velocity(new(0.5e-3, 2.65, 0.85), Viscosity).Reynolds);

    [Fact]
    public void A_particle_as_dense_as_water_stays_put() =>
        Assert.Equal(new(0, 0, 0, SettlingRegime.Stokes), ParticleSettling.Velocity(new(1e-3, 1), Viscosity));

    [Theory]
    [InlineData(1)]
    [InlineData(0.8)]
    public void No_diameter_makes_a_light_particle_settle(double specificGravity) =>
        Assert.Null(ParticleSettling.DiameterFor(1e-3, specificGravity, 1, 1, Viscosity));

    [Fact]
    public void Weight_balances_drag_in_every_regime()
    {
        var random = new Random(1);
        for (var i = 0; i < 5000; i++)
        {
            var particle = new Particle(random.LogBetween(1e-6, 0.05), random.Between(0.5, 4), random.Between(0.5, 1), random.LogBetween(1, 20));
            var result = ParticleSettling.Velocity(particle, Viscosity);
            var re = particle.Sphericity * Math.Abs(result.Velocity) * particle.Diameter / Viscosity;
            var drag = particle.ShapeFactor * (result.Regime == SettlingRegime.Stokes ? 24 / re : re > 2000 ? 0.4 : 24 / re + 3 / Math.Sqrt(re) + 0.34);
            Near.Equal(re, result.Reynolds, 1e-10);
            Near.Equal(drag, result.DragCoefficient, 1e-10);
            Near.Equal(4 * 9.80665 * (particle.SpecificGravity - 1) * particle.Diameter / (3 * drag), result.Velocity * Math.Abs(result.Velocity), 1e-10);
            Assert.True(result.Regime != SettlingRegime.Stokes || re < 1);
        }
    }

    // The narrow ranges straddle the drop at Re 1 and the jump at Re 2000.
    [Theory]
    [InlineData(1e-7, 3, 2.65, 1, 1)]
    [InlineData(1e-7, 3, 1.05, 0.7, 5)]
    [InlineData(0.007, 0.011, 2.65, 1, 1)]
    [InlineData(0.45, 0.5, 2.65, 1, 1)]
    public void Every_larger_particle_is_fast_enough_and_the_next_smaller_is_not(double low, double high, double s, double sphericity, double shape)
    {
        var random = new Random(2);
        double Speed(double diameter) => ParticleSettling.Velocity(new(diameter, s, sphericity, shape), Viscosity).Velocity;
        for (var i = 0; i < 500; i++)
        {
            var velocity = random.LogBetween(low, high);
            var diameter = ParticleSettling.DiameterFor(velocity, s, sphericity, shape, Viscosity)!.Value;
            Assert.True(Speed(diameter * (1 - 1e-7)) < velocity);
            for (var factor = 1.0; factor < 1.2; factor += 0.005)
            {
                Assert.True(Speed(diameter * factor) >= velocity * (1 - 1e-10));
            }
        }
    }
}

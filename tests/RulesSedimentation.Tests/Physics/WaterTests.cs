using RulesSedimentation.Physics;

namespace RulesSedimentation.Tests.Physics;

public class WaterTests
{
    // Table S-1. It prints the density at 0 °C as 9999.8.
    [Theory]
    [InlineData(0, 9.805, 999.8, 1.781, 1.785)]
    [InlineData(5, 9.807, 1000.0, 1.518, 1.519)]
    [InlineData(10, 9.804, 999.7, 1.307, 1.306)]
    [InlineData(15, 9.798, 999.1, 1.139, 1.139)]
    [InlineData(20, 9.789, 998.2, 1.002, 1.003)]
    [InlineData(25, 9.777, 997.0, 0.890, 0.893)]
    [InlineData(30, 9.764, 995.7, 0.798, 0.800)]
    [InlineData(40, 9.730, 992.2, 0.653, 0.658)]
    [InlineData(50, 9.689, 988.0, 0.547, 0.553)]
    [InlineData(60, 9.642, 983.2, 0.466, 0.474)]
    [InlineData(70, 9.589, 977.8, 0.404, 0.413)]
    [InlineData(80, 9.530, 971.8, 0.354, 0.364)]
    [InlineData(90, 9.466, 965.3, 0.315, 0.326)]
    [InlineData(100, 9.399, 958.4, 0.282, 0.294)]
    public void Properties_agree_with_the_table(double celsius, double specificWeight, double density, double dynamic, double kinematic)
    {
        Near.Equal(specificWeight * 1e3, Water.Density(celsius) * Gravity.Standard, 0.001);
        Near.Equal(density, Water.Density(celsius), 0.001);
        Near.Equal(dynamic * 1e-3, Water.DynamicViscosity(celsius));
        Near.Equal(kinematic * 1e-6, Water.KinematicViscosity(celsius));
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(101)]
    [InlineData(double.NaN)]
    public void Ice_and_steam_are_not_extrapolated(double celsius)
    {
        Assert.False(Water.IsLiquidAt(celsius));
        Assert.Throws<ArgumentOutOfRangeException>(() => Water.KinematicViscosity(celsius));
    }
}

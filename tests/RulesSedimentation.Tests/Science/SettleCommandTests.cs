using System.Text.Json.Nodes;
using RulesSedimentation.Tests.Physics;

namespace RulesSedimentation.Tests.Science;

public class SettleCommandTests
{
    [Theory]
    [InlineData("--diameter 0.5mm --specific-gravity 2.65 --sphericity 0.85", 0.0845, 35.8, "transition")]
    [InlineData("--diameter 0.045mm --specific-gravity 2.65", 1.81e-3, 0.0812, "stokes")]
    [InlineData("--diameter 45um --specific-gravity 2.65 --shape-factor 2", 0.905e-3, 0.0406, "stokes")]
    [InlineData("--diameter 0.045mm --specific-gravity 0.8", -2.2e-4, 0.00986, "stokes")]
    [InlineData("--diameter 1.2mm --specific-gravity 2.65", 0.202, 241.6, "transition")]
    [InlineData("--diameter 10mm --specific-gravity 2.65", 0.7344, 7322, "newton")]
    public void A_diameter_gives_its_velocity_and_that_velocity_gives_the_diameter(string particle, double velocity, double reynolds, string regime)
    {
        JsonNode settled = Settle($"{particle} --temperature 20C --format json").Json;
        JsonNode inverse = Settle($"--velocity {settled["settlingVelocity"]}m/s {particle.Split(' ', 3)[2]} --temperature 68F --format json").Json;

        Near.Equal(velocity, (double)settled["settlingVelocity"]);
        Near.Equal(reynolds, (double)settled["reynolds"]);
        Assert.Equal(regime, (string)settled["regime"]);
        Near.Equal((double)settled["diameter"], (double)inverse["diameter"], 1e-7);
    }

    [Fact]
    public void Of_two_diameters_with_one_velocity_the_larger_is_given()
    {
        // Stokes' law gives 9 mm/s at 0.1002 mm and Re 0.9; the transition law gives it again at 0.1068 mm.
        JsonNode found = Settle("--velocity 9mm/s --specific-gravity 2.65 --temperature 20C --format json").Json;

        Near.Equal(0.1068, (double)found["diameter"], 0.003);
        Near.Equal(0.009, (double)found["settlingVelocity"], 1e-7);
    }

    [Fact]
    public void A_temperature_alone_gives_the_water()
    {
        JsonNode water = Settle("--temperature 0C --format json").Json;

        Assert.Equal(999.8, (double)water["density"], 1);
        Near.Equal(1.781e-3, (double)water["dynamicViscosity"]);
        Near.Equal(1.785e-6, (double)water["kinematicViscosity"]);
        Assert.Null(water["settlingVelocity"]);
    }

    [Fact]
    public void Text_shows_the_regime_the_units_asked_for_and_the_working()
    {
        string text = Settle("--diameter 0.045mm --specific-gravity 0.8 --temperature 20C --units us --explain").Output;

        Assert.All(["-0.0007211 ft/s", "Stokes", "it rises", "Water at 68 F", "62.32 lb/ft3", "Cd = 1 * 24 / Re"], part => Assert.Contains(part, text));
    }

    [Theory]
    [InlineData("--diameter 1mm --specific-gravity 2.65", "--temperature: The water's temperature is required")]
    [InlineData("--diameter 1mm --temperature 20C", "--specific-gravity: ")]
    [InlineData("--specific-gravity 2 --temperature 20C", "--diameter: The particle has no size")]
    [InlineData("--diameter 1 --specific-gravity 2 --temperature 20C", "has no unit")]
    [InlineData("--diameter 0mm --specific-gravity 2 --temperature 20C", "not above zero")]
    [InlineData("--diameter 1mm --specific-gravity NaN --temperature 20C", "--specific-gravity: ")]
    [InlineData("--diameter 1mm --specific-gravity 2 --shape-factor 0.85 --temperature 20C", "is a --sphericity")]
    [InlineData("--temperature 120C", "at most 100 C")]
    [InlineData("--diameter 1mm --velocity 1m/h --specific-gravity 2 --temperature 20C", "Give one of them")]
    [InlineData("--velocity 1m/h --specific-gravity 1 --temperature 20C", "does not move")]
    [InlineData("--velocity -1m/h --specific-gravity 2 --temperature 20C", "denser than water")]
    [InlineData("--velocity 0m/h --specific-gravity 2 --temperature 20C", "No particle between")]
    [InlineData("--velocity 1e-300m/h --specific-gravity 2 --temperature 20C", "--velocity: ")]
    [InlineData("--velocity 30m/s --specific-gravity 2 --temperature 20C", "No particle between")]
    public void Bad_values_are_refused_by_their_option(string options, string words)
    {
        Sedcheck run = Settle(options);

        Assert.Equal((2, ""), (run.Exit, run.Output));
        Assert.Contains(words, run.Error);
    }

    private static Sedcheck Settle(string options) => Sedcheck.Run(["settle", .. options.Split(' ')]);
}

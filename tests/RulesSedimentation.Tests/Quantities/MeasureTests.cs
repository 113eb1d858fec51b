using RulesSedimentation.Quantities;

namespace RulesSedimentation.Tests.Quantities;

public class MeasureTests
{
    [Theory]
    [InlineData("gpd/ft2", "SurfaceLoading")]
    [InlineData("m3/m2/d", "SurfaceLoading")]
    [InlineData("m/h", "SurfaceLoading")]
    [InlineData("ft/s", "Velocity")]
    [InlineData("ft/min", "SlowVelocity")]
    [InlineData("m3/m/h", "WeirLoading")]
    [InlineData("cm2/s", "KinematicViscosity")]
    [InlineData("mm", "SmallLength")]
    [InlineData("ft", "Length")]
    [InlineData("%", "Percent")]
    [InlineData("slope", "Slope")]
    [InlineData("in/ft", "Slope")]
    [InlineData("", "Number")]
    [InlineData("mg/L", "Concentration")]
    [InlineData("kg/m3", "Density")]
    [InlineData("mL/L", "GasSolubility")]
    [InlineData("rpm", "RotationSpeed")]
    [InlineData("psig", "Pressure")]
    public void A_unit_names_its_measure(string unit, string measure) => Assert.Same(Known.Measure(measure), Measures.ForUnit(unit));

    [Fact]
    public void An_unusual_unit_gets_a_measure_of_its_own()
    {
        var gradient = Measures.ForUnit("1/s")!;
        Assert.Equal("1/s", gradient.Json.Symbol);
        Known.Close(2, Known.Read("120 1/min", gradient).Si);
        Assert.Equal("kg.m/s2", Measures.For(Dimensions.Force).Json.Symbol);
        Assert.Null(Measures.ForUnit("bananas"));
    }

    [Fact]
    public void Dimensions_multiply_divide_and_take_whole_roots()
    {
        Assert.Same(Measures.Flow, Measures.For(Dimensions.Area * Dimensions.Length / Dimensions.Time));
        Assert.Equal(Dimensions.Length, Dimensions.Volume.Pow(1.0 / 3));
        Assert.Equal(Dimension.None, Dimension.None.Pow(0.37));
        Assert.Null(Dimensions.Length.Pow(0.5));
    }

    [Fact]
    public void Every_measure_reads_its_example_and_whatever_it_prints()
    {
        var random = new Random(3);
        foreach (var measure in Measures.All)
        {
            Assert.True(Known.Read(measure.Example, measure).Si > 0);
            foreach (var unit in new[] { measure.Json, measure.In(UnitSystem.Si), measure.In(UnitSystem.Us) })
            {
                Assert.Equal(unit.System, UnitParser.Parse(unit.Symbol, measure).Value.System);
                for (var i = 0; i < 50; i++)
                {
                    var si = measure == Measures.Count ? random.Next(1, 99) : unit.ToSi(Math.Pow(10, (random.NextDouble() * 26) - 8));
                    var text = NumberText.Format(si, unit, 14);
                    Known.Close(si, Known.Read(text, measure).Si, text, 1e-9);
                }
            }
        }
    }
}

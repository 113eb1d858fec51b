using RulesSedimentation.Quantities;

namespace RulesSedimentation.Tests.Quantities;

public class RefusalTests
{
    [Theory]
    [InlineData("SurfaceLoading", "30 m3/d", "is for a flow, but a flow per area is needed")]
    [InlineData("SurfaceLoading", "30 m3/(m2/h)", "a quantity in")]
    [InlineData("SurfaceLoading", "800 GPD/sq. ft/day", "is for an acceleration")]
    [InlineData("SurfaceLoading", "800 gal/ft/day", "is for a flow per length")]
    [InlineData("Flow", "20 ml/d", "could mean mL/d or ML/d")]
    [InlineData("Flow", "20 mL/d", "millilitres a day")]
    [InlineData("Flow", "2 Mm3/d", "could mean mm3/d or Mm3/d")]
    [InlineData("Flow", "5 L/m", "is for an area")]
    [InlineData("Flow", "5 1000 m3/d", "more than one number")]
    [InlineData("Flow", "5 m3/dya", "The word \"dya\"")]
    [InlineData("Flow", "5 m3/", "cannot be read")]
    [InlineData("Flow", "5 m3//d", "cannot be read")]
    [InlineData("Flow", "5 m3/(d", "cannot be read")]
    [InlineData("Flow", "65 %", "is for a percentage")]
    [InlineData("MassRate", "5 MG/d", "could mean mg/d or Mg/d")]
    [InlineData("GasSolubility", "24 mg/L", "is for a concentration")]
    [InlineData("GasSolubility", "24 MG/L", "a volume of gas per volume of water is needed")]
    [InlineData("GasSolubility", "18.7", "has no unit")]
    [InlineData("Number", "3 mg/L", "is for a concentration")]
    [InlineData("Number", "3 m", "is for a length")]
    [InlineData("Number", "4:0", "no finite value")]
    [InlineData("Density", "5 %", "is for a percentage")]
    [InlineData("Length", "4", "has no unit")]
    [InlineData("Length", " ", "is empty")]
    [InlineData("Length", "deep", "does not start with a number")]
    [InlineData("Length", "NaN m", "does not start with a number")]
    [InlineData("Length", "1e400 m", "too large")]
    [InlineData("Length", "3-4 m", "more than one number")]
    [InlineData("Length", "70’ x 260’", "more than one number")]
    [InlineData("Length", "12'6\"(l)x11'10\"(w)", "more than one number")]
    [InlineData("Length", "L500×W520×H350/ D320 cm", "does not start with a number")]
    [InlineData("Length", "10 ft 14 in", "do not fit together")]
    [InlineData("Length", "10.5 ft 6 in", "do not fit together")]
    [InlineData("Length", "10 ft 6", "more than one number")]
    [InlineData("Length", "2 h 30 min", "is for a time")]
    [InlineData("Length", "5 % m", "cannot be read")]
    [InlineData("Length", "5 m r", "cannot be read")]
    [InlineData("Length", "50 psig", "is for a pressure")]
    [InlineData("Length", "4 furlongs", "is not known")]
    [InlineData("Time", "30 m", "is for a length")]
    [InlineData("Temperature", "20°", "is for an angle")]
    [InlineData("Percent", "65", "has no unit")]
    [InlineData("Count", "2.5", "not a whole number")]
    [InlineData("Count", "2 %", "is for a percentage")]
    [InlineData("Slope", "0.02", "has no unit")]
    [InlineData("Slope", "1:0", "no finite value")]
    [InlineData("Slope", "90 deg", "vertical or beyond")]
    [InlineData("Slope", "1V:12V", "one vertical and one horizontal")]
    [InlineData("Slope", "1 to 12", "more than one number")]
    [InlineData("Slope", "5 mg/L", "is for a concentration")]
    public void The_problem_names_the_cause(string measure, string text, string problem) =>
        Assert.Contains(problem, QuantityParser.Parse(text, Known.Measure(measure)).Problem, StringComparison.Ordinal);

    [Fact]
    public void A_wrong_dimension_says_what_was_given_what_is_wanted_and_what_to_write()
    {
        var parsed = QuantityParser.Parse("30 m3/d", Measures.SurfaceLoading);
        Assert.Equal("The unit \"m3/d\" is for a flow, but a flow per area is needed.", parsed.Problem);
        Assert.Equal("Use a unit such as m3/m2/d or gpd/ft2, as in \"30 m3/m2/d\".", parsed.Remedy);
    }

    [Fact]
    public void Without_a_measure_an_ambiguous_unit_is_still_refused() =>
        Assert.Contains("could mean", UnitParser.Parse("ml/d").Problem, StringComparison.Ordinal);

    [Fact]
    public void Long_text_is_refused_and_quoted_short() => Assert.Equal(
        $"The text \"{new string('9', 40)}...\" is too long for a number or a unit.",
        QuantityParser.Parse(new string('9', 1_000_000), Measures.Length).Problem);

    [Theory]
    [InlineData("(((((m)))))")]
    [InlineData("m m m m m m m")]
    [InlineData("(m9)9")]
    public void Nesting_terms_and_powers_are_bounded(string unit) => Assert.False(UnitParser.Parse(unit).Ok);

    [Fact]
    public void Control_characters_are_not_echoed() =>
        Assert.Equal("The text \"?[2J?\" is not a number.", NumberParser.Parse("\u001B[2J\u202E").Problem);
}

using RulesSedimentation.Quantities;

namespace RulesSedimentation.Tests.Quantities;

public class QuantityParserTests
{
    [Theory]
    [InlineData("Length", "10 ft 6 in", 3.2004)]
    [InlineData("Length", "10 ft 6 inches", 3.2004)]
    [InlineData("Length", "10 ft. 6 in.", 3.2004)]
    [InlineData("Length", "10 feet, 6 inches", 3.2004)]
    [InlineData("Length", "10'6\"", 3.2004)]
    [InlineData("Length", "10'-6\"", 3.2004)]
    [InlineData("Length", "10’ 6”", 3.2004)]
    [InlineData("Length", "10'6''", 3.2004)]
    [InlineData("Length", "10'6", 3.2004)]
    [InlineData("Length", "10 1/2 ft", 3.2004)]
    [InlineData("Length", "10' 6 1/2\"", 3.2131)]
    [InlineData("Length", "10 ft 2 in", 3.0988)]
    [InlineData("Length", "-0'6\"", -0.1524)]
    [InlineData("Length", "70’", 21.336)]
    [InlineData("Length", "Ø=49m", 49)]
    [InlineData("Length", "3,5 m", 3.5)]
    [InlineData("SmallLength", "10 1/2 in", 0.2667)]
    [InlineData("Time", "2 h 30 min", 9000)]
    [InlineData("Flow", "1,00,000 m3/d", 1.1574074074074074)]
    [InlineData("Temperature", "20 C", 20)]
    [InlineData("Temperature", "20°C", 20)]
    [InlineData("Temperature", "20 ° C", 20)]
    [InlineData("Temperature", "20 oC", 20)]
    [InlineData("Temperature", "20 degC", 20)]
    [InlineData("Temperature", "20 degrees Celsius", 20)]
    [InlineData("Temperature", "20℃", 20)]
    [InlineData("Temperature", "68 F", 20)]
    [InlineData("Temperature", "68 °F", 20)]
    [InlineData("Temperature", "293.15 K", 20)]
    [InlineData("Pressure", "50 psig", 446062.8646584181)]
    [InlineData("Pressure", "4 barg", 501325)]
    [InlineData("Pressure", "4 bar(g)", 501325)]
    [InlineData("Pressure", "400 kPag", 501325)]
    [InlineData("Pressure", "400 kPa gauge", 501325)]
    [InlineData("Pressure", "4 bara", 400000.0)]
    [InlineData("Pressure", "3 kg/cm2 (g)", 395524.5)]
    [InlineData("Angle", "60°", 1.0471975511965976)]
    [InlineData("Slope", "1:12", 0.08333333333333333)]
    [InlineData("Slope", "1 : 12", 0.08333333333333333)]
    [InlineData("Slope", "1/12", 0.08333333333333333)]
    [InlineData("Slope", "1 in 12", 0.08333333333333333)]
    [InlineData("Slope", "12H:1V", 0.08333333333333333)]
    [InlineData("Slope", "1V:12H", 0.08333333333333333)]
    [InlineData("Slope", "12:1 (H:V)", 0.08333333333333333)]
    [InlineData("Slope", "1 vertical to 12 horizontal", 0.08333333333333333)]
    [InlineData("Slope", "1 in/ft", 0.08333333333333333)]
    [InlineData("Slope", "1 inch per foot", 0.08333333333333333)]
    [InlineData("Slope", "8 %", 0.08)]
    [InlineData("Slope", "5 deg", 0.08748866352592401)]
    [InlineData("Slope", "1.7V:1H", 1.7)]
    [InlineData("Slope", "0.02 m/m", 0.02)]
    [InlineData("Slope", "1/4 in/ft", 0.020833333333333332)]
    [InlineData("Slope", "0 %", 0)]
    [InlineData("Number", "4:1", 4)]
    [InlineData("Number", "2.65", 2.65)]
    [InlineData("Number", "0.02 kg/kg", 0.02)]
    [InlineData("Count", "2.0", 2)]
    [InlineData("Share", "65 %", 0.65)]
    [InlineData("Share", "0.65", 0.65)]
    [InlineData("Share", "0.65 x", 0.65)]
    [InlineData("Percent", "65%", 0.65)]
    public void A_quantity_is_read_into_SI(string measure, string text, double si) => Known.Close(si, Known.Read(text, Known.Measure(measure)).Si, text);

    [Theory]
    [InlineData("Length", "4 m", 0.5)]
    [InlineData("Length", "4.25 m", 0.005)]
    [InlineData("Length", "1.2e3 mm", 0.05)]
    [InlineData("Length", "10 ft 6 in", 0.0127)]
    [InlineData("Temperature", "68 F", 0.2777777777777778)]
    [InlineData("Area", "20,000 m2", 0.5)]
    [InlineData("Slope", "1:12", 0)]
    public void Resolution_is_half_the_last_printed_digit(string measure, string text, double resolution) =>
        Known.Close(resolution, Known.Read(text, Known.Measure(measure)).Resolution, text);

    [Theory]
    [InlineData("Length", "ft", "10", 3.048)]
    [InlineData("Length", "ft", "10 m", 10)]
    [InlineData("Length", "ft", "1,000", 304.8)]
    [InlineData("Concentration", "%", "2", 20)]
    [InlineData("Share", "%", "65", 0.65)]
    [InlineData("Slope", "deg", "45", 1)]
    [InlineData("Slope", "%", "1:50", 0.02)]
    [InlineData("Flow", "1000 m3/d", "86.4", 1)]
    [InlineData("Pressure", "kg/cm2", "1", 98066.5)]
    public void A_columns_unit_applies_only_where_the_cell_has_none(string measure, string header, string cell, double si) =>
        Known.Close(si, QuantityParser.Parse(cell, Known.Measure(measure), implied: UnitParser.Parse(header).Value).Value.Si);

    [Theory]
    [InlineData("Length", "m2", "10", "is for an area")]
    [InlineData("Slope", "in/ft", "1/4", "could be a ratio")]
    [InlineData("Length", "", "10", "has no unit")]
    public void A_columns_unit_that_does_not_settle_the_value_is_refused(string measure, string header, string cell, string problem) =>
        Assert.Contains(problem, QuantityParser.Parse(cell, Known.Measure(measure), implied: UnitParser.Parse(header).Value).Problem, StringComparison.Ordinal);

    [Theory]
    [InlineData("2", 2, "")]
    [InlineData("5 %", 0.05, "")]
    [InlineData("10 ft 6 in", 3.2004, "m")]
    [InlineData("86400 m3/d", 1, "m3/s")]
    [InlineData("5 mg/l", 0.005, "kg/m3")]
    [InlineData("120 ml/g", 0.12, "m3/kg")]
    [InlineData("20 1/s", 20, "1/s")]
    public void A_literal_may_have_any_dimension(string text, double si, string dimension)
    {
        var quantity = QuantityParser.ParseAny(text).Value;
        Known.Close(si, quantity.Si);
        Assert.Equal(dimension, quantity.Unit.Dimension.ToString());
    }

    [Theory]
    [InlineData("2.5 x", 2.5)]
    [InlineData("2.5x", 2.5)]
    [InlineData("x2.5", 2.5)]
    [InlineData("2.5 ×", 2.5)]
    [InlineData("× 2.5", 2.5)]
    [InlineData("2.5 times", 2.5)]
    [InlineData("2,5 X", 2.5)]
    [InlineData("250 %", 2.5)]
    [InlineData("2.5", double.NaN)]
    [InlineData("x", double.NaN)]
    [InlineData("x 2.5 x", double.NaN)]
    [InlineData("2.5 m3/d", double.NaN)]
    [InlineData("2.5 x 10^3", double.NaN)]
    [InlineData("", double.NaN)]
    public void Only_a_marked_number_is_a_multiple(string text, double expected) =>
        Assert.Equal(expected, QuantityParser.TryParseMultiple(text, DecimalMark.Auto, out var factor) ? factor : double.NaN);

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    public void The_culture_changes_nothing(string culture) => Known.InCulture(culture, () =>
    {
        // The spacing differs by culture so that neither run is answered from the other's cache.
        var gap = new string(' ', culture[0] == 'd' ? 2 : 3);
        Known.Close(20.5, Known.Read($"1,230,000.0 LITRES{gap}PER MINUTE", Measures.Flow).Si);
        Assert.Equal("-1234.5 m", NumberText.Format(-1234.5, Measures.Length.Json, 6));
        Assert.Equal("1.44e-6", NumberText.Format(1.44e-6));
        Assert.Equal(0.1235, NumberText.Round(0.12345678, 4));
    });
}

using System.Globalization;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Tests.Quantities;

public class NumberParserTests
{
    [Theory]
    [InlineData("42", 42)]
    [InlineData(" 6.242 ", 6.242)]
    [InlineData("20,000", 20000)]
    [InlineData("1,00,000", 100000)]
    [InlineData("1,234,567.5", 1234567.5)]
    [InlineData("3,5", 3.5)]
    [InlineData("0,500", 0.5)]
    [InlineData("1234,567", 1234.567)]
    [InlineData("1.234,5", 1234.5)]
    [InlineData("1.234.567", 1234567)]
    [InlineData("1 234,567", 1234.567)]
    [InlineData("20 000", 20000)]
    [InlineData("20\u00A0000", 20000)]
    [InlineData("20\u202F000.5", 20000.5)]
    [InlineData("20'000", 20000)]
    [InlineData("20’000", 20000)]
    [InlineData(".5", 0.5)]
    [InlineData("5.", 5)]
    [InlineData("+3", 3)]
    [InlineData("−3.5", -3.5)]
    [InlineData("1e-5", 1e-05)]
    [InlineData("1,5E+03", 1500)]
    [InlineData("1 x 10^-5", 1e-05)]
    [InlineData("1.5×10⁻⁵", 1.5e-05)]
    [InlineData("1.5 x 10-5", 1.5e-05)]
    [InlineData("10²", 100)]
    [InlineData("10 1/2", 10.5)]
    [InlineData("10-1/2", 10.5)]
    [InlineData("-10½", -10.5)]
    [InlineData("3/4", 0.75)]
    [InlineData("４２", 42)]
    public void Numbers_are_read_as_people_write_them(string text, double expected) => Assert.Equal(expected, NumberParser.Parse(text).Value);

    [Theory]
    [InlineData("43.200", 43.2, 43200)]
    [InlineData("43,200", 43200, 43.2)]
    [InlineData("0,5", double.NaN, 0.5)]
    [InlineData("3.5", 3.5, double.NaN)]
    [InlineData("1.234,5", double.NaN, 1234.5)]
    [InlineData("1,234.5", 1234.5, double.NaN)]
    [InlineData("1 200", 1200, 1200)]
    public void A_known_decimal_mark_decides_and_what_contradicts_it_is_refused(string text, double withPoint, double withComma)
    {
        Assert.Equal(withPoint, NumberParser.Parse(text, DecimalMark.Point) is { Ok: true } point ? point.Value : double.NaN);
        Assert.Equal(withComma, NumberParser.Parse(text, DecimalMark.Comma) is { Ok: true } comma ? comma.Value : double.NaN);
    }

    [Theory]
    [InlineData("", "is empty")]
    [InlineData("NaN", "is not a number")]
    [InlineData("Infinity", "is not a number")]
    [InlineData("∞", "is not a number")]
    [InlineData("-", "is not a number")]
    [InlineData(".", "is not a number")]
    [InlineData("1e", "is not a number")]
    [InlineData("0x10", "is not a number")]
    [InlineData("4 5", "is not a number")]
    [InlineData("3-4", "is not a number")]
    [InlineData("3/4/2020", "is not a number")]
    [InlineData("4 m", "is not a number")]
    [InlineData("--4", "is not a number")]
    [InlineData("2^3", "is not a number")]
    [InlineData("1,2,3", "separators")]
    [InlineData("1.2.3", "separators")]
    [InlineData("12,34.5", "separators")]
    [InlineData("1,000,00", "separators")]
    [InlineData("1234 567", "separators")]
    [InlineData("0 500", "separators")]
    [InlineData("1e999", "too large or too small")]
    [InlineData("1e-999", "too large or too small")]
    [InlineData("1e99999999999", "too large or too small")]
    [InlineData("1/0", "fraction")]
    [InlineData("10 3/2", "fraction")]
    public void What_is_not_one_finite_number_is_refused(string text, string problem) =>
        Assert.Contains(problem, NumberParser.Parse(text).Problem, StringComparison.Ordinal);

    [Fact]
    public void The_fast_path_gives_the_same_double_as_the_runtime()
    {
        var random = new Random(1);
        for (var i = 0; i < 20_000; i++)
        {
            var text = (random.NextDouble() * Math.Pow(10, random.Next(8))).ToString("F" + random.Next(12), CultureInfo.InvariantCulture);
            Assert.Equal(double.Parse(text, CultureInfo.InvariantCulture), NumberParser.Parse(text).Value);
        }
    }

    [Fact]
    public void A_plain_cell_under_a_unit_allocates_nothing()
    {
        static double Read() => NumberParser.Parse("1234.5").Value + QuantityParser.Parse("0.5", Measures.Length, implied: Measures.Length.Json).Value.Si;
        Read();
        var before = GC.GetAllocatedBytesForCurrentThread();
        var sum = Read();
        var allocated = GC.GetAllocatedBytesForCurrentThread() - before;
        Assert.Equal((1235, 0), (sum, allocated));
    }

    [Fact]
    public void Unreadable_text_never_passes_for_zero() => Assert.Throws<InvalidOperationException>(() => NumberParser.Parse("n/a").Value);
}

using System.Globalization;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Tests.Quantities;

public class NumberTextTests
{
    [Theory]
    [InlineData(13.0208, 4, "13.02")]
    [InlineData(13.0, 4, "13")]
    [InlineData(123456.7, 4, "123457")]
    [InlineData(20000.0, 4, "20000")]
    [InlineData(9.99996, 4, "10")]
    [InlineData(99999.6, 4, "100000")]
    [InlineData(1.0005, 4, "1.001")]
    [InlineData(0.00012345, 3, "0.000123")]
    [InlineData(1.44e-06, 4, "1.44e-6")]
    [InlineData(9.99996e-05, 4, "0.0001")]
    [InlineData(1.23456e+20, 4, "1.235e20")]
    [InlineData(-2.5, 1, "-3")]
    [InlineData(-0.0, 4, "0")]
    [InlineData(0.30000000000000004, 17, "0.3")]
    public void Numbers_print_to_significant_digits(double value, int digits, string expected) => Assert.Equal(expected, NumberText.Format(value, digits));

    [Theory]
    [InlineData(13.02, 13, 4)]
    [InlineData(13.004, 13, 5)]
    [InlineData(12.99996, 13, 7)]
    [InlineData(30000.2, 30000, 6)]
    [InlineData(13.00000000001, 13, 4)]
    public void A_near_miss_gets_the_digits_that_show_it(double a, double b, int digits) => Assert.Equal(digits, NumberText.DigitsToTellApart(a, b));

    [Fact]
    public void Values_that_differ_print_in_their_order()
    {
        var random = new Random(2);
        for (var i = 0; i < 5000; i++)
        {
            var low = Math.Pow(10, (random.NextDouble() * 30) - 12);
            var high = low * (1 + Math.Pow(10, -8.9 * random.NextDouble()));
            var digits = NumberText.DigitsToTellApart(low, high);
            Assert.True(Reread(low, digits) < Reread(high, digits), $"{low:R} and {high:R}");
        }

        static double Reread(double value, int digits) => double.Parse(NumberText.Format(value, digits), CultureInfo.InvariantCulture);
    }

    [Theory]
    [InlineData(39.682539682, 6, 39.6825)]
    [InlineData(123456789.0, 3, 123000000.0)]
    [InlineData(-1.23456e-07, 2, -1.2e-07)]
    [InlineData(0.30000000000000004, 12, 0.3)]
    public void Rounding_gives_the_nearest_double_to_the_short_number(double value, int digits, double expected) =>
        Assert.Equal(expected, NumberText.Round(value, digits));

    [Theory]
    [InlineData(1, 1 + 9e-10, 0)]
    [InlineData(1, 1 + 2e-9, -1)]
    [InlineData(1e-20, 0, 1)]
    [InlineData(0, 0, 0)]
    [InlineData(double.PositiveInfinity, 1e300, 1)]
    public void Values_within_one_part_in_a_billion_are_equal(double a, double b, int order) => Assert.Equal(order, Tolerance.Compare(a, b));

    [Fact]
    public void A_failed_calculation_cannot_be_compared() => Assert.Throws<ArgumentException>(() => Tolerance.Compare(double.NaN, 1));
}

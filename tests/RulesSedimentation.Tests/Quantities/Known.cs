using System.Globalization;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Tests.Quantities;

internal static class Known
{
    public static Measure Measure(string name) => (Measure)typeof(Measures).GetProperty(name)!.GetValue(null)!;

    public static Quantity Read(string text, Measure measure)
    {
        var parsed = QuantityParser.Parse(text, measure);
        Assert.True(parsed.Ok, $"{text}: {parsed.Problem}");
        return parsed.Value;
    }

    public static void Close(double expected, double actual, string what = "", double within = 1e-12) =>
        Assert.True(Math.Abs(expected - actual) <= within * Math.Abs(expected), $"{what}: expected {expected:R}, got {actual:R}");

    public static void InCulture(string name, Action action)
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo(name);
        try
        {
            action();
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}

using RulesSedimentation.Quantities;

namespace RulesSedimentation.Benchmarks;

/// <summary>One measured number, and its target if it has one.</summary>
internal sealed record Figure(string Title, string Measured, string Target, bool? IsMet)
{
    public static Figure Of(string title, double value, string unit) => new(title, Show(value, unit), "", null);

    public static Figure AtMost(string title, double value, double target, string unit) => new(title, Show(value, unit), "at most " + Show(target, unit), value <= target);

    public static Figure AtLeast(string title, double value, double target, string unit) => new(title, Show(value, unit), "at least " + Show(target, unit), value >= target);

    public static double Median(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2;
    }

    private static string Show(double value, string unit) => $"{NumberText.Format(value, 3)} {unit}".TrimEnd();
}

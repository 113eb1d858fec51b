using RulesSedimentation.Physics;

namespace RulesSedimentation.Tests.Physics;

internal static class Lab
{
    public const double Minute = 60;
    public const double Hour = 3600;
    public const double Day = 86_400;

    public static T Accepted<T>(this LabResult<T> result)
        where T : class
    {
        Assert.Empty(result.Faults);
        return result.Value!;
    }

    public static void IsRefused<T>(this LabResult<T> result, int? row, string? field, string problem)
        where T : class
    {
        Assert.Null(result.Value);
        var fault = Assert.Single(result.Faults);
        Assert.Equal((row, field), (fault.Row, fault.Field));
        Assert.Contains(problem, fault.Problem, StringComparison.Ordinal);
        Assert.EndsWith(".", fault.Remedy, StringComparison.Ordinal);
    }

    public static void IsNotKnown<T>(this Estimate<T> estimate, string reason)
    {
        Assert.False(estimate.IsKnown);
        Assert.Contains(reason, estimate.Gap!.Reason, StringComparison.Ordinal);
        Assert.Throws<InvalidOperationException>(() => estimate.Value);
    }

    public static T[] Shuffled<T>(this IEnumerable<T> rows, Random random)
    {
        var shuffled = rows.ToArray();
        random.Shuffle(shuffled);
        return shuffled;
    }
}

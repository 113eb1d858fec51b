using RulesSedimentation.Criteria;

namespace RulesSedimentation.Reports;

/// <summary>A value and its limit in a full sentence.</summary>
internal static class LetterStatement
{
    public static string Of(FindingView finding) => finding is { Value: { } value, Limit: { } limit, Margin: { } margin }
        ? $"The design gives {value}, where {Demand(finding.Finding.Level)} {limit}; this is {margin}."
        : finding.Statement;

    private static string Demand(Level level) => level switch
    {
        Level.Shall => "the standard requires",
        Level.Should => "the standard recommends",
        _ => "typical practice is",
    };
}

using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Checking;

/// <summary>The one spelling of each status, verdict and level, and the words for a flow basis.</summary>
internal static class Names
{
    private static readonly string[] Statuses = ["pass", "fail", "warn", "note", "unknown", "review", "waived", "notApplicable"];
    private static readonly string[] Verdicts = ["noncompliant", "notCovered", "incomplete", "needsReview", "compliant"];
    private static readonly string[] Levels = ["shall", "should", "typical"];

    public static string Of(Status status) => Statuses[(int)status];

    public static string Of(Verdict verdict) => Verdicts[(int)verdict];

    public static string Of(Level level) => Levels[(int)level];

    public static string Of(RelianceKind kind) => kind.ToString().ToLowerInvariant();

    /// <summary>Such as " at peak hour flow, with the largest tank out"; empty where flow plays no part.</summary>
    public static string Conditions(Field? flow, FlowBasis? basis)
    {
        string fraction = basis is { Fraction: not 1 } ? $"{NumberText.Format(basis.Fraction * 100)} % of " : "";
        return (flow is null ? "" : $" at {fraction}{flow.Title.ToLowerInvariant()}" + (basis?.Return is { } sludge ? $" plus {sludge.Title.ToLowerInvariant()}" : ""))
            + (basis is { LargestOut: true } ? " with the largest tank out" : "");
    }
}

using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;

namespace RulesSedimentation.Reports;

/// <summary>A finding as it is put to the submitter: a value and its limit in a full sentence, and nothing of the command line.</summary>
internal static class LetterStatement
{
    public static string Of(FindingView finding) => finding is { Value: { } value, Limit: { } limit, Margin: { } margin }
        ? $"The design gives {value}, where {Demand(finding.Finding.Level)} {limit}; this is {margin}."
        : UnreadColumns(finding.Finding) is { } columns ? $"Your sheet gives {columns}, which we could not place and which could change the result. Please tell us what it stands for."
        : finding.Statement;

    private static string? UnreadColumns(Finding finding) =>
        finding.Notice?.Id == "input/unread-column" ? finding.Submission.Design.Answers.First(answer => answer.Name == InputNotices.UnreadColumns).Text : null;

    private static string Demand(Level level) => level switch
    {
        Level.Shall => "the standard requires",
        Level.Should => "the standard recommends",
        _ => "typical practice is",
    };
}

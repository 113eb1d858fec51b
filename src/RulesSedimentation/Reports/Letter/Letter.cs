using RulesSedimentation.Auditing;
using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;

namespace RulesSedimentation.Reports;

/// <summary>One result as paragraphs. The greeting, the decision and the signature are the agency's to add.</summary>
internal sealed class Letter(CheckResult result, ResultView view)
{
    private readonly FindingView[] findings = [.. view.Sections.SelectMany(section => section.Findings)];
    private int items;

    public static string Cited(FindingView finding) => Cited(finding.Heading, finding.Clause);

    public List<string> Paragraphs()
    {
        var requests = new LetterRequests(result, view.Words, findings);
        List<string> paragraphs =
        [
            .. Opening(),
            .. Numbered("Deficiencies", "The design does not meet the following. Please revise it, or tell us the grounds on which you seek an exception.", With(Status.Fail).Select(Item)),
            .. (result.Advice?.Remedies ?? []).Select(Suggestion),
            .. Numbered("Information requested", "Please send us the following, which we need to complete the check.", requests.Missing()),
            .. Numbered("Points to confirm or correct", null, requests.Doubts()),
            .. Numbered("Recommendations", result.Submission.IsStrict ? "This check is strict, so these count against the design." : "These are not requirements, but we ask you to consider them.",
                With(Status.Warn).Where(finding => finding.Finding.Notice is null).Select(Item)),
            .. Plain("Covered by a variance", With(Status.Waived).Select(Item)),
            .. Plain("For information", With(Status.Note).Select(Item)),
            .. Plain("Not yet decided", Undecided()),
        ];
        paragraphs.Add((items > 0 ? "Please reply to each numbered item, and enclose any revised drawings and calculations. " : "")
            + "This letter reports a check against the criteria named above. It is not a permit or a decision on the application.");
        paragraphs.Add($"Reference: design SHA-256 {view.DesignSha256}; criteria SHA-256 {view.StandardSha256}; {ResultView.Tool}.");
        return paragraphs;
    }

    /// <summary>A bare number needs the word before it; "Table 11.2" does not.</summary>
    private static string Cited(string title, string? clause) => clause is null ? title : $"{title} ({(clause is [>= '0' and <= '9', ..] ? "clause " : "")}{clause})";

    /// <summary>Without the verdict that it would earn, which an agency's letter must not promise.</summary>
    private static string Suggestion(Remedy remedy) =>
        $"For the design as a whole, you may wish to consider: {ResultWords.Describe(remedy)}. The choice of remedy is yours, and a revised design will be checked afresh.";

    private static string Item(FindingView finding) => string.Join(' ', [$"{Cited(finding)}.", LetterStatement.Of(finding), .. finding.Comments, .. finding.Remedies]);

    private static string[] Plain(string? heading, IEnumerable<string> paragraphs) => paragraphs.ToArray() is { Length: > 0 } some ? [.. new[] { heading }.OfType<string>(), .. some] : [];

    private string[] Numbered(string heading, string? lead, IEnumerable<string> texts) =>
        texts.Select(text => FormattableString.Invariant($"{++items}. {text}")).ToArray() is { Length: > 0 } some ? [heading, .. Plain(lead, some)] : [];

    private IEnumerable<FindingView> With(Status status) => findings.Where(finding => finding.Finding.Status == status);

    private IEnumerable<string> Opening()
    {
        Summary summary = view.Summary;
        string design = summary.Title == summary.Id ? summary.Id : $"{summary.Title} ({summary.Id})";
        yield return $"Subject: Design review of {design}";
        yield return $"Thank you for your submission. We have checked the sedimentation tanks against \"{view.StandardTitle}\", using the criteria file {summary.Standard}.";
        yield return $"The result of the check is: {summary.Verdict.ToLowerInvariant()}. {view.Meaning} The findings are {summary.Tally}. {view.Caveat}";

        // The other designs in an agency's variances file may be other applicants'.
        foreach (string remark in view.Remarks.Where(remark => !remark.StartsWith(Rulings.AboutOthers, StringComparison.Ordinal)))
        {
            yield return remark;
        }

        foreach (Listing alert in view.Alerts)
        {
            yield return $"{alert.Heading}: {string.Join(' ', alert.Items.Select(FindingWords.Sentence))}";
        }
    }

    private IEnumerable<string> Undecided()
    {
        ILookup<bool, string> notSeen = With(Status.Review).Where(finding => finding.Finding is { Notice: null, Missing.Count: 0 })
            .ToLookup(finding => finding.Finding.Outcome.Test is ReviewTest { IsNotSeen: true }, Cited);
        string[] judgements = [.. notSeen[false]];
        if (judgements.Length > 0)
        {
            yield return $"The following call for a reviewer's judgement, and we may write to you about them: {string.Join("; ", judgements)}.";
        }

        if (notSeen[true].Any())
        {
            yield return $"This check does not cover the following: {string.Join("; ", notSeen[true])}.";
        }

        string[] omissions = [.. result.Parts.Where(result.Submission.MightApply).SelectMany(part => part.NotEncoded).Select(omission => Cited(omission.Title, omission.Clause))];
        if (omissions.Length > 0)
        {
            yield return $"This check makes no finding of its own on the following: {string.Join("; ", omissions)}.";
        }
    }
}

using RulesSedimentation.Checking;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Reports;

/// <summary>Findings under one heading. Those of a list are brief, because a regulation can leave dozens to review.</summary>
internal sealed record FindingSection(string Heading, string Status, bool IsList, IReadOnlyList<FindingView> Findings);

/// <summary>Sorts findings under their headings, the gravest first, and gives each its working.</summary>
internal static class FindingSections
{
    private static readonly (Status Status, string Heading)[] InFull =
    [
        (Status.Fail, "Requirements not met"), (Status.Unknown, "Missing data"), (Status.Warn, "Recommendations not met"),
        (Status.Waived, "Waived"), (Status.Note, "Outside the typical range"), (Status.Pass, "Met"),
    ];

    public static FindingSection[] Of(CheckResult result, IReadOnlyList<FindingView> findings, ReportOptions options)
    {
        FindingView[] With(Status status) => [.. findings.Where(view => view.Finding.Status == status)];

        bool why = options.Explain || result.Verdict == Verdict.NotCovered;
        FindingSection[] sections =
        [
            .. InFull.Select(section => new FindingSection(section.Heading, Names.Of(section.Status), false, With(section.Status))),
            .. With(Status.Review).GroupBy(view => ResultWords.ReviewGroup(view.Finding)).OrderBy(group => group.Key, StringComparer.Ordinal)
                .Select(group => new FindingSection($"Left to review: {group.Key}", Names.Of(Status.Review), true, [.. group.OrderBy(view => view.Finding.Level)])),
            new("Not applicable", Names.Of(Status.NotApplicable), true, [.. With(Status.NotApplicable).Where(view => why && result.Submission.MightApply(view.Finding.Source!.Part))]),
        ];

        HashSet<(int, string)> shown = [];
        foreach (FindingView view in sections.Where(section => !section.IsList).SelectMany(section => section.Findings).Where(view => options.Explain || view.Finding.Status != Status.Unknown))
        {
            view.Working = [.. Lines(view.Finding, options.UnitsOf(result), shown, inFull: options.Explain || view.Finding.Status != Status.Pass)];
        }

        return Array.FindAll(sections, section => section.Findings.Count > 0);
    }

    /// <summary>Unless in full, the inputs and the steps that an earlier finding has shown are left out.</summary>
    private static IEnumerable<string> Lines(Finding finding, UnitSystem units, HashSet<(int, string)> shown, bool inFull)
    {
        WorkedStep[] steps = [.. Working.Steps(finding.Detail.Trace, units)];
        if (inFull && steps.Length > 0 && string.Join("; ", Working.Givens(finding.Detail.Trace, finding.Submission.Design)) is { Length: > 0 } givens)
        {
            yield return $"Given {givens}";
        }

        foreach ((int index, WorkedStep step) in steps.Index())
        {
            string line = string.Join(" = ", new[] { step.Name, step.Formula, step.Numbers, step.Result }.Distinct());
            if (shown.Add((finding.TankIndex, line)) || inFull || index == steps.Length - 1)
            {
                foreach (string text in step.Notes.Prepend(line))
                {
                    yield return text;
                }
            }
        }
    }
}

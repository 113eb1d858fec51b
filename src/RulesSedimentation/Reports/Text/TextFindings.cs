using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Reports;

/// <summary>One result's findings as text, the gravest first.</summary>
internal sealed class TextFindings(TextPage page, CheckResult result, ReportOptions options)
{
    private const int Margin = 9;

    private readonly UnitSystem units = options.UnitsOf(result);

    public static void WriteWorking(TextPage page, Trace trace, Design design, UnitSystem units, int indent)
    {
        if (string.Join("; ", Working.Givens(trace, design)) is { Length: > 0 } givens)
        {
            page.Paragraph($"Given {givens}", indent, hanging: 2);
        }

        foreach (WorkedStep step in Working.Steps(trace, units))
        {
            page.Paragraph($"{step.Name} = {step.Formula}", indent, hanging: 4);
            page.Paragraph(step.Numbers == step.Result ? $"= {step.Result}" : $"= {step.Numbers} = {step.Result}", indent + 2, hanging: 2);
            foreach (string note in step.Notes)
            {
                page.Paragraph(note, indent + 2);
            }
        }
    }

    public void Write()
    {
        InFull("Requirements not met", Status.Fail, Ink.Red);
        WriteAdvice();
        InFull("Missing data", Status.Unknown, Ink.Yellow);
        InFull("Recommendations not met", Status.Warn, Ink.Yellow);
        InFull("Waived", Status.Waived, Ink.Cyan);
        InFull("Outside the typical range", Status.Note, Ink.Plain);
        if (options.Explain)
        {
            InFull("Met", Status.Pass, Ink.Green);
        }
        else
        {
            WritePasses();
        }

        WriteReviews();
        bool why = options.Explain || result.Verdict == Verdict.NotCovered;
        TextReport.List(page, "Not applicable", With(Status.NotApplicable).Where(finding => why && result.Submission.MightApply(finding.Source!.Part))
            .Select(finding => $"{finding.Criterion}{TankOf(finding)}: {FindingWords.Statement(finding, units)}"));
    }

    private Finding[] With(Status status) => [.. result.Findings.Where(finding => finding.Status == status)];

    private string TankOf(Finding finding) => result.Design.TankGroups > 1 && finding.Tank is { } tank ? $", tank {tank}" : "";

    private static string Citation(Finding finding) => finding.Clause is null ? finding.Criterion : $"{finding.Clause} ({finding.Criterion})";

    private void InFull(string heading, Status status, Ink ink)
    {
        foreach ((int index, Finding finding) in With(status).Index())
        {
            if (index == 0)
            {
                page.Heading(heading);
            }
            else
            {
                page.Blank();
            }

            page.Item(Names.Of(status).ToUpperInvariant(), Margin, FindingWords.Heading(finding) + TankOf(finding), ink);
            foreach (string line in Lines(finding))
            {
                page.Item("", Margin, line);
            }

            if (options.Explain)
            {
                WriteWorking(page, finding.Detail.Trace, result.Design, units, Margin + 2);
            }
        }
    }

    private IEnumerable<string> Lines(Finding finding)
    {
        Reliance[] leanedOn = [.. finding.Detail.Trace.LeanedOn.Where(reliance => options.Explain || reliance.Kind != RelianceKind.Default)];
        string?[] lines =
        [
            FindingWords.Statement(finding, units),
            finding.Clause is null ? finding.Criterion : $"Clause: {Citation(finding)}",
            .. FindingWords.Comments(finding),
            new Figures(finding, units).Preferred is { } usual ? $"Usual: {usual}." : null,
            leanedOn.Length == 0 ? null : $"Leans on: {string.Join("; ", leanedOn.Select(reliance => $"{reliance.Field} {reliance.Value} ({Names.Of(reliance.Kind)})"))}.",
            .. (finding.Advice?.Remedies ?? []).Select((remedy, index) => $"{(index == 0 ? "To mend" : "Or")}: {ResultWords.Describe(remedy)}."),
            finding.Advice?.Remark,
        ];
        return lines.OfType<string>();
    }

    private void WriteAdvice() => TextReport.List(
        page,
        "To make the whole design comply",
        result.Advice is { } advice ? advice.Remedies.Select(remedy => $"Change to {ResultWords.Describe(remedy)}.").Append(advice.Remark).OfType<string>() : []);

    private void WritePasses()
    {
        List<string> footnotes = [];
        foreach ((int index, Finding finding) in With(Status.Pass).Index())
        {
            if (index == 0)
            {
                page.Heading("Met");
            }

            string[] comments = [.. FindingWords.Comments(finding)];
            footnotes.AddRange(comments.Except(footnotes).ToArray());
            string marks = string.Concat(comments.Select(comment => FormattableString.Invariant($" [{footnotes.IndexOf(comment) + 1}]")));
            var figures = new Figures(finding, units);
            string limit = finding.Notice?.Stated is { } stated ? $"stated {figures.Show(stated)}"
                : figures.Governing is { Bound.Level: not Level.Shall } soft ? $"{figures.Limit} ({Names.Of(soft.Bound.Level)})"
                : figures.Limit ?? "";
            page.Row([("PASS", 5, Ink.Green), (FindingWords.Heading(finding) + TankOf(finding) + marks, 33, Ink.Plain), (figures.Value ?? "met", 15, Ink.Plain), (limit, 27, Ink.Plain)]);
        }

        foreach ((int index, string footnote) in footnotes.Index())
        {
            page.Item(FormattableString.Invariant($"[{index + 1}]"), 5, footnote);
        }
    }

    /// <summary>Grouped and brief, because a regulation can leave dozens of these.</summary>
    private void WriteReviews()
    {
        foreach (IGrouping<string, Finding> group in With(Status.Review).GroupBy(ResultWords.ReviewGroup).OrderBy(group => group.Key, StringComparer.Ordinal))
        {
            page.Heading($"Left to review: {group.Key}");
            foreach (Finding finding in group.OrderBy(finding => finding.Level))
            {
                page.Item(Names.Of(finding.Level), Margin, string.Join(' ', [
                    $"{FindingWords.Heading(finding)}{TankOf(finding)}, {Citation(finding)}.", FindingWords.Statement(finding, units), .. FindingWords.Comments(finding)]));
            }
        }
    }
}

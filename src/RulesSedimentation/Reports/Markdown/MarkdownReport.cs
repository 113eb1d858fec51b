using RulesSedimentation.Checking;
using static RulesSedimentation.Reports.MarkdownPage;

namespace RulesSedimentation.Reports;

/// <summary>The HTML report without its pictures, for a wiki, a pull request or a word processor.</summary>
internal sealed class MarkdownReport(Stream stream, ReportOptions options) : DocumentWriter(stream, new(mostInFull: int.MaxValue))
{
    public static readonly ReportFormat Format = new("markdown", ".md", ForPeople: true, (stream, options) => new MarkdownReport(stream, options));

    protected override void WriteFront(TextWriter writer, Overview overview)
    {
        var page = new MarkdownPage(writer);
        page.Heading(1, overview.Title);
        if (overview.Count != 1)
        {
            page.Paragraph(overview.Tally);
        }

        if (overview.Unread is { } unread)
        {
            page.Strong(unread.Heading);
            page.List(unread.Items);
        }

        if (overview.Shortened is { } shortened)
        {
            page.Strong(shortened);
        }

        if (overview.IsBatch)
        {
            page.TableOfMarkup(["No.", "Design", "Standard", "Verdict", "Findings"], overview.Rows.Select(row => new[]
            {
                FormattableString.Invariant($"[{row.Number}](#result-{row.Number})"),
                Escape(row.IsAdjusted ? $"{row.Id} (values changed by the reviewer)" : row.Id), Escape(row.Standard), Escape(Qualified(row)), Escape(row.Tally),
            }));
        }
    }

    protected override void WriteResult(TextWriter writer, CheckResult result, int number, bool inBatch)
    {
        var page = new MarkdownPage(writer);
        var view = new ResultView(result, number, options);
        if (inBatch)
        {
            // A heading of the design's own name would have an anchor that differs between renderers.
            page.Heading(1, FormattableString.Invariant($"Result {number}"));
            page.Strong(view.Summary.Title);
        }

        WriteVerdict(page, view);
        WriteOutstanding(page, view);
        if (view.Measured is { Count: > 0 } measured)
        {
            page.Heading(2, "Values against limits");
            page.Table(["Status", "Criterion", "Value", "Limit", "Margin"], measured.Select(finding => new[] { Status(finding), finding.Heading, finding.Value, finding.Demand, finding.Margin }));
        }

        WriteFindings(page, view);
        WriteBasis(page, view);
    }

    private static string Qualified(Summary summary) => summary.Qualifier is null ? summary.Verdict : $"{summary.Verdict} under a {summary.Qualifier}";

    private static string Status(FindingView finding) => finding.Status.ToUpperInvariant();

    private static string Citation(FindingView finding) => finding.Clause is null ? finding.Criterion : $"{finding.Clause} ({finding.Criterion})";

    private static void WriteVerdict(MarkdownPage page, ResultView view)
    {
        page.List([$"Design: {view.Summary.Id}: {view.Description}", $"Standard: {view.Summary.Standard}: {view.StandardTitle}"]);
        page.Heading(2, $"Verdict: {Qualified(view.Summary)}");
        page.List([view.Meaning, view.Summary.Tally, view.Caveat, .. view.Remarks]);
        foreach (Listing alert in view.Alerts)
        {
            page.List(3, alert);
        }
    }

    private static void WriteOutstanding(MarkdownPage page, ResultView view)
    {
        page.Heading(2, "What is outstanding");
        string?[][] rows =
        [
            .. view.Outstanding.Select(finding => new[] { Status(finding), finding.Heading, finding.Brief, finding.Clause }),
            .. view.AlsoOpen.Select(section => new[] { Status(section.Findings[0]), section.Heading, FormattableString.Invariant($"{section.Findings.Count}, listed under Findings."), null }),
        ];
        if (rows.Length == 0)
        {
            page.Paragraph(view.NothingOutstanding);
        }
        else
        {
            page.Table(["Status", "Criterion", "Finding", "Clause"], rows);
        }

        page.List(3, new("To make the whole design comply", view.Advice));
    }

    private static void WriteFindings(MarkdownPage page, ResultView view)
    {
        if (view.Sections.Count > 0)
        {
            page.Heading(2, "Findings");
        }

        foreach (FindingSection section in view.Sections)
        {
            page.Heading(3, section.Heading);
            if (section.IsList)
            {
                page.Table(["Level", "Criterion", "Finding", "Clause"], section.Findings.Select(finding =>
                    new[] { finding.Level, finding.Heading, string.Join(' ', finding.Remarks.Prepend(finding.Statement)), Citation(finding) }));
                continue;
            }

            foreach (FindingView finding in section.Findings)
            {
                page.Strong($"{Status(finding)}: {finding.Heading}");
                page.List([finding.Statement, finding.Clause is null ? finding.Criterion : $"Clause: {Citation(finding)}", .. finding.Remarks, .. finding.Remedies]);
                page.Code(finding.Working);
            }
        }
    }

    private static void WriteBasis(MarkdownPage page, ResultView view)
    {
        page.Heading(2, "Inputs");
        foreach (Grid grid in view.Inputs)
        {
            page.Heading(3, grid.Heading);
            page.Table(grid.Columns, grid.Rows);
        }

        foreach ((string heading, IReadOnlyList<Listing> listings) in new[] { ("Assumptions and declarations", view.Reliances), ("The standard", view.Provenance) }.Where(part => part.Item2.Count > 0))
        {
            page.Heading(2, heading);
            foreach (Listing listing in listings)
            {
                page.List(3, listing);
            }
        }

        page.Heading(2, "Sign-off");
        page.List([$"Design SHA-256: {view.DesignSha256}", $"Standard SHA-256: {view.StandardSha256}", $"Tool: {ResultView.Tool}"]);
        page.Table(["Role", "Name and registration", "Signature", "Date"], [["Prepared by", "", "", ""], ["Reviewed by", "", "", ""]]);
    }
}

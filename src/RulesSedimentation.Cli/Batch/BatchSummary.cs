using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Reports;

namespace RulesSedimentation.Cli;

/// <summary>What a batch came to: counts by verdict, the criteria most often failed and the fields most often missing.</summary>
internal sealed class BatchSummary
{
    private const int Listed = 5;

    private readonly Dictionary<Verdict, int> verdicts = [];
    private readonly Dictionary<string, int> failed = [];
    private readonly Dictionary<string, int> missing = [];
    private readonly Dictionary<Standard, long[]> counts = [];
    private int refused;

    /// <summary>The fields that a result lacks, each once and without its tank group.</summary>
    public static string[] Missing(CheckResult result) => result.Counts.Unknown == 0
        ? []
        : [.. result.Submission.Findings.Where(finding => finding.Status == Status.Unknown).SelectMany(finding => finding.Missing).Select(path => path.Split("].")[^1]).Distinct()];

    public void AddRefused() => refused++;

    public void Add(CheckResult result)
    {
        Count(verdicts, result.Verdict);
        SummaryTable.Failed(result).ForEach(criterion => Count(failed, criterion));
        Array.ForEach(Missing(result), field => Count(missing, field));
        long[] totals = counts.GetValueOrDefault(result.Standard) ?? (counts[result.Standard] = new long[Counts.Shown.Length + 1]);
        for (int i = 0; i < Counts.Shown.Length; i++)
        {
            totals[i] += result.Counts[Counts.Shown[i]];
        }

        totals[^1] += result.Counts.Assumed;
    }

    public void Write(TextWriter writer, int designs, bool colour)
    {
        var page = new TextPage(writer, colour);
        page.Heading(FormattableString.Invariant($"{designs:N0} designs{(counts.Count > 1 ? $", each under {counts.Count} standards" : "")}"));
        foreach ((Verdict verdict, int count) in verdicts.OrderBy(pair => pair.Key))
        {
            Line(page, count, Names.Of(verdict), TextReport.InkOf(verdict));
        }

        if (refused > 0)
        {
            Line(page, refused, "not checked, for errors in the input", Ink.Red);
        }

        foreach ((Standard standard, long[] totals) in counts)
        {
            page.Heading($"Findings under {standard.Id} {standard.Version}");
            page.Paragraph(string.Join(", ", Counts.Shown.Select(Names.Of).Append("assumed").Zip(totals, (name, total) => FormattableString.Invariant($"{total:N0} {name}"))), 2);
            page.Paragraph(ResultWords.Caveat(standard), 2);
        }

        Top(page, "Most often failed", failed);
        Top(page, "Most often missing", missing);
    }

    private static void Count<T>(Dictionary<T, int> tally, T key)
        where T : notnull => tally[key] = tally.GetValueOrDefault(key) + 1;

    private static void Line(TextPage page, int count, string text, Ink ink = Ink.Plain) => page.Item(FormattableString.Invariant($"{count,9:N0}"), 11, text, textInk: ink);

    private static void Top(TextPage page, string heading, Dictionary<string, int> tally)
    {
        if (tally.Count > 0)
        {
            page.Heading(heading);
        }

        foreach ((string name, int count) in tally.OrderByDescending(pair => pair.Value).ThenBy(pair => pair.Key, StringComparer.Ordinal).Take(Listed))
        {
            Line(page, count, name);
        }
    }
}

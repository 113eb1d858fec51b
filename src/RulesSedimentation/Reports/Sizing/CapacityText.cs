using RulesSedimentation.Checking;
using RulesSedimentation.Designs;
using RulesSedimentation.Sizing;

namespace RulesSedimentation.Reports;

/// <summary>A capacity for people.</summary>
internal static class CapacityText
{
    private const int Margin = 9;
    private const int MostCeilings = 6;

    public static void Write(TextPage page, CapacityResult result, ReportOptions options)
    {
        (Design design, CheckResult given) = (result.Design, result.AsGiven);
        var words = new CapacityWords(result, options.Units);
        page.Item("Design", Margin, design.Name is null ? design.Id : $"{design.Id}: {design.Name}", textInk: Ink.Bold);
        page.Item("Standard", Margin, $"{given.Standard.Id} {given.Standard.Version}: {given.Standard.Title}{(given.Submission.IsStrict ? " (strict)" : "")}");
        page.Item("", Margin, ResultWords.Caveat(given.Standard));
        page.Item("As given", Margin, $"{ResultWords.Label(given.Verdict)} at {design[FlowFields.Average]!.Written}: {ResultWords.Tally(given.Counts)}");
        TextReport.WriteAdjustments(page, design);
        WriteCase(page, "Highest average flow, with all duty tanks in service", result.InService, words, TextReport.InkOf(result.Verdict));
        WriteCase(page, "Highest average flow, with the largest tank out", result.LargestOut, words, Ink.Plain);
        page.Blank();
        page.Paragraph("The other flow cases and the return sludge keep their ratio to the average.");
        TextReport.WriteReliances(page, (result.InService.Check ?? given).LeanedOn.Where(reliance => reliance.Kind != Facts.RelianceKind.Default));
    }

    private static void WriteCase(TextPage page, string heading, CapacityCase found, CapacityWords words, Ink ink)
    {
        page.Heading(heading);
        page.Paragraph(words.Summary(found), 2, ink);
        if (words.Gaps(found) is { } gaps)
        {
            page.Paragraph(gaps, 2);
        }

        if (found is { Status: CapacityStatus.Found, Check: { } check })
        {
            page.Paragraph($"At that flow: {ResultWords.Label(check.Verdict)}; {ResultWords.Tally(check.Counts)}.{RemedyWords.Outstanding(check)}", 2);
        }

        foreach ((int index, Ceiling ceiling) in found.Ceilings.Take(MostCeilings).Index())
        {
            if (index == 0)
            {
                page.Blank();
                page.Row([("", 2, Ink.Plain), ("Met up to", 18, Ink.Bold), ("Criterion", 60, Ink.Bold)]);
            }

            page.Row([("", 2, Ink.Plain), (words.Flow(found, ceiling.Flow), 18, Ink.Plain), (CapacityWords.Heading(ceiling.Finding), 60, Ink.Plain)]);
        }
    }
}

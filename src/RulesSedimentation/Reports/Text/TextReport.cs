using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Reports;

/// <summary>A reviewer's summary: the verdict and counts, then what is outstanding, what passes and what it all rests on.</summary>
internal sealed class TextReport : ReportWriter
{
    public static readonly ReportFormat Format = new("text", ".txt", ForPeople: true, (stream, options) => new TextReport(stream, options));

    private const int Margin = 9;

    private readonly StreamWriter writer;
    private readonly TextPage page;
    private readonly ReportOptions options;
    private int results;
    private int errors;

    private TextReport(Stream stream, ReportOptions options)
    {
        writer = TextPage.WriterOn(stream);
        page = new(writer, options.Colour);
        this.options = options;
    }

    public static Ink InkOf(Verdict verdict) => verdict switch
    {
        Verdict.Compliant => Ink.Green,
        Verdict.Noncompliant => Ink.Red,
        _ => Ink.Yellow,
    };

    public static void WriteAdjustments(TextPage page, Design design) => List(page, "Changed by the reviewer", ResultWords.Adjustments(design).Select(change => change.ToString()));

    public static void WriteReliances(TextPage page, IEnumerable<Reliance> reliances)
    {
        foreach (IGrouping<RelianceKind, Reliance> kind in reliances.GroupBy(reliance => reliance.Kind))
        {
            List(page, ResultWords.Heading(kind.Key), kind.Select(reliance => $"{reliance.Field}: {reliance.Value}"));
        }
    }

    public static void List(TextPage page, string heading, IEnumerable<string> items)
    {
        foreach ((int index, string item) in items.Index())
        {
            if (index == 0)
            {
                page.Heading(heading);
            }

            page.Paragraph(item, 2, hanging: 2);
        }
    }

    public override void Add(CheckResult result)
    {
        if (results++ > 0)
        {
            page.Blank();
            page.Rule();
        }

        WriteVerdict(result);
        WriteAdjustments(page, result.Design);
        new TextFindings(page, result, options).Write();
        WriteReliances(page, result.LeanedOn);
        WriteSources(result);
    }

    public override void Add(InputError error) => errors++;

    public override void Finish()
    {
        // The faults themselves go to standard error, but a saved report must not pass for the whole submission.
        if (errors > 0 && results > 0)
        {
            page.Heading(FormattableString.Invariant($"NOT CHECKED: some input could not be read ({errors} {(errors == 1 ? "error" : "errors")}), and is not in this report."));
        }

        writer.Flush();
    }

    public override void Dispose()
    {
        writer.Dispose();
        base.Dispose();
    }

    private void WriteVerdict(CheckResult result)
    {
        Design design = result.Design;
        IEnumerable<string> tanks = Enumerable.Range(0, design.TankGroups)
            .Select(tank => (design.TankGroups > 1 ? $"tank {design.Label(tank)}: " : "") + ResultWords.Describe(design.Tank(tank)));
        page.Item("Design", Margin, design.Name is null ? design.Id : $"{design.Id}: {design.Name}", textInk: Ink.Bold);
        page.Item("", Margin, $"{design.Choice(StageFields.Service)}, {design.Choice(StageFields.Type)}; {string.Join("; ", tanks)}");
        page.Item("Standard", Margin, $"{result.Standard.Id} {result.Standard.Version}: {result.Standard.Title}{(result.Submission.IsStrict ? " (strict)" : "")}");
        page.Item("Verdict", Margin, ResultWords.Label(result.Verdict), textInk: InkOf(result.Verdict));
        string[] tally = ResultWords.Tally(result.Counts).Split("; ");
        foreach (string line in (string[])[ResultWords.Meaning(result), tally[0] + ";", $"{tally[1]}. {ResultWords.Caveat(result.Standard)}", .. result.Remarks])
        {
            page.Item("", Margin, line);
        }

        List(page, "Why it is not covered", result.Verdict == Verdict.NotCovered ? ResultWords.Scopes(result) : []);
    }

    private void WriteSources(CheckResult result)
    {
        Part[] parts = result.Parts;
        Part[] applied = Array.FindAll(parts, result.Submission.MightApply);
        List(page, "Removed by an overlay", applied.SelectMany(part => part.Removed).Select(removal => $"{removal.What}, by {removal.By}: {removal.Reason}"));
        List(page, ResultWords.NotEncoded, applied.SelectMany(part => part.NotEncoded).Select(omission => $"{omission.Title} ({omission.Clause}): {omission.Reason}"));
        List(page, "How the file reads its source", applied.Where(part => part.IsPartial || options.Explain).SelectMany(part => part.Notes).Distinct());
        List(page, "Source", (applied.Length > 0 ? applied : [parts[^1]])
            .Select(part => $"{part.Id} {part.Version}: {ResultWords.Describe(part.Source)}")
            .Append($"SHA-256 {result.Standard.Sha256}"));
    }
}

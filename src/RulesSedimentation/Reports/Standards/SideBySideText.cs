using RulesSedimentation.Authoring;
using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Reports;

/// <summary>One design under several standards: the verdicts, then a table for each fact. A row for each standard keeps any number of them within the page.</summary>
internal sealed class SideBySideText(TextPage page, SideBySide comparison, UnitSystem units)
{
    private const int Margin = 2;
    private const int StatusColumn = 8;
    private const int GovernsColumn = 8;

    private readonly int nameColumn = Math.Clamp(comparison.Results.Max(result => NameOf(result, comparison).Length), 8, 24) + 1;

    /// <summary>A standard's id, with its version if another version of it is in the comparison.</summary>
    public static string NameOf(CheckResult result, SideBySide comparison) =>
        comparison.Results.Count(other => other.Standard.Id == result.Standard.Id) > 1 ? result.Standard.ToString() : result.Standard.Id;

    public void Write()
    {
        Design design = comparison.Results[0].Design;
        page.Paragraph("Design " + (design.Name is null ? design.Id : $"{design.Id}: {design.Name}"), ink: Ink.Bold);
        foreach (CheckResult result in comparison.Results)
        {
            page.Blank();
            page.Item(NameOf(result, comparison), Margin + nameColumn, $"{ResultWords.Label(result.Verdict)} (version {result.Standard.Version}{(result.Submission.IsStrict ? ", strict" : "")})", textInk: TextReport.InkOf(result.Verdict));
            foreach (string line in (string[])[ResultWords.Tally(result.Counts), ResultWords.Caveat(result.Standard), .. result.Remarks])
            {
                page.Item("", Margin + nameColumn, line);
            }
        }

        TextReport.WriteAdjustments(page, design);
        foreach (FactComparison fact in comparison.Facts.Where(fact => !IsLeftToReview(fact)))
        {
            Write(fact, showTank: design.TankGroups > 1);
        }

        WriteOthers();
        TextReport.WriteReliances(page, comparison.Results.SelectMany(result => result.LeanedOn).Distinct().OrderBy(reliance => reliance.Kind));
        TextReport.List(page, "Changed by an overlay", comparison.Results.SelectMany(Overlays).Distinct());
        TextReport.List(page, "Source", comparison.Results.SelectMany(result => result.Parts.Append(result.Standard.Parts[^1]))
            .Select(part => $"{part.Id} {part.Version}: {ResultWords.Describe(part.Source)}{Omissions(part)}").Distinct());
        page.Blank();
        page.Paragraph("The most binding limit with the least room to spare governs; \"so far\" means that an undecided one might govern instead. sedcheck check gives each finding in full.");
    }

    private static IEnumerable<string> Overlays(CheckResult result) =>
        result.Findings.Where(finding => finding.Status != Status.NotApplicable)
            .SelectMany(finding => (finding.Source?.Alterations ?? []).Select(change => $"{finding.Criterion}, by {change.By} ({change.What}): {change.Reason}"))
            .Concat(result.Parts.SelectMany(part => part.Removed).Select(removal => $"{removal.What}, by {removal.By} (removed): {removal.Reason}"));

    private static string Omissions(Part part) => part.NotEncoded.Select(omission => omission.Clause).Distinct().ToList() is { Count: > 0 } clauses
        ? " " + FindingWords.Sentence($"{ResultWords.NotEncoded}: {string.Join("; ", clauses)}")
        : "";

    /// <summary>Details that the design does not give are grouped at the end, so that they do not bury the numbers.</summary>
    private static bool IsLeftToReview(FactComparison fact) => fact.Contenders.All(contender => contender.Finding.Status == Status.Review);

    private static Ink InkOf(Status status) => status switch { Status.Pass => Ink.Green, Status.Fail => Ink.Red, Status.Note => Ink.Plain, _ => Ink.Yellow };

    public static string? Governs(Contender contender, FactComparison fact)
    {
        bool twoSided = fact.Contenders.Any(other => other.GovernsMin) && fact.Contenders.Any(other => other.GovernsMax);
        string side = !twoSided || contender.GovernsMin == contender.GovernsMax ? "" : contender.GovernsMin ? " the min" : " the max";
        return contender.GovernsMin || contender.GovernsMax ? $"governs{side}{(fact.IsSettled ? "" : " so far")}" : null;
    }

    private void Row(string name, Status status, string text, string governs = "") => page.Row(
    [
        ("", Margin, Ink.Plain), (name, nameColumn, Ink.Plain), (Names.Of(status), StatusColumn, InkOf(status)),
        (text, TextPage.Width - Margin - nameColumn - StatusColumn - GovernsColumn, Ink.Plain), (governs, GovernsColumn, Ink.Bold),
    ]);

    private void Write(FactComparison fact, bool showTank)
    {
        page.Heading(fact.Title + (showTank && fact.Tank is not null ? $", tank {fact.Tank}" : ""));
        Unit[] written = [.. fact.Contenders.SelectMany(contender => contender.Finding.Detail.Ends.Select(end => Figures.UnitFor(end.Bound, contender.Finding.Measure!, units))).DistinctBy(unit => unit.Symbol)];
        Unit unit = written.Length == 1 ? written[0] : fact.Contenders[0].Finding.Measure!.In(units);
        foreach (Contender contender in fact.Contenders)
        {
            Row(NameOf(contender.Result, comparison), contender.Finding.Status, Describe(contender.Finding, unit), Governs(contender, fact) ?? "");
        }

        if (comparison.Results.Except(fact.Contenders.Select(contender => contender.Result)).ToList() is { Count: > 0 } silent)
        {
            page.Paragraph($"No limit in: {string.Join(", ", silent.Select(result => NameOf(result, comparison) + (result.Standard.IsPartial ? " (partial)" : "")))}", Margin, hanging: 2);
        }
    }

    private string Describe(Finding finding, Unit unit)
    {
        string basis = Names.Conditions(finding.Flow, finding.Provision?.Basis);
        if (finding is not { Si: { } value, Status: not (Status.Unknown or Status.Review) })
        {
            return (basis.Length == 0 ? "" : LimitWords.Capital(basis.Trim()) + ": ") + FindingWords.Statement(finding, units);
        }

        IReadOnlyList<End> ends = finding.Detail.AllEnds;
        int digits = ends.Select(end => NumberText.DigitsToTellApart(unit.FromSi(value), unit.FromSi(end.Limit))).Append(4).Max();
        IEnumerable<string> limits = ends.Where(end => end.Bound.Level != Level.Typical || end.Bound.Level == finding.Level).GroupBy(end => end.Bound.Level).OrderBy(level => level.Key)
            .Select(level => $"{FindingWords.Verb(level.Key)} {string.Join(" and ", level.Select(end => $"{end.Bound.Words} {NumberText.Format(end.Limit, unit, digits)}"))}");
        return string.Join("; ", limits.Prepend(NumberText.Format(value, unit, digits) + basis));
    }

    private void WriteOthers()
    {
        ILookup<CheckResult, Finding> unanswered = comparison.Facts.Where(IsLeftToReview).SelectMany(fact => fact.Contenders).ToLookup(contender => contender.Result, contender => contender.Finding);
        (CheckResult Result, Finding[] Open)[] others =
        [
            .. comparison.Results.Select(result => (Result: result, Open: SideBySide.Others(result).Where(finding => finding.Status != Status.Pass).Concat(unanswered[result]).ToArray()))
                .Where(entry => entry.Open.Length > 0),
        ];
        if (others.Length > 0)
        {
            page.Heading("Other findings that are not passes");
        }

        foreach ((CheckResult result, Finding[] open) in others)
        {
            foreach (IGrouping<Status, Finding> status in open.GroupBy(finding => finding.Status).OrderBy(status => status.Key))
            {
                Row(NameOf(result, comparison), status.Key, string.Join("; ", status.Select(finding => finding.Title).Distinct()));
            }
        }
    }
}

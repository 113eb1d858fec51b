using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Reports;

/// <summary>Sentences under a heading.</summary>
internal sealed record Listing(string Heading, IReadOnlyList<string> Items);

/// <summary>How many findings have a status.</summary>
internal sealed record StatusCount(string Name, int Count);

/// <summary>One result as a document words it. A template sees the public members.</summary>
internal sealed class ResultView
{
    private readonly CheckResult result;
    private readonly ReportOptions options;
    private readonly FindingView[] findings;

    public ResultView(CheckResult result, int number, ReportOptions options)
    {
        (this.result, this.options, Words, Summary) = (result, options, new(result), new(result, number));
        findings = [.. result.Findings.Select((finding, index) => new FindingView(finding, index + 1, Units, Words))];
        Sections = FindingSections.Of(result, findings, options);
    }

    public static string Tool => $"{JsonOutput.ToolName} {JsonOutput.ToolVersion}";

    public Summary Summary { get; }

    public string Description => $"{Design.Choice(StageFields.Service)}, {Design.Choice(StageFields.Type)}; " + string.Join("; ", Enumerable.Range(0, Design.TankGroups)
        .Select(tank => (Design.TankGroups > 1 ? $"tank {Design.Label(tank)}: " : "") + ResultWords.Describe(Design.Tank(tank))));

    public string StandardTitle => result.Standard.Title;

    public string Meaning => ResultWords.Meaning(result);

    public string Caveat => ResultWords.Caveat(result.Standard);

    public IReadOnlyList<string> Remarks => result.Remarks;

    public IReadOnlyList<StatusCount> Counts => [.. Checking.Counts.Shown.Select(status => new StatusCount(Names.Of(status), result.Counts[status])), new("assumed", result.Counts.Assumed)];

    /// <summary>What a reader must know before trusting the verdict.</summary>
    public IReadOnlyList<Listing> Alerts => Filled(
        new("Changed by the reviewer", [.. ResultWords.Adjustments(Design).Select(Words.Describe)]),
        new("Why it is not covered", result.Verdict == Verdict.NotCovered ? [.. Words.Scopes()] : []));

    /// <summary>What is not met, waived or not, what is not known, and doubts about the input.</summary>
    public IReadOnlyList<FindingView> Outstanding =>
        [.. Sections.SelectMany(section => section.Findings).Where(view => view.Finding is { Status: Status.Fail or Status.Unknown or Status.Warn or Status.Waived } or { Status: Status.Review, Notice: not null })];

    /// <summary>The sections that the first page only points to.</summary>
    public IReadOnlyList<FindingSection> AlsoOpen => [.. Sections.Where(section => section.Findings[0].Finding is { Status: Status.Review, Notice: null })];

    public string NothingOutstanding => result.Verdict == Verdict.NotCovered ? "The design has not been checked against any requirement." : "Nothing, among the criteria that were checked.";

    public IReadOnlyList<string> Advice =>
        result.Advice is { } advice ? [.. advice.Remedies.Select(remedy => $"Change to {ResultWords.Describe(remedy)}.").Append(Words.WithHeadings(advice.Remark)).OfType<string>()] : [];

    /// <summary>The findings that compared a number with a limit, in the standard's order.</summary>
    public IReadOnlyList<FindingView> Measured => Array.FindAll(findings, view => LimitBar.CanDraw(view.Finding));

    public IReadOnlyList<FindingSection> Sections { get; }

    public IReadOnlyList<Grid> Inputs => InputTables.Of(result, Units);

    public IReadOnlyList<Listing> Reliances =>
        [.. result.LeanedOn.GroupBy(reliance => reliance.Kind).Select(kind => new Listing(ResultWords.Heading(kind.Key), [.. kind.Select(Describe)]))];

    public IReadOnlyList<Listing> Provenance => Filled(
        new("Source", [.. (Applied.Length > 0 ? Applied : [result.Parts[^1]]).Select(part => $"{part.Id} {part.Version}: {ResultWords.Describe(part.Source)}")]),
        new(ResultWords.NotEncoded, [.. Applied.SelectMany(part => part.NotEncoded).Select(omission => $"{omission.Title} ({omission.Clause}): {omission.Reason}")]),
        new("Removed by an overlay", [.. Applied.SelectMany(part => part.Removed).Select(removal => $"{removal.What}, by {removal.By}: {removal.Reason}")]),
        new("How the file reads its source", [.. Applied.SelectMany(part => part.Notes).Distinct()]));

    public string DesignSha256 => NodeWriter.Sha256(DesignDocument.Of(Design));

    public string StandardSha256 => result.Standard.Sha256;

    internal FieldWords Words { get; }

    internal UnitSystem Units => options.UnitsOf(result);

    private Design Design => result.Design;

    private Part[] Applied => Array.FindAll(result.Parts, result.Submission.MightApply);

    private static Listing[] Filled(params Listing[] listings) => Array.FindAll(listings, listing => listing.Items.Count > 0);

    private string Describe(Reliance reliance) => $"{Words.Question(reliance.Field) ?? Words.Title(reliance.Field) + ":"} {Words.Value(reliance)}";
}

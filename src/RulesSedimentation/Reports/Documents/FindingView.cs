using RulesSedimentation.Checking;
using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Reports;

/// <summary>One finding as a document words it. A template sees the public members.</summary>
internal sealed class FindingView(Finding finding, int number, UnitSystem units, FieldWords words)
{
    private readonly Figures figures = new(finding, units);

    /// <summary>Its place among the result's findings, for links.</summary>
    public int Number => number;

    public string Status => Names.Of(finding.Status);

    public string Level => Names.Of(finding.Level);

    public string Heading => FindingWords.Heading(finding) + (finding.Submission.Design.TankGroups > 1 && finding.Tank is { } tank ? $", tank {tank}" : "");

    public string Criterion => finding.Criterion;

    public string? Clause => finding.Clause;

    public string Statement => words.Statement(finding, units);

    /// <summary>The statement with what a variance or a review added to it.</summary>
    public string Brief => string.Join(' ', finding.Remarks.Prepend(Statement));

    public string? Value => figures.Value;

    public string? Limit => figures.Limit;

    /// <summary>The limit with how binding it is, such as "should be at most 300 m3/m/d".</summary>
    public string? Demand => figures.Governing is { } end ? $"{FindingWords.Verb(end.Bound.Level)} {Limit}" : null;

    public string? Margin => figures.Margin;

    public Markup? Bar => Drawings.Bar(finding, units) is { } svg ? new(svg) : null;

    public IReadOnlyList<string> Comments => [.. words.Comments(finding)];

    /// <summary>The comments, the usual range and what was leaned on.</summary>
    public IReadOnlyList<string> Remarks => [.. Comments, .. new[] { figures.Preferred is { } usual ? $"Usual: {usual}." : null, LeansOn }.OfType<string>()];

    public IReadOnlyList<string> Remedies => finding.Advice is { } advice
        ? [.. advice.Remedies.Select((remedy, index) => $"{(index == 0 ? "To mend" : "Or")}: {ResultWords.Describe(remedy)}.").Append(words.WithHeadings(advice.Remark)).OfType<string>()]
        : [];

    /// <summary>The lines of the calculation; empty where the value is an input.</summary>
    public IReadOnlyList<string> Working { get; internal set; } = [];

    internal Finding Finding => finding;

    private string? LeansOn => finding.Detail.Trace.LeanedOn.Where(reliance => reliance.Kind != RelianceKind.Default).ToArray() is { Length: > 0 } leanedOn
        ? $"Leans on: {string.Join("; ", leanedOn.Select(reliance => $"{words.Describe(reliance)} ({Names.Of(reliance.Kind)})"))}."
        : null;
}

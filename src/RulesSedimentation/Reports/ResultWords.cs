using System.Globalization;
using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Facts;

namespace RulesSedimentation.Reports;

/// <summary>A value that the reviewer set or overrode.</summary>
internal sealed record Adjusted(string Field, string Value, Origin Origin, string? Replaced)
{
    public override string ToString() =>
        Origin == Origin.Set ? $"{Field} set to {Value}" : $"{Field} overridden to {Value} ({(Replaced is null ? "not given" : "submitted: " + Replaced)})";
}

/// <summary>The words about a whole result that every report for people shares.</summary>
internal static class ResultWords
{
    public const string NotEncoded = "Clauses with no finding of their own";

    public static string Label(Verdict verdict) => verdict switch
    {
        Verdict.NotCovered => "NOT COVERED",
        Verdict.NeedsReview => "NEEDS REVIEW",
        _ => Names.Of(verdict).ToUpperInvariant(),
    };

    public static string Meaning(CheckResult result) => result.Verdict switch
    {
        Verdict.Noncompliant => result.Counts.Fail > 0 ? "A requirement is not met." : "A recommendation is not met, and the check is strict.",
        Verdict.NotCovered => "No requirement or recommendation of this standard applies to this design.",
        Verdict.Incomplete => result.Counts.Unknown > 0 ? "Nothing fails so far, but data is missing." : "Nothing fails, but an input was assumed, and the check is strict.",
        Verdict.NeedsReview => "Nothing fails, but a person must settle the items left to review.",
        _ => (result.Findings.Any(finding => finding.Covers && finding.Outcome.Test.Strictest == Level.Shall)
                ? $"Every requirement{(result.Standard.IsPartial ? " in this partial file" : "")} is met{(result.Counts.Waived > 0 ? " or waived" : "")}."
                : "The standard makes only recommendations for this design.")
            + (result.Counts.Warn > 0 ? " Not every recommendation is met." : ""),
    };

    public static string Tally(Counts counts) =>
        string.Join(", ", Counts.Shown.Select(status => string.Create(CultureInfo.InvariantCulture, $"{counts[status]} {Names.Of(status)}")))
        + string.Create(CultureInfo.InvariantCulture, $"; {counts.Assumed} assumed");

    /// <summary>Whether the file is partial or second-hand, which goes beside every verdict.</summary>
    public static string Caveat(Standard standard) => (standard.IsPartial, standard.IsSecondHand) switch
    {
        (true, true) => "The criteria file is PARTIAL and SECOND-HAND: this is no approval under the whole standard.",
        (true, false) => "The criteria file is PARTIAL: this is no approval under the whole standard.",
        (false, true) => "The criteria file is SECOND-HAND: some limits were not read in the source.",
        _ => "The criteria file is not marked partial or second-hand.",
    };

    public static string Describe(Provenance source) => string.Join(' ', new[]
    {
        FindingWords.Sentence(source.Title),
        $"Issuer: {source.Issuer?.TrimEnd('.') ?? "not known"}.",
        $"Edition: {source.Edition?.TrimEnd('.') ?? "not known"}.",
        $"Effective: {source.Effective ?? "not known"}.",
        source.Seen switch { null => "Not known whether the text was seen first-hand.", "mixed" => "Text seen partly second-hand.", string seen => $"Text seen {seen}." },
        source.Transcription switch { null => null, "model-transcribed" => "Model-transcribed.", _ => "Transcribed by a person." },
        source.CheckedBy is { } engineer ? FindingWords.Sentence($"Checked by {engineer}") : "Not yet checked by an engineer.",
    }.OfType<string>());

    public static string Heading(RelianceKind kind) => kind switch
    {
        RelianceKind.Assumption => "Assumed by the standard",
        RelianceKind.Declaration => "Declared by the submitter, to confirm",
        RelianceKind.Default => "Neutral defaults",
        _ => "Methods",
    };

    /// <summary>The kind of thing that a finding leaves to review.</summary>
    public static string ReviewGroup(Finding finding) => finding switch
    {
        { Notice: not null } => "about the input",
        { Outcome.Test: ReviewTest { IsNotSeen: true } } => "clauses that were not seen",
        { Missing.Count: > 0 } => "details that the design does not give",
        _ => "judgements",
    };

    /// <summary>Why each of a standard's files is not for this design.</summary>
    public static IEnumerable<string> Scopes(CheckResult result) =>
        result.Parts.Where(part => !result.Submission.MightApply(part)).Select(part => $"{part.Id} applies only where {part.AppliesTo}.");

    public static string Describe(Remedy remedy) =>
        string.Join(", and ", remedy.Changes.Select(change => $"{change.Title} {change.Value}" + (change.From is null ? "" : $" (now {change.From})")));

    public static IEnumerable<Adjusted> Adjustments(Design design) =>
        design.Entries().Select(given => new Adjusted(given.Entry.Field.PathIn(given.Tank), given.Entry.Written, given.Entry.Origin, given.Entry.Replaced))
            .Concat(design.Answers.Select(answer => new Adjusted($"attributes.{answer.Name}", answer.Text, answer.Origin, answer.Replaced)))
            .Where(value => value.Origin is Origin.Set or Origin.Overridden);

    /// <summary>Such as "2 rectangular, 1 on standby".</summary>
    public static string Describe(Tank tank) =>
        string.Create(CultureInfo.InvariantCulture, $"{tank.Count} {tank.Design.Choice(TankFields.Shape, tank.Index)}")
        + (tank.Standby > 0 ? string.Create(CultureInfo.InvariantCulture, $", {tank.Standby} on standby") : "");
}

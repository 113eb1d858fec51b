using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Authoring;

/// <summary>One standard's finding on a fact, and the ends at which no other standard asks more.</summary>
internal sealed record Contender(CheckResult Result, Finding Finding, bool GovernsMin, bool GovernsMax);

/// <summary>All that the standards ask of one fact of one tank group.</summary>
/// <param name="Fact">The fact, or its formula.</param>
/// <param name="Title">What the first standard calls it.</param>
/// <param name="Tank">The tank group's label; null for the whole stage.</param>
/// <param name="Contenders">In the order of the standards.</param>
/// <param name="IsSettled">False while an undecided <c>shall</c> or <c>should</c> might govern instead.</param>
internal sealed record FactComparison(string Fact, string Title, string? Tank, IReadOnlyList<Contender> Contenders, bool IsSettled);

/// <summary>One design under several standards, by fact.</summary>
internal sealed record SideBySide(IReadOnlyList<CheckResult> Results, IReadOnlyList<FactComparison> Facts)
{
    public static SideBySide Of(IReadOnlyList<CheckResult> results) => new(results,
    [
        .. results.SelectMany(result => result.Findings.Where(IsOnFact).Select(finding => (Result: result, Finding: finding)))
            .GroupBy(entry => (entry.Finding.Fact, entry.Finding.Measure!.Dimension, entry.Finding.Tank))
            .Select(group => Compare([.. group], results)),
    ]);

    /// <summary>The findings of one result that are not in the table: features, judgements and remarks on the input.</summary>
    public static IEnumerable<Finding> Others(CheckResult result) => result.Findings.Where(finding => finding.Status != Status.NotApplicable && !IsOnFact(finding));

    private static bool IsOnFact(Finding finding) => finding is { Source: not null, Status: not Status.NotApplicable, Limits: not null };

    private static FactComparison Compare((CheckResult Result, Finding Finding)[] entries, IReadOnlyList<CheckResult> results)
    {
        Finding[] findings = [.. entries.Select(entry => entry.Finding)];
        (HashSet<Finding> min, HashSet<Finding> max) = (Governing(findings, lower: true), Governing(findings, lower: false));

        // A row that was not seen names no fact, so it is known by its title.
        IEnumerable<Finding> unseen = results.SelectMany(Others).Where(other => findings.Any(finding => finding.Title == other.Title));
        return new(
            findings[0].Fact!,
            findings[0].Subject is Facts.Fact fact && fact.Field?.Scope != Designs.FieldScope.Attribute ? fact.Title : findings[0].Title,
            findings[0].Tank,
            [.. entries.Select(entry => new Contender(entry.Result, entry.Finding, min.Contains(entry.Finding), max.Contains(entry.Finding)))],
            !findings.Concat(unseen).Any(finding => finding is { Status: Status.Unknown or Status.Review, Level: not Level.Typical } or { Outcome.IsConditional: true, Covers: true }
                || (finding.Covers && finding.Outcome.HoldsEitherWay)));
    }

    /// <summary>
    /// The most binding level governs, and within it the least room to spare. Room is a part of the limit, so limits on different
    /// flows compare fairly. A limit with another option beside it governs only once every option is missed.
    /// </summary>
    private static HashSet<Finding> Governing(Finding[] findings, bool lower)
    {
        (Finding Finding, Level Level, double Room)[] ends =
        [
            .. from finding in findings
               where finding.Outcome.IsNotMet || !Branch.Of(finding.Source!).Any(branch => branch.Test == finding.Outcome.Test && branch.IsOption)
               from end in finding.Detail.AllEnds
               where end.Bound.IsLower == lower && end.Bound.Level != Level.Typical && finding.Status is not (Status.Unknown or Status.Review)
               let room = finding.Si is { } value ? end.Bound.Margin(value, end.Limit) : -1
               select (finding, end.Bound.Level, room),
        ];
        (Finding _, Level level, double least) = ends.OrderBy(end => end.Level).ThenBy(end => end.Room).FirstOrDefault();
        return [.. ends.Where(end => end.Level == level && Tolerance.Compare(1 + end.Room, 1 + least) == 0).Select(end => end.Finding)];
    }
}

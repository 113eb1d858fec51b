using RulesSedimentation.Criteria;
using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Checking;

/// <summary>Puts a finding into words, from the values that were really compared.</summary>
internal static class FindingWords
{
    /// <summary>Such as "Weir loading at average flow".</summary>
    public static string Heading(Finding finding) => finding.Title + Names.Conditions(finding.Flow, finding.Provision?.Basis);

    public static string Message(Finding finding, UnitSystem units) =>
        string.Join(' ', [finding.Notice is null ? $"{Heading(finding)}: {Statement(finding, units)}" : Statement(finding, units), .. Comments(finding)]);

    /// <summary>What was found, to follow the heading.</summary>
    public static string Statement(Finding finding, UnitSystem units)
    {
        if (finding.Source is not { } criterion)
        {
            return finding.Notice!.Message(units);
        }

        Outcome outcome = finding.Outcome;
        var figures = new Figures(finding, units);
        return outcome switch
        {
            { Status: Status.NotApplicable } => WhyNotApplicable(finding, criterion),
            { NoTankLeft: true } => "No tank is left in service.",
            { IsConditional: true } when finding.Status == Status.Unknown => $"No binding limit is missed, but whether it applies is not known. {Needs(finding)}",
            { Status: Status.Review } when finding.Status != Status.Review => Settled(finding, figures),
            { Status: Status.Unknown or Status.Review } => Undecided(finding, figures),
            { Test: FeatureTest feature } => $"{(outcome.IsNotMet ? "Not met" : "Met")}. {Demand(feature)}",
            _ => $"{figures.Value}; {Verb(outcome.Level)} {figures.Limit}: {figures.Margin}." + (figures.OtherLimits is { } others ? $" Other limits: {others}." : ""),
        };
    }

    /// <summary>What else a reader must know: the other options, the reading chosen, overlays, the route to approval, variances.</summary>
    public static IEnumerable<string> Comments(Finding finding)
    {
        if (finding is { Source: { } criterion, Provision: { } provision, Status: not Status.NotApplicable })
        {
            Outcome outcome = finding.Outcome;
            if (outcome.HoldsEitherWay && (outcome.IsNotMet || outcome.Status == Status.Pass) && finding.Status != Status.Unknown && finding.Detail.Trace.Missing is { Count: > 0 } open)
            {
                yield return $"Not given: {string.Join(", ", open)}; the answer cannot change the verdict.";
            }

            if (outcome.IsNotMet && criterion.Test is EitherOr)
            {
                yield return "None of the clause's other options is met either.";
            }

            string?[] remarks =
            [
                outcome.IsNotMet && provision.Approval is { } route ? $"Exception: {route}" : null,
                provision.Reading is { } reading ? $"Reading: {reading}" : null,
                provision.Note,
                .. criterion.Alterations.Select(change => $"Changed by {change.By} ({change.What}): {change.Reason}"),
            ];
            foreach (string remark in remarks.OfType<string>())
            {
                yield return Sentence(remark);
            }
        }

        foreach (string remark in finding.Remarks)
        {
            yield return remark;
        }
    }

    public static string Verb(Level level) => level switch
    {
        Level.Shall => "shall be",
        Level.Should => "should be",
        _ => "typically",
    };

    public static string Sentence(string text) => text.TrimEnd() is [.., '.' or '?' or '!'] ? text.TrimEnd() : text.TrimEnd() + ".";

    public static string Demand(FeatureTest test) => (test.Strictest, test.IsForbidden) switch
    {
        (Level.Shall, false) => "It is required",
        (Level.Shall, true) => "It is not allowed",
        (Level.Should, false) => "It is recommended",
        (Level.Should, true) => "It is not recommended",
        (_, false) => "It is usual",
        _ => "It is unusual",
    } + $" that {test.Feature}.";

    private static string Needs(Finding finding) => finding.Detail.Trace.Missing is { Count: > 0 } missing ? $"Needs {string.Join(", ", missing)}." : "";

    private static IEnumerable<string> Reasons(Finding finding, bool notApplicable) =>
        finding.Detail.Trace.Reasons.Where(reason => reason.Gap == Gap.NotApplicable == notApplicable).Select(reason => reason.Text);

    private static string Undecided(Finding finding, Figures figures)
    {
        string[] sentences = finding.Outcome.Test switch
        {
            ReviewTest review => [review.IsNotSeen ? "The text of this clause was not seen." : "", Sentence(review.Text)],
            CaseTable when finding.Outcome.Status == Status.Review => ["The standard's table has no row for this design."],
            FeatureTest feature => ["Not known.", Demand(feature)],
            _ when finding.Outcome.IsRowOpen => [$"{figures.Value ?? "Not known"}; the limit depends on what is not given."],
            _ => [figures.Limit is null ? $"{figures.Value ?? "Not worked out"}." : $"{figures.Value ?? "Not known"}; {Verb(figures.Governing!.Bound.Level)} {Range(finding, figures)}."],
        };
        return string.Join(' ', sentences.Concat(Reasons(finding, notApplicable: false)).Append(Needs(finding)).Where(sentence => sentence.Length > 0));
    }

    /// <summary>What was asked, without what was lacking: the reviewer's remark follows.</summary>
    private static string Settled(Finding finding, Figures figures) => finding.Outcome.Test switch
    {
        ReviewTest review => Sentence(review.Text),
        FeatureTest feature => Demand(feature),
        _ => figures.Limit is null ? "Settled by review." : $"Settled by review; {Verb(figures.Governing!.Bound.Level)} {Range(finding, figures)}.",
    };

    private static string Range(Finding finding, Figures figures) =>
        string.Join(" and ", finding.Detail.Ends.Where(end => end.Bound.Level == figures.Governing!.Bound.Level).Select(figures.Describe));

    private static string WhyNotApplicable(Finding finding, Criterion criterion)
    {
        Evaluation evaluation = finding.Submission.NewEvaluation();
        evaluation.Tank = finding.TankIndex;
        return criterion.Part.Applies(evaluation) == Truth.False ? $"{criterion.Part.Id} applies only where {criterion.Part.AppliesTo}."
            : criterion.Applies(evaluation) == Truth.False ? $"Applies only where {criterion.When}."
            : finding.Outcome.Test is Exemption exemption ? Sentence(exemption.Reason)
            : Reasons(finding, notApplicable: true).FirstOrDefault() ?? "None of its options applies to this design.";
    }
}

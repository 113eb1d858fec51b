using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Checking;

/// <summary>Gives each of the submitter's own figures a finding, by recomputing it.</summary>
internal sealed class StatedFigures : Amendment
{
    public override bool Concerns(Submission submission) => submission.Design.Stated.Count > 0;

    public override void Apply(Submission submission)
    {
        Design design = submission.Design;
        Evaluation evaluation = submission.NewEvaluation();
        foreach ((int index, StatedFigure figure) in design.Stated.Index())
        {
            if (new ClaimReader(figure, FormattableString.Invariant($"stated[{index}]"), design, submission.Refuse).Read(submission.Standard) is { } claim)
            {
                evaluation.Assumptions = [.. submission.Standard.Parts.Where(part => submission.InScope(part, claim.Tank)).SelectMany(part => part.Assumptions)];
                Raise(submission, claim, FactValue.Of(evaluation, claim.Fact, claim.Tank, new(claim.At)), evaluation.Assumptions);
            }
        }

        submission.NoteAssumed(evaluation.Assumed);
    }

    private static void Raise(Submission submission, Claim claim, FactValue recomputed, Assumption[] assumptions)
    {
        Status status = recomputed.Value switch
        {
            { IsKnown: true, Number: var value } => claim.AgreesWith(value) ? Status.Pass : Status.Warn,
            { Gap: Gap.NotApplicable } => Status.Warn,
            _ => Status.Unknown,
        };
        var words = new StatedWords(claim, recomputed, new(() => new Slips(submission, claim, recomputed.Value.Number, assumptions).ThatReproduce()));
        submission.Raise(new Notice($"stated/{claim.Fact.Name}", $"{claim.Fact.Title} as stated", Level.Should, status, _ => words.Message())
        {
            Tank = recomputed.Tank,
            Fact = claim.Fact,
            At = claim.At,
            Value = recomputed.Value.IsKnown ? recomputed.Value.Number : null,
            Stated = claim.Stated.Si,
            Trace = recomputed.Trace,
        });

        // Also for a figure that agrees: rounding alone can carry it across a limit.
        submission.Findings[^1].Remarks = [.. submission.Findings.Where(finding => IsHidden(finding, claim, recomputed)).OrderBy(finding => finding.Source!.Order).Select(words.Hides)];
    }

    /// <summary>Whether the finding misses a limit on this very value, and the stated figure would not.</summary>
    private static bool IsHidden(Finding finding, Claim claim, FactValue recomputed) =>
        finding is { Source: not null, Outcome: { IsNotMet: true, Bound: { } bound, Value: { } value } }
        && ((finding.Subject as AtFlow)?.Fact ?? finding.Subject) == claim.Fact
        && (!claim.Fact.PerTank || finding.TankIndex == claim.Tank)
        && recomputed.Value.IsKnown && Tolerance.Compare(value, recomputed.Value.Number) == 0
        && bound.Admits(claim.Stated.Si, finding.Outcome.Limit);
}

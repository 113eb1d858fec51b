using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Sizing;

/// <summary>Gives each finding that is not met its remedies, or a reason, and the design one set of changes that makes it comply.</summary>
internal sealed class Advisor
{
    private const int MostRemedies = 3;

    /// <summary>Tank groups that one search changes together.</summary>
    private const int MostGroups = 8;

    private const long MostEffort = 2_000_000;

    /// <summary>A remedy this much larger than the smallest, as a logarithm, is not worth showing.</summary>
    private const double Outsize = 1.5;

    private readonly CheckResult result;
    private readonly Checker checker;
    private readonly Effort effort;
    private readonly Quantity? roundTo;

    private Advisor(CheckResult result, Checker checker, CancellationToken cancellation) =>
        (this.result, this.checker, effort, roundTo) = (result, checker, new(MostEffort, cancellation), Brief.RoundToOf(result.Design));

    /// <summary>Fills <see cref="Finding.Advice"/> and <see cref="CheckResult.Advice"/>.</summary>
    public static void Advise(CheckResult result, Checker checker, CancellationToken cancellation = default)
    {
        if (result.Counts.Fail + result.Counts.Warn + result.Counts.Note == 0)
        {
            return;
        }

        var advisor = new Advisor(result, checker, cancellation);
        result.Advice = result.Verdict == Verdict.Noncompliant ? advisor.ForWhole() : null;

        // The gravest first, in case the effort runs out.
        foreach (Status status in (Status[])[Status.Fail, Status.Warn, Status.Note])
        {
            foreach (Finding finding in result.Findings)
            {
                if (finding.Status == status)
                {
                    finding.Advice = advisor.For(finding);
                }
            }
        }
    }

    private Advice For(Finding finding)
    {
        if (finding.Source is null || !finding.Outcome.IsNotMet)
        {
            return new([], RemedyWords.NotOfTheDesign(finding));
        }

        if (effort.IsSpent || (!finding.PerTank && result.Design.TankGroups > MostGroups))
        {
            return new([], RemedyWords.NotSearched);
        }

        // Mending a recommendation should not cost another, but may if nothing else will do.
        var goal = new Goal(result, finding, finding.Level == Level.Shall ? Goal.Binding(result) : Level.Should);
        List<Confirmed> remedies = Search(goal, MostRemedies);
        if (remedies.Count == 0 && finding.Level == Level.Should && !checker.IsStrict)
        {
            goal = goal with { Guard = Level.Shall };
            remedies = Search(goal, MostRemedies);
        }

        if (remedies.Count == 0 && finding.Level <= Goal.Binding(result) && finding.PerTank && result.Design.TankGroups is > 1 and <= MostGroups)
        {
            remedies = Confirm(goal, new Mender(goal with { SpansGroups = true }, roundTo, effort).Together(), 1);
        }

        if (remedies.Count > 0)
        {
            return new(remedies.ConvertAll(found => found.Remedy), RemedyWords.Warnings(remedies.ConvertAll(found => goal.Warnings(found.After))));
        }

        var mender = new Mender(goal, roundTo, effort);
        return new([], effort.IsSpent ? RemedyWords.NotSearched
            : !mender.HasLevers() ? RemedyWords.NoLever(finding)
            : finding.Level <= Goal.Binding(result) && Search(goal with { AllowsDoubt = true }, 1) is [var partial] ? RemedyWords.LeftOpen(finding, partial.Remedy, partial.After)
            : RemedyWords.NoneFound(finding, mender.Obstacles()));
    }

    private Advice ForWhole()
    {
        var goal = new Goal(result, null, Goal.Binding(result));
        List<Finding> faults = result.Submission.Findings.FindAll(goal.IsToMend);
        if (faults.Count == 0 || result.Design.TankGroups > MostGroups)
        {
            return new([], faults.Count == 0 ? RemedyWords.OnlyStatedFigures : RemedyWords.TooManyGroups(MostGroups));
        }

        if ((Search(goal, 1) is { Count: > 0 } sure ? sure : Search(goal with { AllowsDoubt = true }, 1)) is [var whole])
        {
            return new([whole.Remedy], RemedyWords.Afterwards(whole.After));
        }

        bool IsFixed(Finding fault) => !new Mender(goal with { Mend = fault }, roundTo, effort).HasLevers() && Conversions.Of(result.Design, [fault]).Count == 0;
        return new([], effort.IsSpent ? RemedyWords.NotSearched : RemedyWords.NoWhole(faults.FindAll(IsFixed), new Mender(goal, roundTo, effort).Obstacles()));
    }

    private List<Confirmed> Search(Goal goal, int most)
    {
        var mender = new Mender(goal, roundTo, effort);
        return Confirm(goal, goal.Mend is null ? mender.Together() : mender.Alternatives(), most) is { Count: > 0 } sized ? sized : Confirm(goal, OtherKinds(goal), 1);
    }

    /// <summary>Where no size will do: another way of removing sludge or a rectangle for a square, with whatever sizes that then takes.</summary>
    private List<Proposal> OtherKinds(Goal goal)
    {
        List<Proposal> proposals = [];
        foreach (List<Edit> edits in Conversions.Of(result.Design, result.Submission.Findings.FindAll(goal.IsToMend)))
        {
            if (Edit.Apply(result.Design, edits) is { } converted && DesignValidator.IsValid(converted))
            {
                proposals.Add(new(edits, 0));
                CheckResult after = checker.Check(converted);
                Finding? still = after.Submission.Findings.Find(finding => finding.Source == goal.Mend?.Source && finding.TankIndex == goal.Mend?.TankIndex);
                foreach (Proposal sizes in new Mender(new(after, goal.Mend is null ? null : still, goal.Guard) { AllowsDoubt = goal.AllowsDoubt }, roundTo, effort).Together())
                {
                    proposals.Add(sizes with { Edits = [.. edits.FindAll(edit => !sizes.Changes(edit.Field, edit.Tank)), .. sizes.Edits] });
                }
            }
        }

        return proposals;
    }

    /// <summary>Nothing is shown that the checker has not passed, on the values as they are printed.</summary>
    private List<Confirmed> Confirm(Goal goal, List<Proposal> proposals, int most)
    {
        List<Confirmed> confirmed = [];
        Design design = result.Design;
        foreach (Proposal proposal in proposals)
        {
            if (confirmed.Count == most || confirmed.Exists(earlier => proposal.Includes(earlier.Proposal) || proposal.Rank > earlier.Proposal.Rank + Outsize))
            {
                continue;
            }

            List<Edit> edits = Edit.Complete(design, proposal.Edits);
            effort.Spend(result.Submission.Findings.Count);
            if (Edit.Apply(design, edits) is { } changed && DesignValidator.IsValid(changed) && checker.Check(changed) is var after && goal.IsMetBy(after))
            {
                confirmed.Add(new(proposal, new(edits.ConvertAll(edit => edit.On(design))), after));
            }
        }

        return confirmed;
    }

    private sealed record Confirmed(Proposal Proposal, Remedy Remedy, CheckResult After);
}

using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Facts;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Authoring;

/// <summary>Tracks which <c>shall</c> ends and features of a file its examples have shown both met and missed.</summary>
internal sealed class ShallCoverage(Standard standard)
{
    private readonly HashSet<(Test Test, int End, bool Met)> shown = [];

    /// <summary>Counts a finding whose status an example expected.</summary>
    public void Credit(Finding finding)
    {
        Evaluation evaluation = finding.Submission.NewEvaluation();
        evaluation.Tank = finding.TankIndex;
        if (finding is not { Source: { } criterion, Status: Status.Pass or Status.Note or Status.Warn or Status.Fail, Outcome.NoTankLeft: false } || criterion.Applies(evaluation) != Truth.True)
        {
            return;
        }

        // A pass shows only the test that gave it. A fail shows each option that was on offer, since all of them were missed.
        bool fails = finding.Status == Status.Fail;
        foreach (Branch branch in Branch.Of(criterion).Where(branch => (fails || branch.Test == finding.Outcome.Test) && IsTaken(branch, evaluation)))
        {
            evaluation.Basis = branch.Test.Provision.Basis;
            shown.UnionWith(Ends(branch.Test).Where(end => IsMet(branch.Test, end, evaluation) == !fails).Select(end => (branch.Test, end, !fails)));
        }
    }

    /// <summary>An overlay answers for its own criteria and those that it changed; the rest are its parents' to test.</summary>
    public IEnumerable<InputError> Gaps() =>
        from criterion in standard.Criteria
        where criterion.Part == standard.Parts[^1] || criterion.Alterations.Any(change => change.By == standard.ToString())
        from branch in Branch.Of(criterion)
        from end in Ends(branch.Test)
        let passes = shown.Contains((branch.Test, end, true)) || IsRuledOut(branch, end, met: true)
        let fails = shown.Contains((branch.Test, end, false)) || IsRuledOut(branch, end, met: false)
        where !(passes && fails)
        select Gap(branch, end, passes ? "fails" : fails ? "passes" : "passes or fails");

    private static IEnumerable<int> Ends(Test test) => test switch
    {
        LimitTest limits => Enumerable.Range(0, limits.Bounds.Length).Where(end => limits.Bounds[end].Level == Level.Shall),
        FeatureTest { Strictest: Level.Shall } => [0],
        _ => [],
    };

    /// <summary>A row may be chosen by the very value that it limits, and so have only one outcome. A row that nothing reaches is still a gap.</summary>
    private static bool IsRuledOut(Branch branch, int end, bool met)
    {
        if (branch.Test is not LimitTest limits || new ConditionSpace(branch.Reach).IsImpossible())
        {
            return false;
        }

        Condition within = new Comparison(limits.Subject, limits.Measure, [limits.Bounds[end]], limits.Provision.Basis);
        return branch.Turns.Length > 0 && new ConditionSpace(ConditionSpace.All(branch.Reach, met ? within : new Negation(within))).IsImpossible();
    }

    private static bool IsTaken(Branch branch, Evaluation evaluation)
    {
        Truth Holds(Row row)
        {
            evaluation.Basis = row.Test.Provision.Basis;
            return row.When?.Evaluate(evaluation) ?? Truth.True;
        }

        return branch.Turns.All(turn => Holds(turn.From.Rows[turn.Row]) == Truth.True
            && (turn.From is EitherOr || turn.From.Rows[turn.Row].When is not null || turn.From.Rows[..turn.Row].All(earlier => Holds(earlier) == Truth.False)));
    }

    private static bool? IsMet(Test test, int end, Evaluation evaluation) => test switch
    {
        LimitTest limits when limits.Subject.Evaluate(evaluation) is { IsKnown: true } value && limits.Bounds[end].Limit.Evaluate(evaluation) is { IsKnown: true } limit =>
            limits.Bounds[end].Admits(value.Number, limit.Number),
        FeatureTest feature when feature.Feature.Evaluate(evaluation) is var truth && truth != Truth.Unknown => truth == Truth.True != feature.IsForbidden,
        _ => null,
    };

    private InputError Gap(Branch branch, int end, string lacking)
    {
        string demand = branch.Test is LimitTest limits ? $"{limits.Bounds[end].Words} {limits.Bounds[end].Text}" : FindingWords.Demand((FeatureTest)branch.Test).TrimEnd('.');
        bool own = branch.Criterion.Part == standard.Parts[^1];
        return (own ? branch.Test.Provision.Location : standard.Resolved.Location).Error(
            "untested",
            own ? branch.Criterion.LocalId : branch.Criterion.Id,
            $"No example {lacking} \"{demand}\"{(branch.Place.Length == 0 ? "" : $" ({branch.Place})")}.",
            "Add a variation that names the criterion under expect.");
    }
}

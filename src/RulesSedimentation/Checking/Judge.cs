using RulesSedimentation.Criteria;
using RulesSedimentation.Facts;

namespace RulesSedimentation.Checking;

/// <summary>Judges one criterion on one tank group. The rules call this; so does a finding, with a trace, to explain itself.</summary>
internal static class Judge
{
    public static Outcome Criterion(Criterion criterion, Evaluation evaluation) => Criterion(criterion, criterion.Applies(evaluation), evaluation);

    /// <summary>The same, for an evaluation on which <see cref="Criterion.Applies"/> has just given <paramref name="applies"/>.</summary>
    public static Outcome Criterion(Criterion criterion, Truth applies, Evaluation evaluation)
    {
        Outcome outcome = Where(applies, criterion.Test, evaluation);
        return criterion.IsChecklist && outcome.Status == Status.Unknown ? outcome with { Status = Status.Review } : outcome;
    }

    private static Outcome Where(Truth applies, Test test, Evaluation evaluation) => applies switch
    {
        Truth.True => Test(test, evaluation),
        Truth.False => Plain(Status.NotApplicable, test),
        _ => Doubt.Merge(Test(test, evaluation), Plain(Status.NotApplicable, test)),
    };

    private static Outcome Plain(Status status, Test test) => new(status, test.Strictest, test);

    private static Outcome Test(Test test, Evaluation evaluation)
    {
        evaluation.Basis = test.Provision.Basis;
        if (evaluation.Basis.LargestOut && evaluation.Design.Split.TankCount == 1 && test is LimitTest or FeatureTest)
        {
            return Outcome.NotMet(test.Strictest, test) with { NoTankLeft = true };
        }

        return test switch
        {
            LimitTest limits => Limits(limits, evaluation),
            CaseTable table => Table(table, evaluation),
            EitherOr either => Either(either, evaluation),
            FeatureTest feature => feature.Feature.Evaluate(evaluation) is var truth && truth == Truth.Unknown ? Plain(Status.Unknown, test)
                : truth == Truth.True != feature.IsForbidden ? Plain(Status.Pass, test)
                : Outcome.NotMet(test.Strictest, test),
            ReviewTest => Plain(Status.Review, test),
            _ => Plain(Status.NotApplicable, test),
        };
    }

    private static Status StatusOf(Gap gap) => gap switch
    {
        Gap.Missing => Status.Unknown,
        Gap.Undefined => Status.Review,
        _ => Status.NotApplicable,
    };

    private static Outcome Limits(LimitTest test, Evaluation evaluation)
    {
        Value value = test.Subject.Evaluate(evaluation);
        if (value.Gap == Gap.NotApplicable)
        {
            return Plain(Status.NotApplicable, test);
        }

        (Bound? Bound, double Limit) missed = default;
        (Bound? Bound, double Limit) met = default;
        (Bound? Bound, Gap Gap) open = default;
        foreach (Bound bound in test.Bounds)
        {
            Value limit = bound.Limit.Evaluate(evaluation);
            if (!limit.IsKnown)
            {
                open = limit.Gap != Gap.NotApplicable && (open.Bound is null || bound.Level < open.Bound.Level) ? (bound, limit.Gap) : open;
            }
            else if (bound.Admits(value.Number, limit.Number))
            {
                met = Governing(met, (bound, limit.Number), value.Number);
            }
            else
            {
                missed = Governing(missed, (bound, limit.Number), value.Number);
            }
        }

        return !value.IsKnown ? Plain(StatusOf(value.Gap), test)
            : missed.Bound is not null && (open.Bound is null || missed.Bound.Level <= open.Bound.Level)
                ? Outcome.NotMet(missed.Bound.Level, test) with { Value = value.Number, Bound = missed.Bound, Limit = missed.Limit }
            : open.Bound is not null ? new(StatusOf(open.Gap), open.Bound.Level, test) { Value = value.Number }
            : met.Bound is null ? Plain(Status.NotApplicable, test)
            : new(Status.Pass, met.Bound.Level, test) { Value = value.Number, Bound = met.Bound, Limit = met.Limit, Covers = met.Bound.Level != Level.Typical };
    }

    /// <summary>The stricter of two ends, or of equals the one with less to spare.</summary>
    private static (Bound?, double) Governing((Bound? Bound, double Limit) best, (Bound Bound, double Limit) next, double value) =>
        best.Bound is null || next.Bound.Level < best.Bound.Level || (next.Bound.Level == best.Bound.Level && next.Bound.Margin(value, next.Limit) < best.Bound.Margin(value, best.Limit))
            ? next
            : best;

    private static Truth Holds(Row row, Evaluation evaluation)
    {
        evaluation.Basis = row.Test.Provision.Basis;
        return row.When?.Evaluate(evaluation) ?? Truth.True;
    }

    private static Outcome Table(CaseTable table, Evaluation evaluation)
    {
        Outcome? possible = null;
        foreach (Row row in table.Rows)
        {
            // A last row that takes the rest is out of reach when the others leave no rest, whatever the missing answer.
            Truth holds = row.When is null && possible is not null && table.ConditionsCover ? Truth.False : Holds(row, evaluation);
            if (holds != Truth.False)
            {
                Outcome outcome = Test(row.Test, evaluation);
                possible = possible is { } other ? Doubt.Merge(other, outcome) : outcome;
                if (holds == Truth.True)
                {
                    return possible.Value;
                }
            }
        }

        Outcome noRow = Plain(Status.Review, table);
        return possible is not { } some ? noRow : table.AlwaysHasRow ? some : Doubt.Merge(some, noRow);
    }

    private static Outcome Either(EitherOr either, Evaluation evaluation)
    {
        int missingBefore = evaluation.Trace?.Missing.Count ?? 0;
        Outcome? best = null;
        Outcome? open = null;
        foreach (Row option in either.Rows)
        {
            Truth offered = Holds(option, evaluation);
            Outcome outcome = Where(offered, option.Test, evaluation);

            // An option that might not be offered cannot be what meets the criterion.
            outcome = outcome.IsConditional ? outcome with { Status = Status.Unknown, IsConditional = false } : outcome;
            if (outcome.Status == Status.Pass)
            {
                evaluation.Trace?.ForgetMissingAfter(missingBefore);
                return outcome;
            }

            if (outcome.IsNotMet)
            {
                best = best is { } other && other.Level >= outcome.Level ? other : outcome;
            }
            else if (outcome.Status != Status.NotApplicable)
            {
                open = open is { Status: Status.Unknown } ? open : outcome;
            }
        }

        // What is at stake in an open option is no more than the miss that another option already settles for.
        return open is { } undecided ? undecided with { Level = best?.Level ?? undecided.Level } : best ?? Plain(Status.NotApplicable, either);
    }
}

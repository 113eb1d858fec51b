using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Facts;

namespace RulesSedimentation.Sizing;

/// <summary>Reads from a standard the limits that bear on a design. They only steer a search: the checker judges what it finds.</summary>
internal sealed class Rulebook(Criterion[] criteria, Entry?[]? answers, bool withPreferences)
{
    public static Rulebook Of(Standard standard, Design design, bool withPreferences) =>
        new(standard.Criteria, Answers.Match(design, standard).BySlot, withPreferences);

    /// <summary>The limits beyond which a design is taken for a slip of units.</summary>
    public static Rulebook Screens() => new(InputNotices.Screens, null, withPreferences: false);

    public void Collect(Design design, List<Demand> into)
    {
        var evaluation = new Evaluation(design, answers);
        foreach (Criterion criterion in criteria)
        {
            for (int tank = 0; tank < design.TankGroups && criterion.Test is not ReviewTest; tank++)
            {
                evaluation.Tank = tank;
                Truth applies = criterion.Applies(evaluation);
                if (applies != Truth.False)
                {
                    Walk(criterion, criterion.Test, applies == Truth.True, evaluation, into);
                    if (!criterion.PerTank)
                    {
                        break;
                    }
                }
            }
        }
    }

    /// <summary>The room that the tightest of some demands leaves.</summary>
    private static double Ease(List<Demand> demands, Design design)
    {
        double ease = double.MaxValue;
        foreach (Demand demand in demands)
        {
            if (demand.Asker == Asker.Criterion && demand.Level != Level.Typical)
            {
                ease = Math.Min(ease, demand.Bound is null ? -100 : demand.Slack(design));
            }
        }

        return ease;
    }

    private static Truth Holds(Row row, Evaluation evaluation)
    {
        evaluation.Basis = row.Test.Provision.Basis;
        return row.When?.Evaluate(evaluation) ?? Truth.True;
    }

    /// <summary>Adds a test's demands, and tells whether meeting them settles it.</summary>
    private bool Walk(Criterion criterion, Test test, bool sure, Evaluation evaluation, List<Demand> into)
    {
        evaluation.Basis = test.Provision.Basis;
        if (evaluation.Basis.LargestOut && evaluation.Design.Split.TankCount == 1 && test is LimitTest or FeatureTest)
        {
            into.Add(Make(criterion, test, GeometryFacts.TankCount, null, test.Strictest, sure, evaluation));
            return true;
        }

        switch (test)
        {
            case LimitTest limits when limits.Subject.Evaluate(evaluation).IsKnown:
                foreach (Bound bound in limits.Bounds)
                {
                    into.Add(Make(criterion, test, limits.Subject, bound, bound.Level, sure, evaluation));
                }

                for (int i = 0; withPreferences && i < limits.Preferred.Count; i++)
                {
                    into.Add(Make(criterion, test, limits.Subject, limits.Preferred[i], Level.Typical, sure, evaluation) with { Asker = Asker.Preference });
                }

                return true;
            case FeatureTest feature:
                return Require(criterion, feature, feature.Feature, !feature.IsForbidden, sure, evaluation, into);
            case CompoundTest compound:
                return Choose(criterion, compound, sure, evaluation, into);
            default:
                return false;
        }
    }

    private bool Require(Criterion criterion, FeatureTest test, Condition condition, bool wanted, bool sure, Evaluation evaluation, List<Demand> into)
    {
        switch (condition)
        {
            case Negation negation:
                return Require(criterion, test, negation.Inner, !wanted, sure, evaluation, into);
            case Junction junction when junction.IsAll == wanted || junction.Parts.Count == 1:
                bool settled = true;
                foreach (Condition part in junction.Parts)
                {
                    settled &= Require(criterion, test, part, wanted, sure, evaluation, into);
                }

                return settled;
            case Comparison range when (wanted || range.Bounds.Count == 1) && range.Subject.Evaluate(evaluation).IsKnown:
                foreach (Bound bound in range.Bounds)
                {
                    // The kinds are listed so that each one's opposite mirrors it.
                    into.Add(Make(criterion, test, range.Subject, wanted ? bound : bound with { Kind = (BoundKind)(BoundKind.Below - bound.Kind) }, test.Strictest, sure, evaluation));
                }

                return true;
            default:
                Truth truth = condition.Evaluate(evaluation);
                if (truth == (wanted ? Truth.False : Truth.True))
                {
                    into.Add(Make(criterion, test, null, null, test.Strictest, sure, evaluation));
                }

                return truth != Truth.Unknown;
        }
    }

    /// <summary>
    /// A table asks for every row that might hold, an either-or for its easiest option. Where one of several must be met
    /// whatever the missing answers are, the easiest is sure.
    /// </summary>
    private bool Choose(Criterion criterion, CompoundTest test, bool sure, Evaluation evaluation, List<Demand> into)
    {
        List<List<Demand>> ways = [];
        bool settled = true;
        bool complete = test is not CaseTable;
        foreach (Row row in test.Rows)
        {
            Truth holds = Holds(row, evaluation);
            if (holds == Truth.False)
            {
                continue;
            }

            if (test is CaseTable && holds == Truth.True && ways.Count == 0 && settled)
            {
                return Walk(criterion, row.Test, sure, evaluation, into);
            }

            List<Demand> way = [];
            if (Walk(criterion, row.Test, sure, evaluation, way) && (test is CaseTable || holds == Truth.True))
            {
                ways.Add(way);
            }
            else
            {
                settled = false;
            }

            if (test is CaseTable && holds == Truth.True)
            {
                complete = true;
                break;
            }
        }

        settled &= complete || ((CaseTable)test).AlwaysHasRow;
        List<Demand>? easiest = null;
        foreach (List<Demand> way in ways)
        {
            easiest = easiest is null || Ease(way, evaluation.Design) > Ease(easiest, evaluation.Design) ? way : easiest;
        }

        foreach (List<Demand> way in ways)
        {
            for (int i = 0; i < way.Count && (test is CaseTable || way == easiest); i++)
            {
                into.Add(way[i] with { IsOneWay = true, IsSure = way[i].IsSure && settled && way == easiest });
            }
        }

        return settled;
    }

    private Demand Make(Criterion criterion, Test test, Term? subject, Bound? bound, Level level, bool sure, Evaluation evaluation) =>
        new(Asker.Criterion, criterion.Id, test.Provision.Title, subject, bound, evaluation.Tank)
        {
            Criterion = criterion,
            Level = level,
            Measure = (test as LimitTest)?.Measure ?? (subject as Fact)?.Measure ?? Quantities.Measures.For(subject?.Dimension ?? default),
            Basis = test.Provision.Basis,
            Assumptions = criterion.Part.Assumptions,
            Answers = answers,
            IsSure = sure,
        };
}

using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Facts;

namespace RulesSedimentation.Web.Workbench;

/// <summary>Finds the fields that standards ask of a design, by evaluating their criteria with a trace and seeing what is read.</summary>
internal sealed class Questions
{
    /// <summary>What a design is. Where these rule a criterion out, none of it is asked; any other answer leaves its own question in view.</summary>
    private static readonly Field[] Kind = [StageFields.Service, StageFields.Type, StageFields.Process, TankFields.Shape];

    public HashSet<string> Paths { get; } = [];

    /// <summary>What a standard takes a field to be, by path.</summary>
    public Dictionary<string, string> Assumed { get; } = [];

    public void Add(Design design, Standard standard)
    {
        var evaluation = new Evaluation(design, Answers.Match(design, standard).BySlot);
        for (evaluation.Tank = 0; evaluation.Tank < design.TankGroups; evaluation.Tank++)
        {
            Ask([GeometryFacts.Volume], evaluation);
            foreach (IGrouping<Part, Criterion> part in standard.Criteria.GroupBy(criterion => criterion.Part))
            {
                (evaluation.Assumptions, evaluation.Basis) = (part.Key.Assumptions, FlowBasis.None);
                foreach (Criterion criterion in AskWhether(part.Key.AppliesTo, evaluation) ? part.AsEnumerable() : [])
                {
                    Ask(new Row(criterion.When, criterion.Test), evaluation);
                }
            }
        }
    }

    private static Truth ByKind(Condition condition, Evaluation evaluation) => condition switch
    {
        Junction junction when junction.Parts.Select(part => ByKind(part, evaluation)) is var truths => junction.IsAll ? truths.DefaultIfEmpty(Truth.True).Min() : truths.DefaultIfEmpty().Max(),
        Negation negation => (Truth)(Truth.True - ByKind(negation.Inner, evaluation)),
        OneOf choice when Kind.Contains(choice.Field) => choice.Evaluate(evaluation),
        _ => Truth.Unknown,
    };

    private void Ask(Row row, Evaluation evaluation)
    {
        evaluation.Basis = row.Test.Provision.Basis;
        if (!AskWhether(row.When, evaluation))
        {
            return;
        }

        if (row.Test is CompoundTest compound)
        {
            Array.ForEach(compound.Rows, inner => Ask(inner, evaluation));
        }
        else
        {
            Ask(row.Test.Terms, evaluation);
        }
    }

    /// <summary>Asks what a condition reads, and returns whether it might hold.</summary>
    private bool AskWhether(Condition? condition, Evaluation evaluation)
    {
        if (condition is null || ByKind(condition, evaluation) == Truth.False)
        {
            return condition is null;
        }

        // "It has a hopper, or a hopper's slope is given" does not ask for the slope of a tank with no hopper.
        bool hasOtherWay = condition is Junction { IsAll: false } either && either.Parts.Any(part => part is not Presence);
        foreach (Condition part in ((condition as Junction)?.Parts ?? []).Where(part => !(hasOtherWay && part is Presence { Given: true } presence && !evaluation.Has(presence.Field))))
        {
            AskWhether(part, evaluation);
        }

        Ask(condition is Junction ? [] : condition.Terms, evaluation);
        return condition.Evaluate(evaluation) != Truth.False;
    }

    private void Ask(IEnumerable<Term> terms, Evaluation evaluation)
    {
        foreach (Term term in terms)
        {
            Trace trace = evaluation.Trace = new();
            Value value = term.Evaluate(evaluation);
            evaluation.Trace = null;
            if (value.Gap != Gap.NotApplicable)
            {
                Paths.UnionWith(trace.Missing.Concat(trace.Inputs.Select(input => input.Entry.Field.PathIn(input.Tank))).Concat(trace.LeanedOn.Select(reliance => reliance.Field)));
                trace.LeanedOn.FindAll(reliance => reliance.Kind == RelianceKind.Assumption).ForEach(reliance => Assumed.TryAdd(reliance.Field, reliance.Value));
            }
        }
    }
}

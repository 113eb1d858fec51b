using RulesSedimentation.Designs;

namespace RulesSedimentation.Facts;

/// <summary>One fact as it was worked out: the branches its formula took, and the values put in.</summary>
internal sealed class Step(Fact fact, FlowBasis basis)
{
    public Fact Fact => fact;

    public FlowBasis Basis => basis;

    public Value Result { get; set; }

    public Dictionary<Term, Term> Chosen { get; } = [];

    public Dictionary<Term, double> Operands { get; } = [];
}

/// <summary>How an evaluation went, as data. Reports word it.</summary>
internal sealed class Trace
{
    private readonly Stack<Step> open = [];

    /// <summary>The facts worked out, each after those it needs.</summary>
    public List<Step> Steps { get; } = [];

    /// <summary>The values read from the design.</summary>
    public List<(Entry Entry, int Tank)> Inputs { get; } = [];

    /// <summary>The paths of the fields that were needed and are not there.</summary>
    public List<string> Missing { get; } = [];

    public List<Reliance> LeanedOn { get; } = [];

    public List<(Gap Gap, string Text)> Reasons { get; } = [];

    public void Used(Entry entry, int tank)
    {
        AddOnce(Inputs, (entry, entry.Field.Scope == FieldScope.Tank ? tank : 0));
        if (entry.Field.IsDeclaration)
        {
            LeanOn(new(RelianceKind.Declaration, entry.Field.PathIn(tank), entry.Written));
        }
    }

    public void LeanOn(Reliance reliance) => AddOnce(LeanedOn, reliance);

    public void Miss(string path) => AddOnce(Missing, path);

    public void Explain(Gap gap, string reason) => AddOnce(Reasons, (gap, reason));

    /// <summary>Drops the fields found missing since there were <paramref name="count"/>: they turned out not to matter.</summary>
    public void ForgetMissingAfter(int count) => Missing.RemoveRange(count, Missing.Count - count);

    public void Begin(Fact fact, FlowBasis basis) => open.Push(new(fact, basis));

    public void End(Value result)
    {
        Step step = open.Pop();
        step.Result = result;
        if (result.IsKnown && !Steps.Exists(done => done.Fact == step.Fact && (!done.Fact.UsesFlow || done.Basis == step.Basis)))
        {
            Steps.Add(step);
        }

        PutIn(step.Fact, result);
    }

    public void PutIn(Term operand, Value value)
    {
        if (value.IsKnown && open.TryPeek(out Step? step))
        {
            step.Operands[operand] = value.Number;
        }
    }

    public void Chose(Term choice, Term branch)
    {
        if (open.TryPeek(out Step? step))
        {
            step.Chosen[choice] = branch;
        }
    }

    private static void AddOnce<T>(List<T> list, T item)
    {
        if (!list.Contains(item))
        {
            list.Add(item);
        }
    }
}

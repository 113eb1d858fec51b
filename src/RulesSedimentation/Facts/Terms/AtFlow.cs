using RulesSedimentation.Designs;

namespace RulesSedimentation.Facts;

/// <summary>A fact in a flow case of its own, whatever the criterion's: <c>overflowRate@peakHour</c>.</summary>
internal sealed class AtFlow : Term
{
    public AtFlow(Fact fact, Field flow)
        : base(fact.Dimension, fact)
    {
        (Fact, Flow) = (fact, flow);
        UsesFlow = false;
    }

    public Fact Fact { get; }

    public Field Flow { get; }

    public override Value Evaluate(Evaluation evaluation)
    {
        FlowBasis outer = evaluation.Basis;
        evaluation.Basis = outer with { At = Flow };
        Value value = Fact.Evaluate(evaluation);
        evaluation.Basis = outer;
        evaluation.Trace?.PutIn(this, value);
        return value;
    }
}

using RulesSedimentation.Designs;

namespace RulesSedimentation.Facts;

/// <summary>One fact of one design, with how it came about or why it could not.</summary>
/// <param name="Fact">The fact.</param>
/// <param name="Tank">The tank group; null for a fact of the whole stage.</param>
/// <param name="At">The flow case; null where flow plays no part.</param>
/// <param name="Value">The result.</param>
/// <param name="Trace">The working.</param>
internal sealed record FactValue(Fact Fact, int? Tank, Field? At, Value Value, Trace Trace)
{
    /// <summary>Each of the facts, for every tank group and every flow case that the design has.</summary>
    public static IEnumerable<FactValue> List(Evaluation evaluation, IEnumerable<Fact> facts)
    {
        Field[] cases = Array.FindAll(FlowFields.Cases, flow => evaluation.Read(flow).IsKnown);
        foreach (Fact fact in facts)
        {
            for (int tank = 0; tank < (fact.PerTank ? evaluation.Design.TankGroups : 1); tank++)
            {
                foreach (Field? at in fact.UsesFlow ? cases : new Field?[] { null })
                {
                    yield return Of(evaluation, fact, tank, new(at));
                }
            }
        }
    }

    public static FactValue Of(Evaluation evaluation, Fact fact, int tank, FlowBasis basis)
    {
        var trace = new Trace();
        (evaluation.Tank, evaluation.Basis, evaluation.Trace) = (tank, basis, trace);
        Value value = fact.Evaluate(evaluation);
        evaluation.Trace = null;
        return new(fact, fact.PerTank ? tank : null, basis.At, value, trace);
    }
}

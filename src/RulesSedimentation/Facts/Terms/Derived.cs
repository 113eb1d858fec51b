using RulesSedimentation.Quantities;

namespace RulesSedimentation.Facts;

/// <summary>A named operand that is read off the design as a whole, such as the number of tanks in service.</summary>
internal sealed class Derived(string name, Dimension dimension, Func<Evaluation, Value> read, params Term[] inputs) : Term(dimension, inputs)
{
    public string Name => name;

    public override Value Evaluate(Evaluation evaluation)
    {
        Value value = read(evaluation);
        evaluation.Trace?.PutIn(this, value);
        return value;
    }
}

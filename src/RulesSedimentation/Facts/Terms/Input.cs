using RulesSedimentation.Designs;

namespace RulesSedimentation.Facts;

/// <summary>A field of the design.</summary>
internal sealed class Input : Term
{
    public Input(Field field)
        : base(field.Measure.Dimension)
    {
        Field = field;
        PerTank = field.Scope == FieldScope.Tank;
    }

    public Field Field { get; }

    public override Value Evaluate(Evaluation evaluation)
    {
        Value value = evaluation.Read(Field);
        evaluation.Trace?.PutIn(this, value);
        return value;
    }
}

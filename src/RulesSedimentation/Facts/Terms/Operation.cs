using RulesSedimentation.Quantities;

namespace RulesSedimentation.Facts;

/// <summary>One of + - * / ^.</summary>
internal sealed class Operation(char symbol, Term left, Term right, Dimension dimension) : Term(dimension, left, right)
{
    public char Symbol => symbol;

    public override Value Evaluate(Evaluation evaluation)
    {
        // Both sides are always evaluated, so that every missing input is named at once.
        Value a = left.Evaluate(evaluation);
        Value b = right.Evaluate(evaluation);
        return !a.IsKnown || !b.IsKnown
            ? Value.None(Value.Worse(a.Gap, b.Gap))
            : evaluation.Result(symbol switch
            {
                '+' => a.Number + b.Number,
                '-' => a.Number - b.Number,
                '*' => a.Number * b.Number,
                '/' => a.Number / b.Number,
                _ => b.Number == 2 ? a.Number * a.Number : Math.Pow(a.Number, b.Number),
            });
    }
}

using RulesSedimentation.Designs;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Facts;

/// <summary>One of several formulas, picked by what the design is or gives.</summary>
internal sealed class Choice(Func<Evaluation, int> pick, params Term[] branches)
    : Term(Array.Find(branches, branch => branch is not NoValue)?.Dimension ?? Dimension.None, branches)
{
    public static Choice If(Func<Evaluation, bool> test, Term then, Term otherwise) => new(evaluation => test(evaluation) ? 0 : 1, then, otherwise);

    /// <summary>The formula for each of a field's choices, in their order.</summary>
    public static Choice By(Field field, params Term[] branches) =>
        new(evaluation => evaluation.Read(field) is { IsKnown: true } value ? (int)value.Number : branches.Length, [.. branches, new NoValue(Gap.Missing)])
        {
            PerTank = field.Scope == FieldScope.Tank || Array.Exists(branches, branch => branch.PerTank),
        };

    public override Value Evaluate(Evaluation evaluation)
    {
        Term branch = Parts[pick(evaluation)];
        evaluation.Trace?.Chose(this, branch);
        return branch.Evaluate(evaluation);
    }
}

using RulesSedimentation.Designs;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Facts;

/// <summary>A named quantity of a design, and the one formula that gives it.</summary>
internal sealed class Fact(string name, string title, Measure measure, Term formula) : Term(measure.Dimension, formula)
{
    public string Name => name;

    public string Title => title;

    public Measure Measure => measure;

    public Term Formula => formula;

    /// <summary>The design field of the same name, for a fact that is an input.</summary>
    public Field? Field { get; init; }

    public static Fact Of(Field field, Term? formula = null) => new(field.Path, field.Title, field.Measure, formula ?? field) { Field = field };

    public override Value Evaluate(Evaluation evaluation)
    {
        if (evaluation.Trace is not { } trace)
        {
            return formula.Evaluate(evaluation);
        }

        trace.Begin(this, evaluation.Basis);
        Value value = formula.Evaluate(evaluation);
        trace.End(value);
        return value;
    }

    public override string ToString() => name;
}

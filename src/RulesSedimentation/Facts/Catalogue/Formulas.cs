using RulesSedimentation.Designs;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Facts;

/// <summary>Pieces that the formulas of the settling analyses share.</summary>
internal static class Formulas
{
    public static Function Exp(Term exponent) => Function.Of("exp", Dimension.None, exponent, Math.Exp);

    public static Function Min(Term a, Term b) => new("min", a.Dimension, [a, b], (values, _) => new(Math.Min(values[0], values[1])));

    public static Function Max(Term a, Term b) => new("max", a.Dimension, [a, b], (values, _) => new(Math.Max(values[0], values[1])));

    /// <summary>A constant that is shown in a measure's usual unit.</summary>
    public static Constant Amount(double si, Measure measure) => new(si, measure.Dimension) { Unit = measure.In(UnitSystem.Si) };

    /// <summary>A formula that reads a table, which is missing if the design does not give it.</summary>
    public static Choice FromTable(Field table, Term formula) =>
        Choice.If(e => e.Has(table) && e.Read(table).IsKnown, formula, new Derived(table.Path, formula.Dimension, e => e.Missing(table, 0), table));

    public static bool GivesOrAssumes(this Evaluation evaluation, Field field) => evaluation.Has(field) || evaluation.Assumes(field);

    /// <summary>A term's value, leaving no mark on the working: for choosing between formulas, and for plots.</summary>
    public static double? Peek(this Evaluation evaluation, Term term)
    {
        Trace? trace = evaluation.Trace;
        evaluation.Trace = null;
        Value value = term.Evaluate(evaluation);
        evaluation.Trace = trace;
        return value.IsKnown ? value.Number : null;
    }
}

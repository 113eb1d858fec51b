using RulesSedimentation.Quantities;

namespace RulesSedimentation.Facts;

/// <summary>Works out a value from known arguments in SI.</summary>
internal delegate Value Method(ReadOnlySpan<double> arguments, Evaluation evaluation);

/// <summary>A named function of other terms: a square root, a table look-up, an iteration.</summary>
internal sealed class Function(string name, Dimension dimension, Term[] arguments, Method method) : Term(dimension, arguments)
{
    public string Name => name;

    /// <summary>For a function that no calculator has a key for: how it went, given its arguments, for the explanation.</summary>
    public Func<double[], string>? Describe { get; init; }

    public static Function Sqrt(Term term) =>
        Of("sqrt", term.Dimension.Pow(0.5) ?? throw new ArgumentOutOfRangeException(nameof(term)), term, Math.Sqrt);

    public static Function Sin(Term angle) => Of("sin", Dimension.None, angle, Math.Sin);

    public static Function Cos(Term angle) => Of("cos", Dimension.None, angle, Math.Cos);

    public static Function Of(string name, Dimension dimension, Term argument, Func<double, double> function) =>
        new(name, dimension, [argument], (values, evaluation) => evaluation.Result(function(values[0])));

    public override Value Evaluate(Evaluation evaluation)
    {
        Span<double> values = stackalloc double[Parts.Length];
        Gap gap = Gap.None;
        for (int i = 0; i < Parts.Length; i++)
        {
            Value argument = Parts[i].Evaluate(evaluation);
            (values[i], gap) = (argument.Number, Value.Worse(gap, argument.Gap));
            evaluation.Trace?.PutIn(Parts[i], argument);
        }

        Value result = gap == Gap.None ? method(values, evaluation) : Value.None(gap);
        evaluation.Trace?.PutIn(this, result);
        return result;
    }
}

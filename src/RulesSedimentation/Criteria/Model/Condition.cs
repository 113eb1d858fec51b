using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Criteria;

/// <summary>Ordered so that "all" is the least and "any" the greatest.</summary>
internal enum Truth : byte { False, Unknown, True }

/// <summary>A statement about a design that is true, false, or unknown for want of data.</summary>
internal abstract class Condition
{
    /// <summary>Everything that it reads.</summary>
    public abstract IEnumerable<Term> Terms { get; }

    public abstract Truth Evaluate(Evaluation evaluation);

    /// <summary>The condition in words, to follow "where" or "if".</summary>
    public abstract override string ToString();

    protected static Truth Of(bool holds) => holds ? Truth.True : Truth.False;
}

/// <summary>All of the parts, or any of them.</summary>
internal sealed class Junction(bool all, Condition[] parts) : Condition
{
    public bool IsAll => all;

    public IReadOnlyList<Condition> Parts => parts;

    public override IEnumerable<Term> Terms => parts.SelectMany(part => part.Terms);

    public override Truth Evaluate(Evaluation evaluation)
    {
        int missingBefore = evaluation.Trace?.Missing.Count ?? 0;
        Truth decisive = Of(!all);
        Truth result = Of(all);
        foreach (Condition part in parts)
        {
            Truth truth = part.Evaluate(evaluation);
            if (truth == decisive)
            {
                evaluation.Trace?.ForgetMissingAfter(missingBefore);
                return decisive;
            }

            result = truth == Truth.Unknown ? truth : result;
        }

        return result;
    }

    public override string ToString() => string.Join(all ? " and " : " or ", parts.Select(part => part is Junction inner && inner.IsAll != all ? $"({part})" : part.ToString()));
}

internal sealed class Negation(Condition inner) : Condition
{
    public Condition Inner => inner;

    public override IEnumerable<Term> Terms => inner.Terms;

    public override Truth Evaluate(Evaluation evaluation) => (Truth)(Truth.True - inner.Evaluate(evaluation));

    public override string ToString() => $"not ({inner})";
}

/// <summary>A choice or a yes/no field has one of some values.</summary>
internal sealed class OneOf(Field subject, int[] choices) : Condition
{
    public Field Field => subject;

    public override IEnumerable<Term> Terms => [subject];

    public bool Admits(double choice) => Array.IndexOf(choices, (int)choice) >= 0;

    public override Truth Evaluate(Evaluation evaluation) => evaluation.Read(subject) is { IsKnown: true } value
        ? Of(Admits(value.Number))
        : choices.Length == subject.Choices.Length && choices.Length > 1 ? Truth.True : Truth.Unknown;

    public override string ToString() => $"{(subject.Scope == FieldScope.Attribute ? subject.Key : subject.Path)} is {string.Join(" or ", choices.Select(choice => subject.Choices[choice]))}";
}

/// <summary>The design itself gives a field. Never unknown.</summary>
internal sealed class Presence(Field subject, bool given) : Condition
{
    public Field Field => subject;

    public bool Given => given;

    public override IEnumerable<Term> Terms => [subject];

    public override Truth Evaluate(Evaluation evaluation) => Of(evaluation.Has(subject) == given);

    public override string ToString() => $"{subject.Path} is {(given ? "given" : "not given")}";
}

/// <summary>A number lies within bounds. False for something that the tank does not have.</summary>
internal sealed class Comparison(Term subject, Measure measure, Bound[] bounds, FlowBasis basis) : Condition
{
    private string? question;

    public Term Subject => subject;

    public Measure Measure => measure;

    public bool IsFixed => Array.TrueForAll(bounds, bound => bound.Limit is Constant);

    /// <summary>Equal for comparisons of the same number. The same fact on another flow basis is another number.</summary>
    public string Question => question ??= $"{(IsFixed ? FormulaText.Symbols(subject) : ToString())} {subject.Dimension} {Basis}";

    private FlowBasis? Basis => Terms.Any(term => term.UsesFlow) ? basis : Terms.Any(term => term.Tree().Any(part => part.UsesFlow)) ? basis with { At = null } : null;

    public IReadOnlyList<Bound> Bounds => bounds;

    public override IEnumerable<Term> Terms => bounds.Select(bound => bound.Limit).Prepend(subject);

    public override Truth Evaluate(Evaluation evaluation)
    {
        Value value = subject.Evaluate(evaluation);
        Truth result = Truth.True;
        foreach (Bound bound in bounds)
        {
            Value limit = bound.Limit.Evaluate(evaluation);
            Gap gap = Value.Worse(value.Gap, limit.Gap);
            if (gap == Gap.NotApplicable || (gap == Gap.None && !bound.Admits(value.Number, limit.Number)))
            {
                return Truth.False;
            }

            result = gap == Gap.None ? result : Truth.Unknown;
        }

        return result;
    }

    public override string ToString() => $"{FormulaText.Symbols(subject)} is {string.Join(" and ", bounds.Select(bound => $"{bound.Words} {bound.Text}"))}";
}

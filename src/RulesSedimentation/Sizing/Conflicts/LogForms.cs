using RulesSedimentation.Designs;
using RulesSedimentation.Facts;

namespace RulesSedimentation.Sizing;

/// <summary>The logarithm of a sum of two positive parts, which has a variable of its own.</summary>
internal sealed record LogSum(int Variable, Hinge Left, Hinge Right);

/// <summary>
/// Writes the logarithm of a formula exactly, as a straight line in the logarithms of the sizes and of the sums in it.
/// Any other piece is a constant while the sizes that it reads stay fixed, and otherwise cannot be written.
/// </summary>
/// <param name="sketch">A design of one tank group, with every size.</param>
/// <param name="sizes">The fields that vary, each with a variable in this order.</param>
/// <param name="isFixed">Whether the user fixed a size.</param>
internal sealed class LogForms(Design sketch, List<Field> sizes, Predicate<Field> isFixed)
{
    private const int MostSums = 6;

    public int Variables => sizes.Count + MostSums;

    public List<LogSum> Sums { get; } = [];

    /// <summary>The fixed sizes that what was written since this was last cleared takes as constants.</summary>
    public List<Field> Frozen { get; set; } = [];

    /// <summary>A weighted sum of two lines.</summary>
    public static Hinge Mix(double a, Hinge first, double b, Hinge second, double plus = 0)
    {
        double[] slopes = new double[first.Slopes.Length];
        for (int i = 0; i < slopes.Length; i++)
        {
            slopes[i] = (a * first.Slopes[i]) + (b * second.Slopes[i]);
        }

        return new(slopes, (a * first.Offset) + (b * second.Offset) + plus, 1);
    }

    public Hinge Fixed(double logarithm) => new(new double[Variables], logarithm, 1);

    public Hinge Variable(int index) => Hinge.On(index, Variables, 1, 0, 1);

    /// <summary>Takes some fields as constants, unless one is a size that is open.</summary>
    public bool Freeze(IEnumerable<Field> fields)
    {
        List<Field> read = [.. fields.Where(sizes.Contains)];
        Frozen.AddRange(read);
        return read.TrueForAll(isFixed);
    }

    public Hinge? Of(Term term, Evaluation evaluation)
    {
        int frozen = Frozen.Count;
        if (Structure(term, evaluation) is { } line)
        {
            return line;
        }

        Frozen.RemoveRange(frozen, Frozen.Count - frozen);
        return Constant(term, evaluation) is > 0 and double value ? Fixed(Math.Log(value)) : null;
    }

    /// <summary>The value of a term that no open size can change.</summary>
    public double? Constant(Term term, Evaluation evaluation)
    {
        Trace trace = evaluation.Trace = new();
        Value value = term.Evaluate(evaluation);
        evaluation.Trace = null;
        IEnumerable<Field> untraced = term.Tree().OfType<Derived>().SelectMany(derived => derived.Inputs());
        return value.IsKnown && Freeze(trace.Inputs.ConvertAll(input => input.Entry.Field).Concat(untraced)) ? value.Number : null;
    }

    private static Term? Branch(Choice choice, Evaluation evaluation)
    {
        Trace trace = evaluation.Trace = new();
        Value value = new Fact("", "", Quantities.Measures.Number, choice).Evaluate(evaluation);
        evaluation.Trace = null;
        return value.IsKnown ? trace.Steps[^1].Chosen[choice] : null;
    }

    private Hinge? Structure(Term term, Evaluation evaluation) => term switch
    {
        Input input when sizes.Contains(input.Field) && sketch[input.Field] is { IsMultiple: false, Number: > 0 } => Variable(sizes.IndexOf(input.Field)),

        // A built-in fact branches on what the design is; a standard's own may branch on a size.
        Fact fact when FactCatalogue.Find(fact.Name) == fact || !fact.Formula.Parts.Prepend(fact.Formula).Any(part => part is Choice) => Of(fact.Formula, evaluation),
        Choice choice when Branch(choice, evaluation) is { } branch => Of(branch, evaluation),
        AtFlow at => InCase(at, evaluation),
        Derived derived when IsCount(derived, evaluation) => Variable(sizes.IndexOf(TankFields.Count)),
        Function { Name: "sqrt" } root when Of(root.Parts[0], evaluation) is { } inner => Mix(0.5, inner, 0, inner),
        Operation operation => Combine(operation, evaluation),
        _ => null,
    };

    private Hinge? InCase(AtFlow at, Evaluation evaluation)
    {
        FlowBasis outer = evaluation.Basis;
        evaluation.Basis = outer with { At = at.Flow };
        Hinge? line = Of(at.Fact, evaluation);
        evaluation.Basis = outer;
        return line;
    }

    /// <summary>Whether it is the number of tanks, at two different numbers.</summary>
    private bool IsCount(Derived derived, Evaluation evaluation)
    {
        bool Is(int count) => Math.Abs(derived.Evaluate(new(sketch.With(TankFields.Count, 0, Entry.Of(TankFields.Count, count))) { Basis = evaluation.Basis }).Number - count) < 1e-9;

        return derived.Inputs().Contains(TankFields.Count) && Is(sketch.Tank(0).Count) && Is(sketch.Tank(0).Count + 1);
    }

    private Hinge? Combine(Operation operation, Evaluation evaluation)
    {
        if (operation.Symbol == '-' || Of(operation.Parts[0], evaluation) is not { } left)
        {
            return null;
        }

        if (operation.Symbol == '^')
        {
            return Constant(operation.Parts[1], evaluation) is { } power ? Mix(power, left, 0, left) : null;
        }

        return Of(operation.Parts[1], evaluation) is not { } right
            ? operation.Symbol == '+' && Constant(operation.Parts[1], evaluation) == 0 ? left : null
            : operation.Symbol == '+' ? Sum(left, right) : Mix(1, left, operation.Symbol == '*' ? 1 : -1, right);
    }

    private Hinge? Sum(Hinge left, Hinge right)
    {
        static bool Same(Hinge a, Hinge b) => a.Offset == b.Offset && a.Slopes.AsSpan().SequenceEqual(b.Slopes);

        if (left.Slopes.AsSpan().SequenceEqual(right.Slopes))
        {
            return left with { Offset = Math.Log(Math.Exp(left.Offset) + Math.Exp(right.Offset)) };
        }

        LogSum? sum = Sums.Find(known => Same(known.Left, left) && Same(known.Right, right));
        if (sum is null && Sums.Count < MostSums)
        {
            Sums.Add(sum = new(sizes.Count + Sums.Count, left, right));
        }

        return sum is null ? null : Variable(sum.Variable);
    }
}

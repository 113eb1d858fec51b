using RulesSedimentation.Designs;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Facts;

/// <summary>
/// A piece of a formula. The catalogue and criteria files build the same trees, so one definition gives the number,
/// its dimension, what is missing and the worked explanation.
/// </summary>
internal abstract class Term
{
    protected Term(Dimension dimension, params Term[] parts)
    {
        Dimension = dimension;
        Parts = parts;
        foreach (Term part in parts)
        {
            PerTank |= part.PerTank;
            UsesFlow |= part.UsesFlow;
            Size = Math.Min(Size + part.Size, int.MaxValue / 2);
        }
    }

    public Dimension Dimension { get; }

    public Term[] Parts { get; }

    /// <summary>Whether it can differ between tank groups.</summary>
    public bool PerTank { get; init; }

    /// <summary>Whether it needs a flow case.</summary>
    public bool UsesFlow { get; init; }

    /// <summary>The most terms that one evaluation visits.</summary>
    public int Size { get; init; } = 1;

    public static implicit operator Term(Field field) => new Input(field);

    public static implicit operator Term(double number) => new Constant(number, Dimension.None);

    public static Term operator +(Term left, Term right) => new Operation('+', left, right, left.Dimension);

    public static Term operator -(Term left, Term right) => new Operation('-', left, right, left.Dimension);

    public static Term operator *(Term left, Term right) => new Operation('*', left, right, left.Dimension * right.Dimension);

    public static Term operator /(Term left, Term right) => new Operation('/', left, right, left.Dimension / right.Dimension);

    public abstract Value Evaluate(Evaluation evaluation);

    public Term Pow(double exponent) => new Operation('^', this, exponent, Dimension.Pow(exponent) ?? throw new ArgumentOutOfRangeException(nameof(exponent)));

    /// <summary>This term and all that it is made of, each once.</summary>
    public IReadOnlyCollection<Term> Tree()
    {
        List<Term> found = [this];
        HashSet<Term> seen = [this];
        for (int i = 0; i < found.Count; i++)
        {
            found.AddRange(found[i].Parts.Where(seen.Add));
        }

        return found;
    }

    /// <summary>The fields that it may read, under any shape or flow case.</summary>
    public IEnumerable<Field> Inputs() => Tree().OfType<Input>().Select(input => input.Field).Distinct();
}

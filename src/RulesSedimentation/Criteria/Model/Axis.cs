using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Criteria;

/// <summary>One thing that conditions ask about, and the values of it that they can tell apart.</summary>
internal sealed class Axis
{
    private const int Open = -1;

    private readonly Condition first;
    private readonly string[] choices = [];
    private readonly double[] numbers = [];

    /// <param name="atoms">The conditions that ask about it.</param>
    /// <param name="withAbsent">Also try a fact that a tank might not have as absent.</param>
    public Axis(IReadOnlyList<Condition> atoms, bool withAbsent)
    {
        first = atoms[0];
        if (first is Comparison { IsFixed: true } comparison)
        {
            bool mayBeAbsent = withAbsent && comparison.Subject is not Fact { Field.Shapes.Length: > 0 } && comparison.Subject.Tree().Any(term => term is NoValue);
            numbers = [.. Samples(comparison.Subject, atoms.Cast<Comparison>()), .. mayBeAbsent ? [double.NaN] : Array.Empty<double>()];
        }
        else
        {
            // Two standards may list one question's choices differently, so choices go by name.
            choices = first is OneOf ? [.. atoms.Cast<OneOf>().SelectMany(atom => atom.Field.Choices).Distinct()] : ["no", "yes"];
        }
    }

    public bool IsNumeric => numbers.Length > 0;

    public int Count => numbers.Length + choices.Length;

    /// <summary>The value being tried.</summary>
    public int At { get; set; } = Open;

    public bool IsOpen => At == Open;

    /// <summary>Equal for conditions that ask about the same thing.</summary>
    public static string KeyOf(Condition atom) => atom switch
    {
        OneOf oneOf => "is " + oneOf.Field.Path.ToUpperInvariant(),
        Presence presence => "has " + presence.Field.Path.ToUpperInvariant(),
        Comparison comparison => comparison.Question,
        _ => throw new ArgumentException("Only a single test has an axis.", nameof(atom)),
    };

    public void Release() => At = Open;

    public bool Admits(Condition atom) => atom switch
    {
        OneOf oneOf => oneOf.Admits(Array.IndexOf(oneOf.Field.Choices, choices[At])),
        Presence presence => presence.Given == (At == 1),
        Comparison comparison when IsNumeric => !double.IsNaN(numbers[At]) && comparison.Bounds.All(bound => bound.Admits(numbers[At], ((Constant)bound.Limit).Number)),
        _ => At == 1,
    };

    /// <summary>The value being tried, in words.</summary>
    public override string ToString() => first switch
    {
        OneOf oneOf => $"{(oneOf.Field.Scope == FieldScope.Attribute ? oneOf.Field.Key : oneOf.Field.Path)} is {choices[At]}",
        Presence presence => new Presence(presence.Field, At == 1).ToString(),
        Comparison comparison when IsNumeric => $"{FormulaText.Symbols(comparison.Subject)} is "
            + (double.IsNaN(numbers[At]) ? "absent" : NumberText.Format(numbers[At], ((Constant)comparison.Bounds[0].Limit).Unit ?? Unit.Plain, 7)),
        _ => At == 1 ? first.ToString() : $"not ({first})",
    };

    /// <summary>A value on, between and beyond the limits, rising.</summary>
    private static IEnumerable<double> Samples(Term subject, IEnumerable<Comparison> atoms)
    {
        double[] edges = [.. atoms.SelectMany(atom => atom.Bounds).Select(bound => ((Constant)bound.Limit).Number).Distinct().Order()];
        bool whole = subject is Fact fact && fact.Measure == Measures.Count;
        double Step(double edge) => edge == 0 ? 1 : Math.Abs(edge);
        IEnumerable<double> values = whole
            ? edges.SelectMany(edge => new[] { Math.Ceiling(edge) - 1, Math.Round(edge), Math.Floor(edge) + 1 })
            : [edges[0] - (Step(edges[0]) / 2), .. edges, .. edges.Zip(edges.Skip(1), (low, high) => (low / 2) + (high / 2)), edges[^1] + Step(edges[^1])];
        Func<double, bool> possible = (subject as Fact)?.Field?.Least switch
        {
            null => value => !whole || value > 0,
            > 0 => value => value > 0,
            0 => value => value >= 0,
            _ => _ => true,
        };
        return values.Where(possible).Distinct().Order().DefaultIfEmpty(1);
    }
}

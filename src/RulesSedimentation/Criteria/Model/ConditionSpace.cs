using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Criteria;

/// <summary>
/// Every situation that some conditions can tell apart: each choice, and each number on, between and beyond their limits.
/// It finds gaps and overlaps between tiers without any design.
/// </summary>
internal sealed class ConditionSpace
{
    private const int MostPoints = 50_000;

    private readonly Dictionary<Condition, int> axisOf = [];
    private readonly List<(string Name, Condition First, List<double> Values)> axes = [];

    /// <param name="conditions">The conditions.</param>
    /// <param name="withAbsent">Also try each fact that a tank might not have, such as a diameter, as absent.</param>
    public ConditionSpace(IEnumerable<Condition> conditions, bool withAbsent = false)
    {
        foreach (IGrouping<string, Condition> atoms in conditions.SelectMany(Atoms).GroupBy(AxisName))
        {
            foreach (Condition atom in atoms)
            {
                axisOf[atom] = axes.Count;
            }

            axes.Add((atoms.Key, atoms.First(), Values(atoms, withAbsent)));
        }
    }

    /// <summary>False when there are too many situations to try.</summary>
    public bool IsSearchable => axes.Aggregate(1.0, (points, axis) => points * axis.Values.Count) <= MostPoints;

    /// <summary>Whether it is certain that, wherever the context holds, one of the rows does.</summary>
    public static bool Covers(Condition[] context, Condition[] rows)
    {
        var space = new ConditionSpace([.. context, .. rows], withAbsent: true);
        return space.IsSearchable && space.Find(holds => context.All(holds) && !rows.Any(holds)) is null;
    }

    /// <summary>The first situation, in words, in which the test is true; null if there is none, or too many to try.</summary>
    public string? Find(Func<Func<Condition, bool>, bool> test)
    {
        int[] point = new int[axes.Count];
        for (bool more = IsSearchable; more; more = Advance(point))
        {
            if (test(condition => Holds(condition, point)))
            {
                return string.Join(" and ", axes.Select((axis, i) => Describe(axis.Name, axis.First, axis.Values[point[i]])));
            }
        }

        return null;
    }

    private static IEnumerable<Condition> Atoms(Condition condition) => condition switch
    {
        Junction junction => junction.Parts.SelectMany(Atoms),
        Negation negation => Atoms(negation.Inner),
        _ => [condition],
    };

    private static bool IsFixed(Comparison comparison) => comparison.Bounds.All(bound => bound.Limit is Constant);

    private static string AxisName(Condition atom) => atom switch
    {
        OneOf oneOf => oneOf.Field.Path,
        Presence presence => presence.Field.Path + " is given",
        Comparison comparison when IsFixed(comparison) => FormulaText.Symbols(comparison.Subject),
        _ => atom.ToString(),
    };

    private static List<double> Values(IEnumerable<Condition> atoms, bool withAbsent)
    {
        if (atoms.First() is not Comparison first || !IsFixed(first))
        {
            return [.. Enumerable.Range(0, atoms.First() is OneOf oneOf ? oneOf.Field.Choices.Length : 2).Select(choice => (double)choice)];
        }

        double[] edges = [.. atoms.Cast<Comparison>().SelectMany(atom => atom.Bounds).Select(bound => ((Constant)bound.Limit).Number).Distinct().Order()];
        bool whole = first.Subject is Fact fact && fact.Measure == Measures.Count;
        IEnumerable<double> values = whole
            ? edges.SelectMany(edge => new[] { Math.Ceiling(edge) - 1, Math.Round(edge), Math.Floor(edge) + 1 }).Where(count => count >= (first.Subject is Fact { Field.Least: 0 } ? 0 : 1))
            : [edges[0] - (Math.Abs(edges[0]) / 2), .. edges, .. edges.Zip(edges.Skip(1), (low, high) => (low + high) / 2), edges[^1] + (edges[^1] == 0 ? 1 : Math.Abs(edges[^1]))];
        bool mayBeAbsent = withAbsent && first.Subject.Tree().Any(term => term is NoValue);
        return [.. values.Distinct().Order().DefaultIfEmpty(1), .. mayBeAbsent ? [double.NaN] : Array.Empty<double>()];
    }

    private static string Describe(string name, Condition atom, double value) => atom switch
    {
        OneOf oneOf => $"{(oneOf.Field.Scope == FieldScope.Attribute ? oneOf.Field.Key : name)} is {oneOf.Field.Choices[(int)value]}",
        Comparison comparison when IsFixed(comparison) =>
            $"{name} is {(double.IsNaN(value) ? "absent" : NumberText.Format(value, ((Constant)comparison.Bounds[0].Limit).Unit ?? Unit.Plain, 7))}",
        _ => value == 1 ? name : $"not ({name})",
    };

    private bool Advance(int[] point)
    {
        for (int i = 0; i < point.Length; i++)
        {
            point[i] = (point[i] + 1) % axes[i].Values.Count;
            if (point[i] > 0)
            {
                return true;
            }
        }

        return false;
    }

    private bool Holds(Condition condition, int[] point)
    {
        double value = axisOf.TryGetValue(condition, out int axis) ? axes[axis].Values[point[axis]] : double.NaN;
        return condition switch
        {
            Junction { IsAll: true } all => all.Parts.All(part => Holds(part, point)),
            Junction any => any.Parts.Any(part => Holds(part, point)),
            Negation negation => !Holds(negation.Inner, point),
            OneOf oneOf => oneOf.Admits(value),
            Presence presence => presence.Given == (value == 1),
            Comparison comparison when IsFixed(comparison) => !double.IsNaN(value) && comparison.Bounds.All(bound => bound.Admits(value, ((Constant)bound.Limit).Number)),
            _ => value == 1,
        };
    }
}

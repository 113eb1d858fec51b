using RulesSedimentation.Designs;
using RulesSedimentation.Facts;

namespace RulesSedimentation.Criteria;

/// <summary>
/// Searches the situations that a condition can tell apart for one in which it holds, without any design.
/// It finds gaps and overlaps between tiers, and where two standards differ.
/// </summary>
internal sealed class ConditionSpace
{
    private const int MostSteps = 2_000_000;
    private const int MostAxes = 250;
    private const int StepsToSetUpAtom = 10;

    private readonly Condition goal;
    private readonly Dictionary<Condition, (Axis Axis, Condition[] Needs)> atoms = [];
    private readonly List<Axis> axes = [];
    private Axis? wanted;

    /// <param name="goal">What is to hold.</param>
    /// <param name="anyAnswer">Let a value that is not given be anything, and any fact that a tank might lack be absent.</param>
    public ConditionSpace(Condition goal, bool anyAnswer = false)
    {
        this.goal = goal;
        Condition[] own = [.. Atoms(goal).Distinct()];
        HashSet<string> tested = anyAnswer ? [] : [.. own.OfType<Presence>().Where(presence => presence.Field.Neutral is null).Select(presence => presence.Field.Path)];
        Dictionary<Condition, Condition[]> needs = own.ToDictionary(atom => atom, atom => Needs(atom, tested).ToArray());
        foreach (IGrouping<string, Condition> group in own.Concat(needs.Values.SelectMany(all => all)).GroupBy(Axis.KeyOf))
        {
            axes.Add(new([.. group], anyAnswer));
            foreach (Condition atom in group)
            {
                atoms[atom] = (axes[^1], needs.GetValueOrDefault(atom, []));
            }
        }

        Steps += axes.Count > MostAxes ? MostSteps : atoms.Count * StepsToSetUpAtom;
    }

    /// <summary>The work done so far.</summary>
    public int Steps { get; private set; }

    /// <summary>Whether there were too many situations to try them all.</summary>
    public bool GaveUp => Steps >= MostSteps;

    public static Condition All(params IEnumerable<Condition> parts) => new Junction(all: true, [.. parts]);

    public static Condition Any(params IEnumerable<Condition> parts) => new Junction(all: false, [.. parts]);

    public static Condition None(params IEnumerable<Condition> parts) => new Negation(Any(parts));

    /// <summary>Whether it is certain that, wherever the context holds, one of the rows does.</summary>
    public static bool Covers(Condition[] context, Condition[] rows) => new ConditionSpace(All([.. context, None(rows)]), anyAnswer: true).IsImpossible();

    public bool IsImpossible() => Find() is null && !GaveUp;

    /// <summary>A situation in which the goal holds, in words; null if there is none, or too many to try. The search stays at it.</summary>
    /// <param name="accept">A further test of each one found.</param>
    public string? Find(Func<bool>? accept = null) => !Search(accept) ? null
        : axes.TrueForAll(axis => axis.IsOpen) ? "the file applies"
        : string.Join(" and ", axes.Where(axis => !axis.IsOpen));

    /// <summary>Whether part of the goal holds at both a lower and a higher value of some number than the one being tried.</summary>
    public bool HoldsOnBothSides(Condition condition) => axes.Exists(axis =>
    {
        int here = axis.At;
        bool HoldsAt(int value)
        {
            axis.At = value;
            bool holds = Holds(condition) != Truth.False;
            axis.At = here;
            return holds;
        }

        return axis.IsNumeric && !axis.IsOpen && Enumerable.Range(0, here).Any(HoldsAt) && Enumerable.Range(here + 1, axis.Count - here - 1).Any(HoldsAt);
    });

    /// <summary>The truth of the goal, or of a part of it, in the situation being tried.</summary>
    public Truth Holds(Condition condition)
    {
        Steps++;
        if (condition is Junction junction)
        {
            return Holds(junction.Parts, junction.IsAll ? Truth.False : Truth.True);
        }

        if (condition is Negation negation)
        {
            return (Truth)(Truth.True - Holds(negation.Inner));
        }

        (Axis axis, Condition[] needs) = atoms[condition];
        if (needs.Length > 0 && Holds(needs, Truth.False) is var exists && exists != Truth.True)
        {
            return exists;
        }

        wanted ??= axis.IsOpen ? axis : null;
        return axis.IsOpen ? Truth.Unknown : axis.Admits(condition) ? Truth.True : Truth.False;
    }

    /// <summary>What must be so for a test of a field to hold at all: a shape that has the field, and the field given.</summary>
    private static IEnumerable<Condition> Needs(Condition atom, HashSet<string> testedForPresence)
    {
        Field? field = (atom as OneOf)?.Field ?? ((atom as Comparison)?.Subject as Fact)?.Field;
        if (field is { Shapes.Length: > 0 } && atom is Comparison)
        {
            yield return new OneOf(TankFields.Shape, [.. field.Shapes.Select(shape => (int)shape)]);
        }

        if (field is not null && testedForPresence.Contains(field.Path))
        {
            yield return new Presence(field, given: true);
        }
    }

    private List<Condition> Atoms(Condition condition)
    {
        List<Condition> found = [];
        Stack<Condition> open = new([condition]);
        while (open.TryPop(out Condition? next))
        {
            Steps++;
            IReadOnlyList<Condition>? parts = next switch { Junction junction => junction.Parts, Negation negation => [negation.Inner], _ => null };
            found.AddRange(parts is null ? [next] : []);
            for (int i = (parts?.Count ?? 0) - 1; i >= 0; i--)
            {
                open.Push(parts![i]);
            }
        }

        return found;
    }

    private Truth Holds(IReadOnlyList<Condition> parts, Truth decisive)
    {
        Axis? wantedBefore = wanted;
        var result = (Truth)(Truth.True - decisive);
        for (int i = 0; i < parts.Count; i++)
        {
            Truth truth = Holds(parts[i]);
            if (truth == decisive)
            {
                wanted = wantedBefore;
                return decisive;
            }

            result = truth == Truth.Unknown ? truth : result;
        }

        return result;
    }

    /// <summary>Tries only the axes that the goal still turns on.</summary>
    private bool Search(Func<bool>? accept)
    {
        wanted = null;
        Truth truth = GaveUp ? Truth.False : Holds(goal);
        if (truth != Truth.Unknown)
        {
            return truth == Truth.True && (accept?.Invoke() ?? true);
        }

        Axis axis = wanted!;
        for (axis.At = 0; axis.At < axis.Count; axis.At++)
        {
            if (Search(accept))
            {
                return true;
            }
        }

        axis.Release();
        return false;
    }
}

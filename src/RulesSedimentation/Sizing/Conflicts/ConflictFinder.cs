using RulesSedimentation.Checking;
using RulesSedimentation.Designs;
using RulesSedimentation.Facts;

namespace RulesSedimentation.Sizing;

/// <summary>Names a smallest set of limits, targets and fixed sizes that cannot hold together.</summary>
internal static class ConflictFinder
{
    /// <summary>How many irreducible sets are compared for the smallest.</summary>
    private const int MostSets = 8;

    /// <param name="nearest">The attempt that came nearest.</param>
    public static Conflict Find(Candidate nearest)
    {
        Layout layout = nearest.Layout;
        List<Demand> binding = [];
        Array.ForEach(layout.Problem.Rulebooks, rulebook => rulebook.Collect(layout.Sketch, binding));
        binding = new List<Demand>([.. binding, .. layout.Problem.Demands]).FindAll(demand => layout.Problem.Weigh(demand) == Weights.Binding);
        return (layout.Given.TankGroups == 1 ? Proved(layout, binding) : null) ?? Searched(nearest);
    }

    /// <summary>Drops each member that the rest conflict without.</summary>
    private static List<string> Irreducible(List<string> members, Predicate<List<string>> conflicts)
    {
        foreach (string member in members.ToArray())
        {
            List<string> rest = members.FindAll(other => other != member);
            members = conflicts(rest) ? rest : members;
        }

        return members;
    }

    /// <summary>Any other conflict lacks some member of each one found, so it is looked for with each of those left out in turn.</summary>
    private static List<string> Smallest(List<string> members, Predicate<List<string>> conflicts)
    {
        List<List<string>> found = [];
        List<List<string>> pools = [members];
        for (int i = 0; i < pools.Count && found.Count < MostSets && i < MostSets * MostSets; i++)
        {
            List<string> pool = pools[i];
            List<string>? set = found.Find(known => known.TrueForAll(pool.Contains));
            if (set is null && conflicts(pool))
            {
                found.Add(set = Irreducible(pool, conflicts));
            }

            pools.AddRange((set ?? []).ConvertAll(member => pool.FindAll(other => other != member)));
        }

        return found.Aggregate((best, next) => next.Count < best.Count ? next : best);
    }

    private static Conflict? Proved(Layout layout, List<Demand> binding)
    {
        var proof = new Proof(layout, binding);
        if (!proof.Conflicts(proof.Members))
        {
            return null;
        }

        List<string> set = Smallest(proof.Members, proof.Conflicts);
        List<Demand> demands = proof.Needed(set);
        return new(layout.Sketch, true, demands, [.. layout.Given.Entries().Where(given => set.Contains(given.Entry.Field.Path))]) { Givens = Givens(demands, layout.Sketch) };
    }

    private static Conflict Searched(Candidate nearest)
    {
        Layout layout = nearest.Layout;
        List<Strain> strains = nearest.Exact.Strains.FindAll(strain => strain.Weight == Weights.Binding);
        Point Attempt(List<string> ids)
        {
            double Weigh(Demand demand) => layout.Problem.Weigh(demand) is Weights.Binding && ids.Contains(demand.Id) ? Weights.Binding : 0;
            return (layout.For(layout.BestCount(Weigh)) with { Weigh = Weigh }).Solve();
        }

        List<Demand> demands;
        if (nearest.Exact.IsFeasible)
        {
            List<string> failed = nearest.Failures.ConvertAll(finding => finding.Criterion);
            demands = nearest.Rounded.Strains.FindAll(strain => strain.Weight == Weights.Binding && (strain.IsMissed || failed.Contains(strain.Demand.Id))).ConvertAll(strain => strain.Demand);
        }
        else
        {
            List<string> set = Irreducible([.. strains.Select(strain => strain.Demand.Id).Distinct()], ids => !Attempt(ids).IsFeasible);
            demands = strains.ConvertAll(strain => strain.Demand).FindAll(demand => set.Contains(demand.Id));
        }

        List<Trace> traces = demands.ConvertAll(demand => demand.Traced(nearest.Exact.Design));
        bool IsRead(Entry entry) => Levers.Includes(entry.Field) && traces.Exists(trace => trace.Inputs.Exists(input => ReferenceEquals(input.Entry, entry)));
        return new(nearest.Exact.Design, false, demands, [.. layout.Given.Entries().Where(given => IsRead(given.Entry))])
        {
            Givens = Givens(demands, nearest.Exact.Design),
            IsOfRounding = nearest.Exact.IsFeasible && !nearest.Rounded.IsFeasible,
        };
    }

    private static List<Reliance> Givens(List<Demand> demands, Design design)
    {
        List<Reliance> givens = [];
        foreach (Demand demand in demands)
        {
            Trace trace = demand.Traced(design);
            if (demand.Criterion is { } criterion)
            {
                Evaluation evaluation = demand.On(design);
                evaluation.Trace = trace;
                Judge.Criterion(criterion, evaluation);
            }

            givens.AddRange(trace.Inputs.Where(input => !Levers.Includes(input.Entry.Field) && input.Entry.Field != TankFields.Shape && input.Entry.Field != StageFields.Service && input.Entry.Field != StageFields.Type)
                .Select(input => new Reliance(RelianceKind.Declaration, input.Entry.Field.PathIn(input.Tank), input.Entry.Written)));
            givens.AddRange(trace.LeanedOn.FindAll(reliance => reliance.Kind == RelianceKind.Assumption));
        }

        return [.. givens.Distinct()];
    }
}

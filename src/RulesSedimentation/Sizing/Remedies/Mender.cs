using RulesSedimentation.Designs;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Sizing;

/// <summary>Searches for the smallest changes that reach one goal.</summary>
internal sealed class Mender
{
    private const int Programs = 200;

    /// <summary>The price of the lever that a search is to lean on, where the others cost 1.</summary>
    private const double Cheap = 0.1;

    /// <summary>The price of baffles, weirs and equipment, where the tank's own sizes cost 1.</summary>
    private const double Fitting = 0.3;

    private readonly Goal goal;
    private readonly Problem problem;
    private readonly int[] groups;
    private readonly List<Strain> faults;

    public Mender(Goal goal, Quantity? roundTo, Effort effort)
    {
        Design design = Levers.Plain(goal.Before.Design);
        int? group = goal is { Mend: { PerTank: true } finding, SpansGroups: false } ? finding.TankIndex : null;
        groups = new int[group is null ? design.TankGroups : 1];
        for (int i = 0; i < groups.Length; i++)
        {
            groups[i] = group ?? i;
        }

        List<Demand> demands = Construction.Of(design);
        Rulebook.Screens().Collect(design, demands);

        // What keeps the design readable and plausible now must go on doing so.
        List<Demand> kept = demands.FindAll(demand => demand.Slack(design) >= 0).ConvertAll(demand => demand with { Criterion = null });
        Lever[] levers = [.. Levers.Given(design, group, roundTo).ConvertAll(lever => lever with { Cost = Levers.IsPlan(lever.Field) || lever.Field == TankFields.Depth ? 1 : Fitting })];
        var rulebook = Rulebook.Of(goal.Before.Standard, design, withPreferences: false);
        this.goal = goal;
        problem = new(design, levers, [rulebook], [.. kept, .. goal.NoWorse(rulebook, design)], goal.Weigh, effort);
        faults = (problem with { Levers = [] }).Start().Strains.FindAll(strain => strain.IsMissed && goal.IsMending(strain.Demand));
    }

    /// <summary>Each lever that bears on the fault, and the number of tanks: alone if that is enough, else with the fewest others.</summary>
    public List<Proposal> Alternatives()
    {
        List<Proposal?> found = [];
        List<Lever> notAlone = [];
        foreach (Lever lever in Bearing())
        {
            found.Add(Solve([lever]));
            if (found[^1] is null)
            {
                notAlone.Add(lever);
            }
        }

        foreach (int group in Array.FindAll(groups, CountBears))
        {
            found.Add(WithCount(group, []) ?? WithCount(group, problem.Levers, Cheap));
        }

        foreach (Lever lead in notAlone)
        {
            found.Add(Trimmed(Array.ConvertAll(problem.Levers, lever => lever == lead ? lever with { Cost = Cheap * lever.Cost } : lever), null));
        }

        // A lever that does not move the fault may still leave the tier in which it is one.
        return found.TrueForAll(proposal => proposal is null) ? Together() : Ranked(found);
    }

    /// <summary>Every lever at once, with and without another number of tanks.</summary>
    public List<Proposal> Together()
    {
        List<Proposal?> found = [Trimmed(problem.Levers, null)];
        foreach (int group in groups)
        {
            found.Add(WithCount(group, problem.Levers));
        }

        return Ranked(found);
    }

    /// <summary>What stands in the way, where nothing was found: the demands that are missed or just met at the nearest attempt.</summary>
    public List<Demand> Obstacles() => problem.Solve().Strains.FindAll(strain => strain.Slack < 1e-4 && (goal.Mend is null || !goal.IsMending(strain.Demand))).ConvertAll(strain => strain.Demand);

    /// <summary>Whether any size of the design, or the number of tanks, moves what is to be mended.</summary>
    public bool HasLevers() => Bearing().Length > 0 || Array.Exists(groups, CountBears);

    private static List<Proposal> Ranked(List<Proposal?> found) => [.. found.OfType<Proposal>().Order(Comparer<Proposal>.Create((a, b) => Math.Round(a.Rank, 9).CompareTo(Math.Round(b.Rank, 9))))];

    private static int Place(Edit edit) => ((edit.Field.Scope == FieldScope.Tank ? edit.Tank : DesignDraft.MostTankGroups) * Fields.All.Length) + Array.IndexOf(Fields.All, edit.Field);

    private Lever[] Bearing() => Array.FindAll(problem.Levers, lever => Moves(lever.Set(problem.Design, lever.Present!.Value * 1.01)));

    private bool CountBears(int group) => faults.Exists(fault => fault.Demand is { Bound: null, Subject: not null }) || Moves(Recounted(group, problem.Design.Tank(group).Count + 1));

    private bool Moves(Design changed) => faults.Exists(fault => Math.Abs(fault.Demand.Slack(changed) - fault.Slack) > 1e-9);

    private Design Recounted(int group, int count) => problem.Design.With(TankFields.Count, group, Entry.Of(TankFields.Count, count));

    private Proposal? WithCount(int group, Lever[] levers, double price = 1)
    {
        Tank tank = problem.Design.Tank(group);
        double Cost(int count) => (problem with { Design = Recounted(group, count), Levers = levers }).Solve().Cost + (price * Math.Abs(Math.Log((double)count / tank.Count)));

        int? more = tank.Count < TankFields.Count.Most ? CountSearch.Best(tank.Count + 1, (int)TankFields.Count.Most, Cost) : null;
        int? fewer = tank.Duty > 1 ? CountSearch.Best(tank.Count - 1, tank.Standby + 1, Cost) : null;
        return (fewer is null || (more is not null && Cost(more.Value) <= Cost(fewer.Value)) ? more : fewer) is { } best ? Trimmed(levers, new(group, best)) : null;
    }

    /// <summary>Solves, then leaves out each change that the rest can do without at little cost.</summary>
    private Proposal? Trimmed(Lever[] levers, Recount? recount)
    {
        if (Solve(levers, recount) is not { } best)
        {
            return null;
        }

        Lever[] used = Array.FindAll(levers, lever => best.Changes(lever.Field, lever.Tank));

        // A weir that was free but kept its length may have to follow the wall after all.
        if (used.Length < levers.Length && Solve(used, recount) is null)
        {
            return Solve(Array.FindAll(levers, lever => lever.Field == TankFields.WeirLength || Array.IndexOf(used, lever) >= 0), recount, keepWeir: true);
        }

        foreach (Lever lever in used.Length + (recount is null ? 0 : 1) > 1 ? used : [])
        {
            Lever[] rest = Array.FindAll(used, other => other != lever);
            if (lever.Cost >= Fitting && Solve(rest, recount) is { } fewer && fewer.Rank <= best.Rank)
            {
                (best, used) = (fewer, rest);
            }
        }

        return best;
    }

    private Proposal? Solve(Lever[] levers, Recount? recount = null, bool keepWeir = false)
    {
        Problem part = problem with { Levers = levers, Design = recount is null ? problem.Design : Recounted(recount.Group, recount.Count) };
        if (problem.Effort.IsSpent || part.Solve() is not { IsFeasible: true } exact || new Rounding(part, 1e-9, Programs).From(exact) is not { IsFeasible: true } built)
        {
            return null;
        }

        List<Edit> edits = recount is null ? [] : [new(TankFields.Count, recount.Group, NumberText.Format(recount.Count))];
        double size = recount is null ? 0 : Math.Abs(Math.Log((double)recount.Count / problem.Design.Tank(recount.Group).Count));
        for (int i = levers.Length - 1; i >= 0; i--)
        {
            (Lever lever, double value) = (levers[i], Math.Exp(built.X[i]));
            bool kept = Lever.Same(value, lever.Present!.Value);
            if (!kept || (keepWeir && lever.Field == TankFields.WeirLength && problem.Design[lever.Field, lever.Tank] is null))
            {
                edits.Add(new(lever.Field, lever.Tank, lever.Text(kept ? lever.Above(value) : value)));
                size += Math.Abs(built.X[i] - Math.Log(lever.Present.Value));
            }
        }

        edits.Sort((a, b) => Place(a).CompareTo(Place(b)));
        return edits.Count > 0 ? new(edits, size) : null;
    }

    private sealed record Recount(int Group, int Count);
}

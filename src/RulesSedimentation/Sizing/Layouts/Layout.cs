using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Sizing;

/// <summary>The sizing problem for one shape of tank, at any number of tanks.</summary>
internal sealed class Layout
{
    /// <summary>The price of one more tank while the number is sought: enough to settle ties, and no more.</summary>
    private const double PerTank = 0.1;

    private static readonly Term TotalVolume = new Derived("totalVolume", Measures.Volume.Dimension, e => new(VolumeOf(e.Design)));

    private readonly Brief brief;
    private readonly Level binding;

    public Layout(Brief brief, Design shaped, IReadOnlyList<Checker> checkers, bool targetsOnly, Effort effort)
    {
        (this.brief, Given, TargetsOnly) = (brief, shaped, targetsOnly);
        binding = checkers.Any(checker => checker.IsStrict) ? Level.Should : Level.Shall;
        Design design = WithCount(Levers.Plain(shaped), FewestTanks + 1);
        var open = OpenSizes.Of(brief, design, targetsOnly ? [] : [.. checkers.Select(checker => checker.Standard)]);
        Sketch = open.Sketch;
        Rulebook[] rulebooks = [.. checkers.Select(checker => Rulebook.Of(checker.Standard, design, withPreferences: true))];
        Problem = new(design, open.Levers, targetsOnly ? [] : rulebooks, Construction.Of(Sketch), Weigh, effort);
        AddTargets(rulebooks);
        AddCustoms(targetsOnly);
        Problem = Errors.Count == 0 ? Anchored(Problem) : Problem;
    }

    /// <summary>What the user fixed, with the shape.</summary>
    public Design Given { get; }

    public bool TargetsOnly { get; }

    public Design Sketch { get; }

    public Problem Problem { get; }

    /// <summary>Targets that a tank of this shape cannot have.</summary>
    public List<InputError> Errors { get; } = [];

    /// <summary>A size that no limit or target keeps from shrinking to nothing.</summary>
    public Field? Unheld { get; private set; }

    public bool HasUsualDepth { get; private set; }

    /// <summary>Whether typical values hold the size, for want of anything firmer.</summary>
    public bool IsTypical { get; private set; }

    public bool IsCountOpen => FewestTanks > 0;

    /// <summary>The least that a count left open can be; zero if none is open.</summary>
    private int FewestTanks => Enumerable.Range(0, Given.TankGroups).Max(tank => Given[TankFields.Count, tank] is null ? Given.Tank(tank).Standby + 1 : 0);

    /// <summary>Of every tank, standby ones included.</summary>
    public static double VolumeOf(Design design)
    {
        double volume = 0;
        for (int tank = 0; tank < design.TankGroups; tank++)
        {
            volume += design.Tank(tank).Count * (design.Tank(tank).Area * design.Number(TankFields.Depth, tank) ?? 0);
        }

        return volume;
    }

    public Problem For(int count) => Problem with { Design = WithCount(Problem.Design, count) };

    public Design WithCount(Design design, int count)
    {
        for (int tank = 0; tank < design.TankGroups; tank++)
        {
            design = Given[TankFields.Count, tank] is null ? design.With(TankFields.Count, tank, Entry.Of(TankFields.Count, count)) : design;
        }

        return design;
    }

    /// <summary>The fewest tanks that come as near as any number does to meeting what is asked.</summary>
    public int BestCount(Func<Demand, double> weigh) => !IsCountOpen ? 0 : CountSearch.Best(Math.Min(FewestTanks, (int)TankFields.Count.Most), (int)TankFields.Count.Most, count =>
    {
        Point point = (For(count) with { Weigh = weigh }).Solve();
        double missed = point.CostBetween(Weights.PossiblyAdvised, Weights.PossiblyBinding) + point.CostBetween(Weights.Binding, Weights.Binding);
        return missed == 0 && count == FewestTanks ? 0 : missed + (PerTank * Math.Log(count));
    });

    private static bool AtFloor(Problem problem, Point point, Predicate<Field> which, out Field? found)
    {
        double[] low = problem.Low();
        found = null;
        for (int i = 0; i < low.Length; i++)
        {
            found = which(problem.Levers[i].Field) && point.X[i] < low[i] + 1e-6 ? problem.Levers[i].Field : found;
        }

        return found is not null;
    }

    private static bool IsExtent(Field field) => Levers.IsPlan(field) || field == SettlerFields.Area || field == SettlerFields.PlateCount;

    private double Weigh(Demand demand) => demand switch
    {
        { Asker: not (Asker.Criterion or Asker.Preference) } => demand.Weight,
        { Level: Level.Typical } => IsTypical ? Weights.Typical : Weights.Preferred,
        _ when demand.Level <= binding => demand.IsSure ? Weights.Binding : Weights.PossiblyBinding,
        { Subject: null } => 0,
        _ => demand.IsSure ? Weights.Advised : Weights.PossiblyAdvised,
    };

    private void AddTargets(Rulebook[] rulebooks)
    {
        List<Demand> limits = [];
        Array.ForEach(rulebooks, rulebook => rulebook.Collect(Sketch, limits));
        bool IsOpen(int tank) => Array.Exists(Problem.Levers, lever => lever.Tank == tank && Levers.IsPlan(lever.Field));
        bool anyOpen = Enumerable.Range(0, Given.TankGroups).Any(IsOpen);
        foreach (Target target in brief.Targets)
        {
            // Beside tanks that are being sized, those that stand already are left as they are.
            for (int tank = 0; tank < Given.TankGroups; tank++)
            {
                if ((IsOpen(tank) || !anyOpen) && !(target.Fact.UsesFlow && Sketch.Tank(tank).Duty == 0) && Aims.Add(target, Sketch, tank, limits, Problem.Demands) is { } error)
                {
                    Errors.Add(error);
                    break;
                }
            }
        }
    }

    private void AddCustoms(bool targetsOnly)
    {
        void Add(string id, string title, Term subject, Bound bound, int tank, double weight) =>
            Problem.Demands.Add(new(Asker.Custom, id, title, subject, bound, tank) { Weight = weight, Measure = Measures.Length });

        Add("volume", "", TotalVolume, Demand.Limit(BoundKind.Max, 1e-6), 0, Weights.Volume);
        double proportion = Customs.Usual(GeometryFacts.LengthToWidth)!.Value;
        Allowance under = brief.Allowance(Customs.SettlerClearance);
        for (int tank = 0; tank < Given.TankGroups; tank++)
        {
            Add(GeometryFacts.LengthToWidth.Name, "", GeometryFacts.LengthToWidth, Demand.Limit(BoundKind.Min, proportion), tank, Weights.Usual);
            Add(GeometryFacts.LengthToWidth.Name, "", GeometryFacts.LengthToWidth, Demand.Limit(BoundKind.Max, proportion), tank, Weights.Usual);
            if (Given.Has(SettlerFields.Group))
            {
                Term depth = SettlerFacts.Height + new Constant(under.Size, Dimensions.Length);
                Add($"sizing.{under.Name}", "Settler, and the water under it", TankFields.Depth, new(BoundKind.Min, depth, "", Level.Should), tank, Weights.Typical);
            }
        }

        List<Demand> screens = [];
        Rulebook.Screens().Collect(Sketch, screens);
        Problem.Demands.AddRange(targetsOnly ? [] : screens.ConvertAll(screen => screen with { Asker = Asker.Custom, Title = "", Weight = Weights.PossiblyBinding }));
    }

    /// <summary>Where nothing holds the depth, or the proportions, the usual ones stand instead of shrinking with the volume.</summary>
    private Problem Anchored(Problem problem)
    {
        Point Loosely() => (problem with { Demands = problem.Demands.FindAll(demand => demand.Asker != Asker.Construction || demand.Id.Contains("settler", StringComparison.Ordinal)) }).Solve();

        Point point = Loosely();
        if (AtFloor(problem, point, field => field == TankFields.Depth, out _))
        {
            HasUsualDepth = true;
            problem = problem with { Levers = Array.ConvertAll(problem.Levers, lever => lever.Field == TankFields.Depth ? lever with { Cost = Weights.Custom } : lever) };
            point = Loosely();
        }

        if (AtFloor(problem, point, Levers.IsPlan, out _))
        {
            problem = problem with { Demands = problem.Demands.ConvertAll(demand => demand.Id == GeometryFacts.LengthToWidth.Name ? demand with { Weight = Weights.Custom } : demand) };
            point = Loosely();
        }

        if (AtFloor(problem, point, IsExtent, out _))
        {
            IsTypical = true;
            point = Loosely();
            HasUsualDepth &= !point.Strains.Exists(strain => strain.Demand.Criterion is not null && strain.Demand.Subject?.Inputs().Contains(TankFields.Depth) == true && strain.Weight == Weights.Typical);
        }

        Unheld = point.IsFeasible && AtFloor(problem, point, IsExtent, out Field? field) ? field : null;
        return problem;
    }
}

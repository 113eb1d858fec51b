using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Sizing;

/// <summary>The least of a size, in SI, that one limit or target needs while the other sizes stay as chosen.</summary>
/// <param name="Demand">The limit or target.</param>
/// <param name="Limit">Its value, in SI.</param>
/// <param name="Size">What it needs.</param>
internal sealed record Need(Demand Demand, double Limit, double Size);

/// <summary>One size as a hand calculation would reach it: what each limit needs, the one that governs first, and what was chosen.</summary>
internal sealed record SizingStep(string Name, string Title, int Tank, Measure Measure, IReadOnlyList<Need> Needs, double Chosen)
{
    /// <summary>Whether the greatest need accounts for the size, give or take rounding. If not, limits on other sizes made it larger.</summary>
    public bool IsGoverned => Needs[0].Size >= 0.9 * Chosen;
}

/// <summary>Explains a design that a search found as the steps of a calculation.</summary>
internal sealed class Steps
{
    private const double Nudge = 1.001;

    private static readonly Field[] Equipment = [FlotationFields.Pressure, FlotationFields.Recycle, SettlerFields.PlateCount, SettlerFields.Area];

    private static readonly Field[] OfTank = [TankFields.Depth, TankFields.Width, TankFields.Length, TankFields.Diameter, TankFields.Channels, TankFields.WeirLength];

    private readonly Candidate candidate;
    private readonly Design design;
    private readonly List<Demand> left;
    private readonly List<SizingStep> steps = [];

    private Steps(Candidate candidate)
    {
        (this.candidate, design) = (candidate, candidate.Rounded.Design);
        left = candidate.Rounded.Strains.FindAll(strain => strain is { Weight: >= Weights.Custom, IsMissed: false, Demand: { Title.Length: > 0, Bound: not null } })
            .ConvertAll(strain => strain.Demand).FindAll(demand => demand.Asker != Asker.Construction || demand.Subject == Construction.Footprint);
    }

    public static List<SizingStep> Of(Candidate candidate)
    {
        var explained = new Steps(candidate);
        Array.ForEach(Equipment, field => explained.Add(field, 0));
        for (int tank = 0; tank < candidate.Design.TankGroups; tank++)
        {
            explained.AddPlan(tank);
            Array.ForEach(OfTank, field => explained.Add(field, tank));
        }

        return explained.steps;
    }

    private static Design Scaled(Design design, Field field, int tank, double factor) =>
        design[field, tank] is { } entry ? design.With(field, tank, entry with { Number = entry.Number * factor }) : design;

    /// <summary>The factor by which a size can shrink before a demand is missed; null if it never is.</summary>
    private static double? Shrinks(Demand demand, Func<double, Design> scaled)
    {
        (double low, double high) = (0.5, 1);
        for (; demand.Slack(scaled(low)) >= 0; (low, high) = (low / 2, low))
        {
            if (low < 1e-6)
            {
                return null;
            }
        }

        for (int halving = 0; halving < 32; halving++)
        {
            double middle = Math.Sqrt(low * high);
            (low, high) = demand.Slack(scaled(middle)) >= 0 ? (low, middle) : (middle, high);
        }

        return high;
    }

    private bool IsOpen(Predicate<Field> which, int tank) => Array.Exists(candidate.Layout.Problem.Levers, lever => which(lever.Field) && lever.Tank == tank);

    private double Gain(Demand demand, Design changed) => Math.Round(demand.Slack(changed) - demand.Slack(design), 9);

    private double Gain(Demand demand, Field field, int tank) => Gain(demand, Scaled(design, field, tank, Nudge));

    private void AddPlan(int tank)
    {
        Design Spread(double factor) => Scaled(Scaled(Scaled(design, TankFields.Length, tank, Math.Sqrt(factor)), TankFields.Width, tank, Math.Sqrt(factor)), TankFields.Diameter, tank, Math.Sqrt(factor));

        bool OfAreaAlone(Demand demand) => (demand.Flow is not null || demand.Asker != Asker.Criterion) && Gain(demand, TankFields.Depth, tank) == 0 && Gain(demand, TankFields.WeirLength, tank) == 0
            && (design.Tank(tank).Shape != Shape.Rectangular || Math.Abs(Gain(demand, TankFields.Length, tank) - Gain(demand, TankFields.Width, tank)) < 1e-7);

        if (IsOpen(Levers.IsPlan, tank) && design[TankFields.Area, tank] is null)
        {
            Add(GeometryFacts.SurfaceArea.Name, "Plan area", tank, Measures.Area, design.Tank(tank).Area!.Value, design.Tank(tank).Area!.Value, Spread, OfAreaAlone);
        }
    }

    private void Add(Field field, int tank)
    {
        if (IsOpen(open => open == field, tank) && !(field == TankFields.Channels && candidate.Design[field, tank] is null))
        {
            double chosen = FactCatalogue.Find(field.Path)!.Evaluate(new(candidate.Design) { Tank = tank }).Number;
            Add(field.Path, field.Title, tank, field.Measure, design.Number(field, tank)!.Value, chosen, factor => Scaled(design, field, tank, factor), _ => true);
        }
    }

    private void Add(string name, string title, int tank, Measure measure, double size, double chosen, Func<double, Design> scaled, Predicate<Demand> belongs)
    {
        List<Need> needs = [];
        foreach (Demand demand in left.FindAll(demand => (demand.Tank == tank || name == GeometryFacts.SurfaceArea.Name) && Gain(demand, scaled(Nudge)) > 0 && belongs(demand)))
        {
            left.Remove(demand);
            if (Shrinks(demand, scaled) is { } factor)
            {
                var need = new Need(demand, demand.Bound!.Limit.Evaluate(demand.On(design)).Number, size * factor);
                int smaller = needs.FindIndex(other => other.Size < need.Size * (1 - 1e-7));
                needs.Insert(smaller < 0 ? needs.Count : smaller, need);
            }
        }

        // Of a criterion's soft and hard limit, or of the rows that might apply, only the one that needs most is news.
        needs = needs.FindAll(need => ReferenceEquals(needs.Find(other => other.Demand.Id == need.Demand.Id), need));

        // A side that follows from the area is no step of its own.
        if (needs.Count > 0 && (needs[0].Size > chosen / 2 || Fields.Find(name) is not { } field || !Levers.IsPlan(field)))
        {
            steps.Add(new(name, title, tank, measure, needs, chosen));
        }
    }
}

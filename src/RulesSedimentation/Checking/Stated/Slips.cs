using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Checking;

/// <summary>A mistake, in words that follow "reproduced by", and the value in SI that making it gives.</summary>
internal sealed record Slip(string Words, double Value);

/// <summary>Makes the usual mistakes on purpose, to find which of them gives a stated figure.</summary>
internal sealed class Slips(Submission submission, Claim claim, double right, Assumption[] assumptions)
{
    private readonly Design design = submission.Design;
    private readonly Tank tank = submission.Design.Tank(claim.Tank);

    /// <summary>A mistake about the design explains more than a bare factor, so factors are named only where no such mistake fits.</summary>
    public Slip[] ThatReproduce() => new[] { OfTanks().Concat(OfFlows()).Concat(OfSizes()).Concat(OfFormulas()), UnitSlips.Of(claim, right) }
        .Select(tried => tried.Where(slip => claim.IsReproducedBy(slip.Value)).ToArray())
        .Where(found => found.Length > 0)
        .Select(Closest)
        .FirstOrDefault() ?? [];

    /// <summary>Beside a slip that gives the very digits, one that only comes within 1 % is a coincidence.</summary>
    private Slip[] Closest(Slip[] found) => Array.FindAll(found, slip => claim.IsRoundingOf(slip.Value)) is { Length: > 0 } exact ? exact : found;

    private IEnumerable<Slip> OfTanks()
    {
        int standby = design.Split.TankCount - Enumerable.Range(0, design.TankGroups).Sum(group => design.Tank(group).Duty);
        if (standby > 0)
        {
            Design allOn = Enumerable.Range(0, design.TankGroups).Aggregate(design, (changed, group) => changed.With(TankFields.Standby, group, null));
            yield return Try($"counting the standby {(standby == 1 ? "tank" : "tanks")} as in service", allOn);
        }

        if (claim.Fact.UsesFlow && design.Split.Share(claim.Tank, largestOut: false) is > 0 and < 1 and double share)
        {
            yield return design.TankGroups == 1
                ? Try("sending the whole flow to one tank", With(TankFields.Count, 1).With(TankFields.Standby, 0, null))
                : Try("sending the whole flow to one tank", design, new(claim.At, Fraction: 1 / share));
        }

        if (claim.Fact.UsesFlow && standby == 0 && design.Split.TankCount > 2)
        {
            yield return Try("taking the largest tank out of service", design, new(claim.At, LargestOut: true));
        }

        Fact[] additive = [GeometryFacts.SurfaceArea, GeometryFacts.Area, GeometryFacts.Volume, GeometryFacts.WeirLength, SettlerFacts.ProjectedArea];
        foreach (int count in additive.Contains(claim.Fact) ? new[] { tank.Duty, tank.Count }.Distinct() : [])
        {
            yield return new(FormattableString.Invariant($"adding up {count} tanks{(count > tank.Duty ? ", standby included," : "")} where one is meant"), right * count);
        }
    }

    private IEnumerable<Slip> OfFlows()
    {
        foreach (Field flow in FlowFields.Cases.Where(flow => claim.At is not null && flow != claim.At && design[flow] is not null))
        {
            yield return Try($"using the {flow.Title.ToLowerInvariant()}", design, new(flow));
        }

        if (design[FlowFields.Return] is not null)
        {
            yield return Try("leaving out the return sludge", With(FlowFields.Return, 0));
            yield return Try("adding the return sludge to the flow", design, new(claim.At, Return: FlowFields.Return));
            yield return Try("using the return sludge alone", design, new(claim.At, Fraction: 0));
        }

        if (design[FlotationFields.Recycle] is not null)
        {
            yield return Try("leaving out the recycle", With(FlotationFields.Recycle, 0));
        }
    }

    private IEnumerable<Slip> OfSizes()
    {
        if (tank[TankFields.Diameter] is { } diameter)
        {
            yield return Try("using the diameter as the radius", With(TankFields.Diameter, diameter * 2));
            yield return Try("using the radius as the diameter", With(TankFields.Diameter, diameter / 2));
        }

        if (tank[TankFields.Depth] + tank[TankFields.Freeboard] is { } wall)
        {
            yield return Try("using the wall height as the water depth", With(TankFields.Depth, wall));
        }

        if (tank.DrawnArea is not null && tank.Perimeter is { } perimeter)
        {
            yield return Try("using the perimeter as the weir length", With(TankFields.WeirLength, perimeter));
        }

        foreach (Field size in (Field[])[TankFields.Length, TankFields.Width, TankFields.Diameter, TankFields.Depth])
        {
            if (design[size, claim.Tank] is { Unit.System: UnitSystem.Us, Text: { } text } entry && (text.Contains("in", StringComparison.OrdinalIgnoreCase) || text.Contains('"', StringComparison.Ordinal)))
            {
                Unit foot = Measures.Length.In(UnitSystem.Us);
                (int feet, int inches) = Math.DivRem((int)Math.Round(foot.FromSi(entry.Number) * 12), 12);
                double typed = feet + (inches / (inches < 10 ? 10.0 : 100.0));
                yield return Try($"typing {text} as {NumberText.Format(typed)} ft", With(size, foot.ToSi(typed)));
            }
        }
    }

    private IEnumerable<Slip> OfFormulas()
    {
        Fact fact = claim.Fact;

        // The power of the plan area in the fact, and one metre or foot for the slips that mix dimensions.
        int power = fact == GeometryFacts.SurfaceArea ? 1 : fact == HydraulicFacts.OverflowRate || fact == HydraulicFacts.SolidsLoading ? -1 : 0;
        double unitLength = Measures.Length.In(claim.Stated.Unit.System ?? design.Units).Factor;
        if (power != 0 && tank[TankFields.Depth] is { } depth && tank is { Area: { } area, Perimeter: { } perimeter })
        {
            yield return new("counting the walls in the surface area", right * Math.Pow(1 + (perimeter * depth / area), power));
            yield return new("using the volume as the area", right * Math.Pow(depth / unitLength, power));
        }

        if (fact == HydraulicFacts.WeirLoading && tank.Area is { } plan)
        {
            yield return Try("using the area as the weir length", With(TankFields.WeirLength, plan / unitLength));
        }

        if ((fact == SettlerFacts.ProjectedArea || fact == SettlerFacts.PlateLoading) && design.Number(SettlerFields.Angle) is { } angle)
        {
            yield return new("using the sine of the angle for its cosine", right * Math.Pow(Math.Tan(angle), fact == SettlerFacts.ProjectedArea ? 1 : -1));
        }

        if (fact == HydraulicFacts.Reynolds || fact == SettlerFacts.Reynolds)
        {
            yield return new("using the hydraulic diameter for the hydraulic radius", right * 4);
        }

        if (fact == HydraulicFacts.Froude || fact == SettlerFacts.Froude)
        {
            yield return new("taking the square root", Math.Sqrt(right));
        }
    }

    private Design With(Field field, double si) => design.With(field, claim.Tank, Entry.Of(field, si));

    private Slip Try(string words, Design mistaken, FlowBasis? basis = null)
    {
        var evaluation = new Evaluation(mistaken, submission.Answers.BySlot) { Tank = claim.Tank, Basis = basis ?? new(claim.At), Assumptions = assumptions };
        return new(words, claim.Fact.Evaluate(evaluation) is { IsKnown: true } value ? value.Number : double.NaN);
    }
}

using RulesSedimentation.Designs;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Sizing;

/// <summary>The room to add to a sized tank. Criteria judge the settling zone alone.</summary>
internal static class Allowances
{
    public static List<Allowance> Of(Brief brief, Design design)
    {
        Lever step = Levers.For(design, TankFields.Depth, 0, brief.RoundTo);

        // Metric figures would make odd feet.
        Allowance Built(Allowance allowance) => allowance.Source is not null && step.Unit.System == UnitSystem.Us ? allowance with { Size = step.Snap(allowance.Size) ?? step.Above(allowance.Size) } : allowance;

        return brief.Allowances.FindAll(allowance => allowance.Name != Customs.SettlerClearance).ConvertAll(Built);
    }

    /// <summary>A tank's sizes with the allowances, in SI. Inlet and outlet lengthen a tank with ends; in a round one they lie within the wall.</summary>
    public static (double? Length, double Height) Overall(Tank tank, IReadOnlyList<Allowance> allowances)
    {
        double Of(string name) => allowances.First(allowance => allowance.Name == name).Size;

        return (
            tank.Shape == Shape.Rectangular ? (tank.Area / tank.Width) + Of(Customs.InletZone) + Of(Customs.OutletZone) : null,
            tank[TankFields.Depth]!.Value + Of(Customs.SludgeZone) + tank[TankFields.Freeboard]!.Value);
    }
}

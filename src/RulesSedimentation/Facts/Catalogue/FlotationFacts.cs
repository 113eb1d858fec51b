using RulesSedimentation.Designs;
using RulesSedimentation.Physics;
using RulesSedimentation.Quantities;
using static RulesSedimentation.Designs.FlotationFields;
using static RulesSedimentation.Facts.Choice;
using static RulesSedimentation.Facts.Formulas;

namespace RulesSedimentation.Facts;

/// <summary>Dissolved-air flotation. Its hydraulic loading is the overflow rate, which counts the recycle.</summary>
internal static class FlotationFacts
{
    public static readonly FactGroup Group = new();

    private static readonly Term Atmosphere = Amount(Flotation.Atmosphere, Measures.Pressure);

    private static readonly Term DissolvedAtOneAtmosphere = Amount(Flotation.AirDensity, Measures.Density) * AirSolubility;

    private static readonly Term RecycleRatio = FlowFacts.Recycle / FlowFacts.Inflow;

    private static readonly Term AirNeeded = (Term)TargetFields.AirToSolids * StageFields.Tss;

    public static readonly Fact ReleasedAir = Group.Add("releasedAir", "Air released from the pressurised water", Measures.Concentration,
        OfFlotation(DissolvedAtOneAtmosphere * Max(0, ((Term)SaturationFraction * Pressure / Atmosphere) - 1)));

    public static readonly Fact AirToSolids = Group.Add("airToSolids", "Air to solids", Measures.Number,
        OfFlotation(If(FlowFacts.HasRecycle, ReleasedAir / StageFields.Tss * RecycleRatio, ReleasedAir / StageFields.Tss)));

    public static readonly Fact SolidsLoading = Group.Add("flotationSolidsLoading", "Solids loading in flotation", Measures.SolidsLoading,
        OfFlotation(FlowFacts.Inflow * StageFields.Tss / GeometryFacts.SurfaceArea));

    public static readonly Fact PressureForTarget = Group.Add("pressureForTarget", "Absolute pressure for the target air to solids", Measures.Pressure,
        OfFlotation(Atmosphere / SaturationFraction * (1 + (AirNeeded / If(FlowFacts.HasRecycle, DissolvedAtOneAtmosphere * RecycleRatio, DissolvedAtOneAtmosphere)))));

    public static readonly Fact RecycleForTarget = Group.Add("recycleRatioForTarget", "Recycle over feed for the target air to solids", Measures.Share, If(
        e => e.Peek(ReleasedAir) is 0,
        new NoValue(Gap.Missing, "No recycle reaches the target: at this pressure and saturation no air is released."),
        AirNeeded / ReleasedAir));

    private static Choice OfFlotation(Term formula) => If(FlowFacts.IsFlotation, formula, new NoValue(Gap.NotApplicable, "The tank is not a flotation tank."));
}

using RulesSedimentation.Designs;
using RulesSedimentation.Physics;
using RulesSedimentation.Quantities;
using static RulesSedimentation.Facts.Choice;
using static RulesSedimentation.Facts.HydraulicFacts;

namespace RulesSedimentation.Facts;

/// <summary>What a primary tank removes, by the empirical curve R = t / (a + b t), and where it goes.</summary>
internal static class PrimaryFacts
{
    public static readonly FactGroup Group = new();

    public static readonly Fact BodRemoval = Group.Add("bodRemoval", "BOD removal", Measures.Percent, Removal(PrimaryRemoval.Bod));

    public static readonly Fact TssRemoval = Group.Add("tssRemoval", "TSS removal", Measures.Percent, Removal(PrimaryRemoval.Tss));

    public static readonly Fact EffluentBod = Group.Add("effluentBod", "Effluent BOD", Measures.Concentration, (Term)StageFields.Bod * (1 - BodRemoval));

    public static readonly Fact EffluentTss = Group.Add("effluentTss", "Effluent TSS", Measures.Concentration, (Term)StageFields.Tss * (1 - TssRemoval));

    public static readonly Fact SludgeProduced = Group.Add("sludgeProduced", "Dry sludge from one tank", Measures.MassRate, FlowFacts.Inflow * StageFields.Tss * TssRemoval);

    public static readonly Fact SludgeFlow = Group.Add("sludgeFlow", "Wet sludge from one tank", Measures.Flow, SludgeProduced / SludgeFields.Underflow);

    public static readonly Fact DetentionForBod = Group.Add("detentionTimeForBodTarget", "Detention time for the target BOD removal", Measures.Time, Detention(PrimaryRemoval.Bod, TargetFields.BodRemoval));

    public static readonly Fact DetentionForTss = Group.Add("detentionTimeForTssTarget", "Detention time for the target TSS removal", Measures.Time, Detention(PrimaryRemoval.Tss, TargetFields.TssRemoval));

    private static Constant A(PrimaryRemoval curve) => Formulas.Amount(Measures.Time.Json.ToSi(curve.A), Measures.Time);

    private static Choice OfPrimary(Term formula) =>
        If(e => e.Is(StageFields.Service, "primary"), formula, new NoValue(Gap.NotApplicable, "The removal curve holds for primary tanks only."));

    private static Choice Removal(PrimaryRemoval curve) => OfPrimary(DetentionTime / (A(curve) + (curve.B * DetentionTime)) / 100);

    private static Choice Detention(PrimaryRemoval curve, Term target) => OfPrimary(If(
        e => e.Peek(target) is not { } share || curve.DetentionFor(share).IsKnown,
        A(curve) * 100 * target / (1 - (curve.B * (Term)100 * target)),
        new Derived("unreachable", Dimensions.Time, e => e.Beyond(curve.DetentionFor(target.Evaluate(e).Number).Gap!))));
}

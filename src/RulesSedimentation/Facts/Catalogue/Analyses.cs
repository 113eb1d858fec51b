using RulesSedimentation.Designs;

namespace RulesSedimentation.Facts;

/// <summary>Which of the optional analyses a design asks for, by bringing some of their data.</summary>
internal static class Analyses
{
    /// <summary>A state point is no use without a flux curve to hold it against.</summary>
    public static bool IsListed(Fact fact, Evaluation evaluation) => evaluation.Has(SludgeFields.Tests) || SludgeFacts.HasConstants(evaluation) || !FluxFacts.Group.Facts.Contains(fact);

    /// <summary>False for a fact that a list of facts need not mention when it is unknown. A criterion on it is unknown all the same.</summary>
    public static bool IsAskedFor(Fact fact, Design design) => fact switch
    {
        _ when fact == RemovalFacts.RadialVelocity => Enumerable.Range(0, design.TankGroups).Any(tank => design[TankFields.FeedWellDiameter, tank] is not null),
        _ when RemovalFacts.Group.Facts.Contains(fact) => design.Has(SettlingFields.Group) || design[ParticleFields.Diameter] is not null,
        _ when TargetFacts.Group.Facts.Contains(fact) => design[TargetFields.Removal] is not null,
        _ when SludgeFacts.Group.Facts.Contains(fact) || FluxFacts.Group.Facts.Contains(fact) => SludgeFields.HasSettlingData(design),
        _ when fact == FlotationFacts.PressureForTarget || fact == FlotationFacts.RecycleForTarget => design[TargetFields.AirToSolids] is not null,
        _ when fact == PrimaryFacts.DetentionForBod => design[TargetFields.BodRemoval] is not null,
        _ when fact == PrimaryFacts.DetentionForTss => design[TargetFields.TssRemoval] is not null,
        _ when fact == PrimaryFacts.EffluentBod => design[StageFields.Bod] is not null,
        _ when fact == PrimaryFacts.EffluentTss || fact == PrimaryFacts.SludgeProduced || fact == PrimaryFacts.SludgeFlow => design[StageFields.Tss] is not null,
        _ => true,
    };

    /// <summary>The main results, whose reader must be told why there is no number even where no data could give one.</summary>
    public static bool ExplainsAbsence(Fact fact) => fact == RemovalFacts.Ideal || fact == TargetFacts.OverflowRate || fact == FluxFacts.Limit || fact == FluxFacts.Thickening;
}

using RulesSedimentation.Quantities;

namespace RulesSedimentation.Designs;

/// <summary>The mixed liquor that a secondary tank receives, and how it settles.</summary>
internal static class SludgeFields
{
    public static readonly FieldGroup Group = new(FieldScope.Stage);

    public static readonly Field Mlss = Group.Add(StageFields.Concentration("sludge.mlss", "MLSS") with
    { Aliases = ["mixed liquor suspended solids", "MLSS at clarifier inlet"], Description = "Suspended solids in the mixed liquor entering the tank." });

    public static readonly Field Underflow = Group.Add(StageFields.Concentration("sludge.underflow", "Underflow concentration") with
    { Aliases = ["RAS TSS", "measured RAS TSS"], Description = "Suspended solids in the sludge drawn off." });

    public static readonly Field SafetyFactor = Group.Add(Field.Quantity("sludge.safetyFactor", "Solids flux safety factor", Measures.Number) with
    { Least = 1, Most = 10, Neutral = "1", Description = "Multiplies the applied solids load." });

    public static readonly Field Tests = Group.Add(Field.Table("sludge.tests", "Batch settling tests", LabColumns.Concentration, LabColumns.Velocity) with
    { Description = $"At least three concentrations, from the feed's to the underflow's. {SettlingFields.InFile}" });

    public static readonly Field V0 = Group.Add(Field.Quantity("sludge.vesilind.v0", "Vesilind v0", LabMeasures.ZoneVelocity) with
    { Least = 1e-7, Most = 0.1, IsDeclaration = true, Alternatives = ["sludge.tests", "sludge.svi"], Aliases = ["V0", "Vo"], Description = "Of the zone settling velocity v0 exp(-k X)." });

    public static readonly Field K = Group.Add(Field.Quantity("sludge.vesilind.k", "Vesilind k", LabMeasures.Hindrance) with
    { Least = 0.005, Most = 20, IsDeclaration = true, Alternatives = ["sludge.tests", "sludge.svi"], Description = "Of the zone settling velocity v0 exp(-k X)." });

    public static readonly Field Svi = Group.Add(Field.Quantity("sludge.svi", "Sludge volume index", Measures.SpecificVolume) with
    {
        Least = 0.005,
        Most = 2,
        IsDeclaration = true,
        Alternatives = ["sludge.tests", "sludge.vesilind.v0", "sludge.vesilind.k"],
        Aliases = ["SVI"],
        Description = "Gives an estimate of the settling velocity. Needs sludge.sviMethod.",
    });

    /// <summary>In the order of <see cref="Physics.SviMethod"/>.</summary>
    public static readonly Field SviMethod = Group.Add(Field.Choice("sludge.sviMethod", "SVI test method", "SVIGN", "SVIGS", "SVISN", "SVISS") with
    { IsDeclaration = true, Aliases = ["SVI test", "SVI method", "SVI type"], Description = "G is a 1 L cylinder and S a settleometer; a last N is not stirred and a last S stirred." });

    public static bool HasSettlingData(Design design) => (design[Tests] ?? design[V0] ?? design[K] ?? design[Svi]) is not null;
}

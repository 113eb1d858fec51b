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
}

using RulesSedimentation.Quantities;

namespace RulesSedimentation.Designs;

/// <summary>Results to solve backwards from. They add facts, and judge nothing.</summary>
internal static class TargetFields
{
    public static readonly FieldGroup Group = new(FieldScope.Stage);

    public static readonly Field Removal = Group.Add(Share("target.removal", "Target removal") with
    { Description = "Of the particle, or overall from the settling test. Gives the overflow rate and detention that reach it." });

    public static readonly Field Mixing = Group.Add(Field.Choice("target.mixing", "Mixing for the target removal", "none", "transverse", "thorough") with
    { Neutral = "none", Description = "Whether the target is for the ideal, the plug flow or the mixed removal." });

    public static readonly Field BodRemoval = Group.Add(Share("target.bodRemoval", "Target BOD removal") with { Description = "Gives the detention that a primary tank needs." });

    public static readonly Field TssRemoval = Group.Add(Share("target.tssRemoval", "Target TSS removal") with { Description = "Gives the detention that a primary tank needs." });

    public static readonly Field AirToSolids = Group.Add(Field.Quantity("target.airToSolids", "Target air to solids", Measures.Number) with
    { Least = 1e-4, Most = 10, Description = "By mass. Gives the pressure, or the recycle, that a flotation tank needs." });

    private static Field Share(string path, string title) => Field.Quantity(path, title, Measures.Percent) with { Least = 1e-3, Most = 1 };
}

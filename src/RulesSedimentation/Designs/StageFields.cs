using RulesSedimentation.Quantities;

namespace RulesSedimentation.Designs;

/// <summary>What the stage is and what it treats.</summary>
internal static class StageFields
{
    public static readonly FieldGroup Group = new(FieldScope.Stage);

    public static readonly Field Id = Group.Add(Field.Text("id", "Design id") with
    { IsRequired = true, Aliases = ["design"], Description = "A short name that reports and variances refer to." });

    public static readonly Field Name = Group.Add(Field.Text("name", "Name") with { Aliases = ["plant", "plant name"], Description = "Free text." });

    public static readonly Field Service = Group.Add(Field.Choice("service", "Service", "presedimentation", "clarification", "softening", "primary", "secondary", "tertiary") with
    { IsRequired = true, Aliases = ["duty"], Description = "What the tanks do. Clarification is a water works stage ahead of filters." });

    public static readonly Field Type = Group.Add(Field.Choice("type", "Type", "conventional", "upflow", "lamella", "flotation") with
    { Aliases = ["clarifier type"], Description = "If absent: lamella with a settler, flotation with a flotation block, else conventional." });

    public static readonly Field Process = Group.Add(Field.Choice("process", "Process", "activated-sludge", "extended-aeration", "trickling-filter", "separate-nitrification") with
    { Description = "The biological process ahead of a secondary tank." });

    public static readonly Field Temperature = Group.Add(Field.Quantity("temperature", "Water temperature", Measures.Temperature) with
    { Least = 0, Most = 100, Aliases = ["temp"], Description = "Sets the water's viscosity." });

    public static readonly Field Tss = Group.Add(Concentration("influent.tss", "Influent TSS") with { Aliases = ["tss", "suspended solids"] });

    public static readonly Field Bod = Group.Add(Concentration("influent.bod", "Influent BOD") with { Aliases = ["bod", "bod5"] });

    public static readonly Field Grease = Group.Add(Concentration("influent.grease", "Influent grease") with { Least = 0, Aliases = ["grease", "oil and grease"] });

    public static Field Concentration(string path, string title) => Field.Quantity(path, title, Measures.Concentration) with { Most = 500 };
}

using RulesSedimentation.Quantities;

namespace RulesSedimentation.Designs;

/// <summary>The plates or tubes in each tank.</summary>
internal static class SettlerFields
{
    public static readonly FieldGroup Group = new(FieldScope.Stage);

    public static readonly Field Kind = Group.Add(Field.Choice("settler.kind", "Settler kind", "plates", "square-tubes", "round-tubes"));

    public static readonly Field Arrangement = Group.Add(Field.Choice("settler.arrangement", "Settler flow arrangement", "countercurrent", "concurrent", "crossflow") with
    { Neutral = "countercurrent", Description = "How the water moves relative to the sliding sludge." });

    public static readonly Field Angle = Group.Add(Field.Quantity("settler.angle", "Settler angle", Measures.Angle) with
    { Least = double.DegreesToRadians(0.1), Most = double.DegreesToRadians(89.9), Aliases = ["plate angle", "tube angle"], Description = "From the horizontal." });

    public static readonly Field Spacing = Group.Add(Field.Quantity("settler.spacing", "Settler spacing", Measures.SmallLength) with
    { Least = 0.001, Most = 2, Aliases = ["plate spacing"], Description = "The clear gap, square to the plates, or a tube's bore." });

    public static readonly Field Thickness = Group.Add(Field.Quantity("settler.thickness", "Settler wall thickness", Measures.SmallLength) with
    { Least = 0, Most = 0.2, Neutral = "0 mm", Aliases = ["plate thickness"] });

    public static readonly Field Length = Group.Add(TankFields.Size("settler.length", "Settler length", 20) with
    { Alternatives = ["settler.height"], Aliases = ["plate length", "tube length"], Description = "Along the incline." });

    public static readonly Field Height = Group.Add(TankFields.Size("settler.height", "Settler height", 20) with
    { Alternatives = ["settler.length"], Description = "Vertical, in place of the inclined length." });

    public static readonly Field ShapeFactor = Group.Add(Field.Quantity("settler.shapeFactor", "Settler shape factor", Measures.Number) with
    { Least = 1, Most = 5, IsDeclaration = true, Description = "If absent: 1 for plates, 4/3 for round tubes, 11/8 for square tubes." });

    public static readonly Field Area = Group.Add(Field.Quantity("settler.area", "Settler plan area", Measures.Area) with
    { Least = 1e-4, Most = 2e6, Alternatives = ["settler.plateCount"], Description = "The plan area that the settler covers in one tank." });

    public static readonly Field PlateCount = Group.Add(Field.Quantity("settler.plateCount", "Plate count", Measures.Count) with
    { Most = 1e6, Alternatives = ["settler.area"], Aliases = ["number of plates", "no. of plates"], Description = "Plates in one tank, in place of the plan area." });

    public static readonly Field PlateWidth = Group.Add(TankFields.Size("settler.plateWidth", "Plate width", 100) with { Description = "The horizontal edge of one plate." });
}

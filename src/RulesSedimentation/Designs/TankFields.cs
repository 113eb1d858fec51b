using RulesSedimentation.Quantities;
using static RulesSedimentation.Designs.Shape;

namespace RulesSedimentation.Designs;

/// <summary>A group of identical tanks. Sizes are those of one tank.</summary>
internal static class TankFields
{
    public static readonly FieldGroup Group = new(FieldScope.Tank);

    public static readonly Field Label = Group.Add(Field.Text("label", "Tank label") with
    { Aliases = ["tank", "tank group"], Description = "Names the group in findings. If absent: 1, 2, 3..." });

    public static readonly Field Count = Group.Add(Field.Quantity("count", "Number of tanks", Measures.Count) with
    { IsRequired = true, Most = 1000, Aliases = ["no. of tanks", "number", "tanks", "number of units", "no. of units"], Description = "Identical tanks in the group, standby ones included." });

    public static readonly Field Standby = Group.Add(Field.Quantity("standby", "Standby tanks", Measures.Count) with
    { Least = 0, Most = 1000, Neutral = "0", Description = "How many of the count are idle." });

    public static readonly Field Shape = Group.Add(Field.Choice("shape", "Shape", "rectangular", "square", "circular") with
    { IsRequired = true, Aliases = ["tank shape"], Description = "The shape in plan." });

    public static readonly Field Length = Group.Add(Size("length", "Length", 2000) with
    { Shapes = [Rectangular, Square], Aliases = ["tank length"], Description = "Along the flow." });

    public static readonly Field Width = Group.Add(Size("width", "Width", 1000) with
    { Shapes = [Rectangular, Square], Aliases = ["tank width", "breadth"], Description = "Across the flow, over all lanes." });

    public static readonly Field Diameter = Group.Add(Size("diameter", "Diameter", 500) with
    { Shapes = [Circular], Alternatives = ["area"], Aliases = ["dia", "tank diameter", "clarifier diameter"], Description = "Inside the wall." });

    public static readonly Field Area = Group.Add(Field.Quantity("area", "Plan area", Measures.Area) with
    { Least = 1e-4, Most = 2e6, Alternatives = ["diameter"], Aliases = ["surface area"], Description = "Gross plan area of one tank, where its dimensions are not given." });

    public static readonly Field Depth = Group.Add(Size("depth", "Side water depth", 50) with
    { Aliases = ["SWD", "water depth", "sidewater depth"], Description = "Water depth at the wall, without cone, hopper or freeboard." });

    public static readonly Field WeirLength = Group.Add(Size("weirLength", "Weir length", 1e5) with
    { Alternatives = ["weir"], Description = "Length of crest in one tank. Count both sides of a double-sided launder." });

    public static readonly Field Weir = Group.Add(Field.Choice("weir", "Weir", "peripheral", "launders") with
    { Shapes = [Square, Circular], Alternatives = ["weirLength"], Deferring = "launders", Aliases = ["weir type"], Description = "Peripheral: along the whole wall, in place of a weir length. Launders: any other layout, whose crest is weirLength." });

    public static readonly Field Channels = Group.Add(Field.Quantity("channels", "Channels", Measures.Count) with
    { Most = 1000, Neutral = "1", IsDeclaration = true, Shapes = [Rectangular], Aliases = ["lanes"], Description = "Parallel lanes between longitudinal baffles." });

    public static readonly Field Freeboard = Group.Add(Size("freeboard", "Freeboard", 20) with { Description = "Height of the wall above the water." });

    public static readonly Field FloorSlope = Group.Add(Field.Quantity("floorSlope", "Floor slope", Measures.Slope) with
    { Least = 0, Most = 10, Aliases = ["bottom slope"], Description = "Such as \"1:12\" (vertical to horizontal), \"8 %\" or \"5 deg\"." });

    public static readonly Field SludgeRemoval = Group.Add(Field.Choice("sludgeRemoval", "Sludge removal", "manual", "mechanical") with
    { Description = "Mechanical means a scraper or other collector." });

    public static readonly Field ScraperSpeed = Group.Add(Field.Quantity("scraperSpeed", "Scraper speed", Measures.SlowVelocity) with
    { Most = 5, Description = "On the collecting path; for a rotating scraper, at its tip." });

    public static readonly Field ScraperReturnSpeed = Group.Add(Field.Quantity("scraperReturnSpeed", "Scraper return speed", Measures.SlowVelocity) with
    { Most = 5, Description = "On the return path." });

    public static readonly Field RotationSpeed = Group.Add(Field.Quantity("rotationSpeed", "Scraper rotation speed", Measures.RotationSpeed) with
    { Most = 1, Description = "Of a rotating scraper." });

    public static readonly Field FlowShare = Group.Add(Field.Quantity("flowShare", "Flow share", Measures.Share) with
    { Most = 1, IsDeclaration = true, Aliases = ["flow split", "flow split override"], Description = "The share of the stage's flow that the group's duty tanks take together. If absent, flow divides by plan area." });

    public static readonly Field FeedWellDiameter = Group.Add(Size("feedWellDiameter", "Feed well diameter", 500) with
    { Shapes = [Square, Circular], Aliases = ["feedwell diameter"], Description = "Of the central inlet well." });

    public static Field Size(string path, string title, double most) => Field.Quantity(path, title, Measures.Length) with { Least = 0.01, Most = most };
}

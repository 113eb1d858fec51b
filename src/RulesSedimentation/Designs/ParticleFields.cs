using RulesSedimentation.Quantities;

namespace RulesSedimentation.Designs;

/// <summary>The particle that the tank is designed to catch.</summary>
internal static class ParticleFields
{
    public static readonly FieldGroup Group = new(FieldScope.Stage);

    public static readonly Field Diameter = Group.Add(Field.Quantity("particle.diameter", "Particle diameter", Measures.ParticleSize) with
    { Most = 0.1, IsDeclaration = true, Aliases = ["particle size"] });

    public static readonly Field SpecificGravity = Group.Add(Number("particle.specificGravity", "Particle specific gravity", 23) with
    { Aliases = ["specific gravity"], Description = "Density over that of water; 2.65 for sand." });

    public static readonly Field Sphericity = Group.Add(Number("particle.sphericity", "Particle sphericity", 1) with
    { Least = 0.01, Neutral = "1", Description = "Multiplies the Reynolds number." });

    public static readonly Field ShapeFactor = Group.Add(Number("particle.shapeFactor", "Particle shape factor", 100) with
    { Least = 1, Neutral = "1", Description = "Multiplies the drag coefficient: about 2 for sand, 20 for floc. A factor under 1, such as 0.85, is a sphericity." });

    public static readonly Field ScourConstant = Group.Add(Number("particle.scourConstant", "Scour constant", 1) with { Description = "The k of Camp's equation." });

    public static readonly Field FrictionFactor = Group.Add(Number("particle.frictionFactor", "Friction factor", 1) with { Description = "The Darcy-Weisbach f of Camp's equation." });

    private static Field Number(string path, string title, double most) => Field.Quantity(path, title, Measures.Number) with { Least = 1e-4, Most = most, IsDeclaration = true };
}

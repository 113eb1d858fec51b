namespace RulesSedimentation.Physics;

/// <summary>A particle that keeps its size and shape while it settles.</summary>
/// <param name="Diameter">In m.</param>
/// <param name="SpecificGravity">Density over that of water; under 1 the particle rises.</param>
/// <param name="Sphericity">Multiplies the Reynolds number.</param>
/// <param name="ShapeFactor">Multiplies the drag coefficient.</param>
internal readonly record struct Particle(double Diameter, double SpecificGravity, double Sphericity = 1, double ShapeFactor = 1);

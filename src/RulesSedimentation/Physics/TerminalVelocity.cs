namespace RulesSedimentation.Physics;

/// <summary>Which drag law holds: 24/Re, 24/Re + 3/√Re + 0.34, or 0.4.</summary>
internal enum SettlingRegime
{
    Stokes,
    Transition,
    Newton,
}

/// <summary>The steady speed of a particle in still water.</summary>
/// <param name="Velocity">In m/s; negative when the particle rises.</param>
/// <param name="Reynolds">Sphericity × speed × diameter / kinematic viscosity; never negative.</param>
/// <param name="DragCoefficient">With the shape factor in it; 0 for a particle at rest, which has none.</param>
/// <param name="Regime">The drag law that was used.</param>
internal readonly record struct TerminalVelocity(double Velocity, double Reynolds, double DragCoefficient, SettlingRegime Regime);

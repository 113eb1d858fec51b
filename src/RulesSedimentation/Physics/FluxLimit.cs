namespace RulesSedimentation.Physics;

/// <summary>
/// The most solids that a sludge can pass to the underflow. On a flux plot it is the line from
/// (0, <paramref name="Flux"/>) to (<paramref name="UnderflowConcentration"/>, 0), which touches the curve from below.
/// </summary>
/// <param name="Flux">In kg/m2/s.</param>
/// <param name="Concentration">Of the layer that limits: where the line touches.</param>
/// <param name="UnderflowConcentration">Of the underflow when the tank is loaded to the limit.</param>
internal sealed record FluxLimit(double Flux, double Concentration, double UnderflowConcentration)
{
    public double UnderflowVelocity => Flux / UnderflowConcentration;

    /// <summary>The part of the limit that settling carries; the underflow carries the rest.</summary>
    public double GravityFlux => Flux - UnderflowVelocity * Concentration;
}

namespace RulesSedimentation.Designs;

/// <summary>In the order of the choices of <see cref="TankFields.Shape"/>.</summary>
internal enum Shape { Rectangular, Square, Circular }

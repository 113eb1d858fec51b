namespace RulesSedimentation.Quantities;

/// <summary>A number and its unit, as somebody wrote them.</summary>
internal readonly record struct Quantity(double Number, Unit Unit)
{
    public double Si => Unit.ToSi(Number);

    /// <summary>Half of the last printed digit, in SI; 0 if unknown.</summary>
    public double Resolution { get; init; }

    public override string ToString() => NumberText.Format(Si, Unit, 12);
}

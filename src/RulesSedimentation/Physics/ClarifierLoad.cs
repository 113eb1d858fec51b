namespace RulesSedimentation.Physics;

/// <summary>What one secondary clarifier is asked to do. It needs a return flow, an underflow concentration or both.</summary>
/// <param name="Flow">In m3/s, without return sludge; but with no <paramref name="ReturnFlow"/> it is taken as all the mixed liquor.</param>
/// <param name="Area">In m2.</param>
/// <param name="Feed">The mixed liquor's solids, in kg/m3.</param>
/// <param name="ReturnFlow">In m3/s.</param>
/// <param name="Underflow">The concentration that the sludge is to reach, in kg/m3.</param>
/// <param name="SafetyFactor">Multiplies the load in both checks.</param>
internal sealed record ClarifierLoad(double Flow, double Area, double Feed, double? ReturnFlow, double? Underflow, double SafetyFactor = 1)
{
    public bool TakesFlowAsMixedLiquor => ReturnFlow is null;

    /// <summary>The solids loading, in kg/m2/s.</summary>
    public double AppliedFlux => (Flow + (ReturnFlow ?? 0)) * Feed / Area;

    /// <summary>Return flow over area; without one, what draws all the solids off at <see cref="Underflow"/>.</summary>
    public double UnderflowVelocity => ReturnFlow / Area ?? AppliedFlux / Underflow!.Value;

    /// <summary>The water that leaves over the weir, per area.</summary>
    public double OverflowRate => Flow / Area - (TakesFlowAsMixedLiquor ? UnderflowVelocity : 0);

    /// <summary>The concentration at which the underflow carries all the solids away.</summary>
    public double UnderflowConcentration => TakesFlowAsMixedLiquor ? Underflow!.Value : AppliedFlux / UnderflowVelocity;

    /// <summary>Flux (Y) against concentration (X) where the overflow line, from the origin, meets the underflow line.</summary>
    public CurvePoint StatePoint => new(Feed, OverflowRate * Feed);

    public IReadOnlyList<CurvePoint> OverflowLine => [new(0, 0), StatePoint];

    public IReadOnlyList<CurvePoint> UnderflowLine => [new(0, AppliedFlux), new(UnderflowConcentration, 0)];

    /// <summary>The fault of an underflow that is no thicker than the feed; else null. It needs no flows.</summary>
    public static LabFault? CheckUnderflow(double feed, double underflow) => underflow > feed * (1 + TestedRange.Tolerance)
        ? null
        : new(null, "underflow", "The underflow is no thicker than the feed, so the tank would thicken nothing.", "Give an underflow concentration above the MLSS, and check both units.");
}

namespace RulesSedimentation.Physics;

/// <summary>A state point analysis: a secondary clarifier's load against both ways of failing. A utilisation above 1 fails.</summary>
internal sealed class FluxAnalysis
{
    private FluxAnalysis(SludgeSettling sludge, ClarifierLoad load)
    {
        (Sludge, Load) = (sludge, load);
        FeedVelocity = sludge.VelocityAt(load.Feed);
        Limit = LimitingFlux.For(sludge, load.Feed, load.ReturnFlow / load.Area, load.Underflow);
        ClarificationUtilisation = FeedVelocity.Select(velocity => load.OverflowRate * load.SafetyFactor / velocity);
        var thickening = Limit.Select(limit => load.AppliedFlux * load.SafetyFactor / limit?.Flux);

        // A tank may fail on the sludge that was tested, but cannot pass by making thicker sludge than that.
        var untested = thickening.IsKnown && !Exceeds(thickening.Value) ? LimitingFlux.MissUnderflow(sludge, load.UnderflowConcentration) : null;
        ThickeningUtilisation = untested is null ? thickening : untested;
    }

    public SludgeSettling Sludge { get; }

    /// <summary>Holds the applied flux, the state point, the underflow concentration and the operating lines.</summary>
    public ClarifierLoad Load { get; }

    /// <summary>The zone settling velocity of the mixed liquor.</summary>
    public Estimate<double> FeedVelocity { get; }

    /// <summary>Known and null where no layer limits thickening. Given both a return flow and an underflow, the lower limit.</summary>
    public Estimate<FluxLimit?> Limit { get; }

    /// <summary>Overflow rate × safety factor over <see cref="FeedVelocity"/>.</summary>
    public Estimate<double> ClarificationUtilisation { get; }

    /// <summary>Applied flux × safety factor over the limiting flux; known and null where there is no limit.</summary>
    public Estimate<double?> ThickeningUtilisation { get; }

    /// <summary>The greater of the two; known only when both are.</summary>
    public Estimate<double> Utilisation => ThickeningUtilisation.Gap is { } gap
        ? gap
        : ClarificationUtilisation.Select(clarification => Math.Max(clarification, ThickeningUtilisation.Value ?? 0));

    /// <summary>Null when not known.</summary>
    public bool? FailsClarification => ClarificationUtilisation.IsKnown ? Exceeds(ClarificationUtilisation.Value) : null;

    /// <summary>Null when not known. It can be true without a known limit, where a tested layer already cannot pass the load.</summary>
    public bool? FailsThickening => ThickeningUtilisation.IsKnown
        ? Exceeds(ThickeningUtilisation.Value)
        : Exceeds(Load.AppliedFlux / LimitingFlux.Ceiling(Sludge, Load.Feed, Load.UnderflowVelocity)) ? true : null;

    /// <summary>True if either check fails, even when the other is not known; false only when both pass.</summary>
    public bool? IsOverloaded => FailsClarification | FailsThickening;

    /// <summary>Gravity flux (Y) against concentration (X), far enough to show the operating lines and the limit.</summary>
    public IReadOnlyList<CurvePoint> FluxCurve =>
        Sludge.FluxCurve(1.1 * Math.Max(Load.UnderflowConcentration, (Limit.IsKnown ? Limit.Value?.UnderflowConcentration : null) ?? 0));

    public static LabResult<FluxAnalysis> Of(SludgeSettling sludge, ClarifierLoad load)
    {
        var check = new LabCheck();
        check.Positive(null, "flow", load.Flow);
        check.Positive(null, "area", load.Area);
        check.Positive(null, "mlss", load.Feed);
        check.Positive(null, "safetyFactor", load.SafetyFactor);
        if (load.SafetyFactor is > 0 and < 1)
        {
            check.Add(null, "safetyFactor", "The safety factor is below 1, which would hide part of the load.", "Give what the load is multiplied by: 1 or more.");
        }

        if (load.ReturnFlow is { } returnFlow)
        {
            check.Positive(null, "return", returnFlow);
        }

        if (load.Underflow is { } underflow)
        {
            check.Positive(null, "underflow", underflow);
            if (underflow > 0 && ClarifierLoad.CheckUnderflow(load.Feed, underflow) is { } fault)
            {
                check.Add(fault.Row, fault.Field, fault.Problem, fault.Remedy);
            }
        }
        else if (load.ReturnFlow is null)
        {
            check.Add(null, "return", "Nothing says how sludge is drawn off.", "Give the return flow or the underflow concentration.");
        }

        return check.Finish(() => new FluxAnalysis(sludge, load));
    }

    private static bool Exceeds(double? utilisation) => utilisation > 1 + TestedRange.Tolerance;
}

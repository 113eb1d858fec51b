using RulesSedimentation.Designs;
using RulesSedimentation.Physics;
using RulesSedimentation.Quantities;
using static RulesSedimentation.Facts.Choice;
using static RulesSedimentation.Facts.SludgeFacts;

namespace RulesSedimentation.Facts;

/// <summary>The state point of a clarifier, and its load against both ways of failing. A utilisation above 1 is an overload.</summary>
internal static class FluxFacts
{
    private const string NoLimit = "No layer of sludge limits thickening at this underflow, so clarification governs alone.";

    public static readonly FactGroup Group = new();

    private static readonly Term Mlss = SludgeFields.Mlss;

    private static readonly Term Underflow = SludgeFields.Underflow;

    private static readonly Term Applied = If(IsMixedLiquor, HydraulicFacts.InfluentSolidsLoading, HydraulicFacts.SolidsLoading);

    private static readonly Term ReturnVelocity = If(
        e => e.Peek(FlowFacts.Return) is 0,
        new NoValue(Gap.Missing, "With no return flow, nothing says how sludge is drawn off; give sludge.underflow."),
        FlowFacts.Return / GeometryFacts.SurfaceArea);

    private static readonly Term Rise = If(
        IsMixedLiquor,
        FlowFacts.Inflow / GeometryFacts.SurfaceArea * (1 - (Mlss / Underflow)),
        FlowFacts.Inflow / GeometryFacts.SurfaceArea);

    public static readonly Fact StatePoint = Group.Add("statePointFlux", "Flux at the state point", Measures.SolidsLoading, Rise * Mlss);

    public static readonly Fact UnderflowConcentration = Group.Add("underflowConcentration", "Underflow concentration by mass balance", Measures.Concentration,
        If(IsMixedLiquor, Underflow, Applied / ReturnVelocity));

    public static readonly Fact Limit = Group.Add("limitingFlux", "Limiting solids flux", Measures.SolidsLoading, OfLimit("leastFlux", Dimensions.MassFlux, [], LimitOf));

    public static readonly Fact Clarification = Group.Add("clarificationUtilisation", "Overflow over the zone settling velocity", Measures.Number,
        Rise * SludgeFields.SafetyFactor / ZoneVelocity);

    private static readonly Term LoadOverLimit = Applied * SludgeFields.SafetyFactor / Limit;

    // A tank may fail on the sludge that was tested, but cannot pass by making thicker sludge than that.
    public static readonly Fact Thickening = Group.Add("fluxUtilisation", "Solids loading over the limiting flux", Measures.Number, If(
        e => UntestedUnderflow(e) is null || e.Peek(LoadOverLimit) is not { } used || Tolerance.Compare(used, 1) > 0,
        LoadOverLimit,
        new Derived("untested", Dimension.None, e => e.Beyond(UntestedUnderflow(e)!))));

    /// <summary>Where the tests do not find the limit, they may still show that the tank cannot pass its load.</summary>
    public static readonly Fact TestedLayer = Group.Add("testedLayerUtilisation", "Solids loading over the most that a tested layer passes", Measures.Number,
        Applied / OfLimit("leastTestedFlux", Dimensions.MassFlux, [If(IsMixedLiquor, Applied / Underflow, ReturnVelocity)], CeilingOf));

    private delegate Value LimitMethod(SludgeSettling sludge, Estimate<FluxLimit?> limit, ReadOnlySpan<double> arguments, Evaluation evaluation);

    /// <summary>The load in the evaluation's flow case; null if part of it is not known.</summary>
    public static ClarifierLoad? LoadOf(Evaluation evaluation) =>
        (evaluation.Peek(FlowFacts.Inflow), evaluation.Peek(GeometryFacts.SurfaceArea), evaluation.Peek(Mlss), evaluation.Peek(UnderflowConcentration)) is ({ } flow, { } area, { } feed, not null)
            ? new(flow, area, feed, IsMixedLiquor(evaluation) ? null : evaluation.Peek(FlowFacts.Return), evaluation.Peek(Underflow), evaluation.Peek(SludgeFields.SafetyFactor) ?? 1)
            : null;

    /// <summary>A design that gives only its greatest return has one, so its flow is not all of the mixed liquor.</summary>
    private static bool IsMixedLiquor(Evaluation evaluation)
    {
        bool hasReturn = evaluation.GivesOrAssumes(FlowFields.Return) || evaluation.Has(FlowFields.MaxReturn) || evaluation.Basis.Return is not null;
        if (!evaluation.GivesOrAssumes(SludgeFields.Underflow) || (hasReturn && evaluation.Peek(FlowFacts.Return) is not 0))
        {
            return false;
        }

        evaluation.Method(FlowFields.Return, "not given, so for solids flux the flow is taken as the mixed-liquor flow, return sludge included");
        return true;
    }

    private static NotKnown? UntestedUnderflow(Evaluation evaluation) =>
        evaluation.Given(SludgeFields.Tests) is { } tests && LabTables.BatchTests(tests).Value is { } sludge && evaluation.Peek(UnderflowConcentration) is { } underflow
            ? LimitingFlux.MissUnderflow(sludge, underflow)
            : null;

    /// <summary>A function of the limit, found from the underflow, the return flow or both. The MLSS comes first, then <paramref name="extra"/>.</summary>
    private static Choice OfLimit(string name, Dimension dimension, Term[] extra, LimitMethod method)
    {
        Term From(bool velocity, bool concentration)
        {
            Term[] given = velocity && concentration ? [ReturnVelocity, Underflow] : velocity ? [ReturnVelocity] : [Underflow];
            int first = 1 + extra.Length;
            return OfSludge(name, dimension, [Mlss, .. extra, .. given], (sludge, a, e) =>
            {
                double? underflow = concentration ? a[first + given.Length - 1] : null;
                return underflow <= a[0] || a[first] <= 0 ? e.Unsound() : method(sludge, LimitingFlux.For(sludge, a[0], velocity ? a[first] : null, underflow), a, e);
            });
        }

        return new(e => IsMixedLiquor(e) ? 0 : e.GivesOrAssumes(SludgeFields.Underflow) ? 1 : 2, From(false, true), From(true, true), From(true, false));
    }

    private static Value LimitOf(SludgeSettling sludge, Estimate<FluxLimit?> found, ReadOnlySpan<double> a, Evaluation evaluation)
    {
        if (!found.IsKnown || found.Value is not { } limit)
        {
            return found.Gap is { } gap ? evaluation.Beyond(gap) : evaluation.None(Gap.NotApplicable, NoLimit);
        }

        evaluation.Trace?.Note(
            $"The layer at {evaluation.Show(limit.Concentration, Measures.Concentration)} passes the least: its concentration times its settling and underflow velocities, "
            + $"{evaluation.Show(limit.Concentration, Measures.Concentration)} * ({evaluation.Show(limit.GravityFlux / limit.Concentration, LabMeasures.ZoneVelocity)} + {evaluation.Show(limit.UnderflowVelocity, LabMeasures.ZoneVelocity)}) "
            + $"= {evaluation.Show(limit.Flux, Measures.SolidsLoading)}. The line from there that touches the flux curve ends at an underflow of {evaluation.Show(limit.UnderflowConcentration, Measures.Concentration)}.");
        return evaluation.Result(limit.Flux);
    }

    private static Value CeilingOf(SludgeSettling sludge, Estimate<FluxLimit?> found, ReadOnlySpan<double> a, Evaluation evaluation)
    {
        if (found.IsKnown)
        {
            return evaluation.None(Gap.NotApplicable, found.Value is null ? NoLimit : "The limiting flux is known, so fluxUtilisation gives the answer.");
        }

        if (LimitingFlux.Ceiling(sludge, a[0], a[1]) is not { } ceiling)
        {
            return evaluation.Beyond(found.Gap!);
        }

        evaluation.Trace?.Note("The tests do not reach the limiting flux, but it is no more than this: the least that a tested layer passes, by settling and with the underflow.");
        return evaluation.Result(ceiling);
    }
}

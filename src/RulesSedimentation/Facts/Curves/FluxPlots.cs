using RulesSedimentation.Designs;
using RulesSedimentation.Physics;
using RulesSedimentation.Quantities;
using static RulesSedimentation.Facts.PlotView;

namespace RulesSedimentation.Facts;

/// <summary>The state point diagram of each tank group, and the batch tests behind it.</summary>
internal static class FluxPlots
{
    private static readonly PlotAxis Concentration = new("Solids concentration", Measures.Concentration);

    public static IEnumerable<Plot> Of(PlotView view)
    {
        if (view.At(0, null, e => SettlingTests.Find<SludgeSettling>(e, SludgeFacts.OfSludge)) is not { } sludge)
        {
            return [];
        }

        IEnumerable<Plot> diagrams = view.Tanks.Select(tank => StatePoint(view, sludge, tank));
        return sludge.Tests.Count > 0 ? diagrams.Append(BatchTests(sludge, view)) : diagrams;
    }

    private static Plot StatePoint(PlotView view, SludgeSettling sludge, int tank)
    {
        (string Flow, FluxAnalysis Analysis)[] cases =
        [
            .. from flow in view.Cases
               let analysis = view.At(tank, flow, FluxFacts.LoadOf) is { } load ? FluxAnalysis.Of(sludge, load).Value : null
               where analysis is not null
               select (Lower(flow), analysis),
        ];

        // With no load to show, the curve runs until Vesilind's flux has all but died away.
        List<PlotSeries> series =
        [
            Series("Gravity flux", SeriesStyle.Line, cases.Length > 0 ? cases[^1].Analysis.FluxCurve : sludge.FluxCurve(6 / sludge.Segments[^1].K)),
            new("Batch tests", SeriesStyle.Points, [.. sludge.Tests.Select(test => (test.Concentration, test.Concentration * test.Velocity))]),
        ];
        if (cases is [(_, { Limit: { IsKnown: true, Value: { } limit } }), ..])
        {
            series.Add(new("Limiting flux", SeriesStyle.Dashed, [(0, limit.Flux), (limit.UnderflowConcentration, 0)]));
        }

        foreach ((string flow, FluxAnalysis analysis) in cases)
        {
            series.Add(Series($"Overflow line, {flow}", SeriesStyle.Line, analysis.Load.OverflowLine));
            series.Add(Series($"Underflow line, {flow}", SeriesStyle.Line, analysis.Load.UnderflowLine));
            series.Add(Series($"State point, {flow}", SeriesStyle.Marker, [analysis.Load.StatePoint]));
        }

        (string id, string title) = view.Name("solids-flux", "Solids flux and state point", tank);
        string?[] caption =
        [
            "A tank is within its capacity where the state point, and the underflow line to the right of it, lie under the gravity flux curve.",
            .. cases.Select(one => Outcome(one.Flow, one.Analysis)),
            cases is [(_, { Load.SafetyFactor: > 1 }), ..] ? "That counts the safety factor, which the lines are drawn without." : null,
            cases is [(_, { Load.TakesFlowAsMixedLiquor: true }), ..] ? "The flow is taken as the mixed-liquor flow." : null,
            view.Design[SludgeFields.Svi] is null ? null : "The curve is an estimate from the sludge volume index.",
        ];
        return new(id, title, Concentration, new("Solids flux", Measures.SolidsLoading), series, string.Join(' ', caption.OfType<string>()));
    }

    private static string Outcome(string flow, FluxAnalysis analysis) => $"At {flow} " + analysis switch
    {
        { IsOverloaded: null } => "the data do not reach far enough to tell.",
        { IsOverloaded: false } => "this one is.",
        { FailsClarification: true, FailsThickening: true } => "this one is overloaded in clarification and in thickening.",
        _ => $"this one is overloaded in {(analysis.FailsClarification == true ? "clarification" : "thickening")}.",
    };

    private static Plot BatchTests(SludgeSettling sludge, PlotView view) => new(
        "batch-tests",
        "Batch settling tests",
        Concentration,
        new("Zone settling velocity", LabMeasures.ZoneVelocity, Logarithmic: true),
        [
            new("Velocity used", SeriesStyle.Line, [.. sludge.Tests.Select(test => (test.Concentration, sludge.VelocityAt(test.Concentration).Value)).Distinct()]),
            new("Batch tests", SeriesStyle.Points, [.. sludge.Tests.Select(test => (test.Concentration, test.Velocity))]),
            new("Vesilind fit", SeriesStyle.Dashed, [.. new[] { sludge.Concentrations.Lowest, sludge.Concentrations.Highest }.Select(x => (x, sludge.Constants.V0 * Math.Exp(-sludge.Constants.K * x)))]),
        ],
        $"The fit has v0 {NumberText.Format(sludge.Constants.V0, LabMeasures.ZoneVelocity.In(view.Design.Units), 3)} and k {NumberText.Format(sludge.Constants.K, LabMeasures.Hindrance.Json, 3)}. It is for comparison: no result rests on it.");
}

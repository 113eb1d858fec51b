using RulesSedimentation.Designs;
using RulesSedimentation.Physics;
using RulesSedimentation.Quantities;
using static RulesSedimentation.Facts.PlotView;

namespace RulesSedimentation.Facts;

/// <summary>Removal against loading, over the range that the data cover, with the design's own points on it.</summary>
internal static class RemovalPlots
{
    /// <summary>How far a curve runs on either side of the velocities that shape it.</summary>
    private const double Margin = 10;

    private static readonly PlotAxis Share = new("Removal", Measures.Percent);

    private static readonly (Mixing Mixing, string Name)[] Mixings = [(Mixing.None, "No mixing"), (Mixing.Transverse, "Transverse mixing"), (Mixing.Thorough, "Thorough mixing")];

    public static IEnumerable<Plot> Of(PlotView view)
    {
        if (view.At(0, null, e => !RemovalFacts.IsSettlingTank(e)))
        {
            return [];
        }

        if (view.At(0, null, e => SettlingTests.Find<FlocculentTest>(e, SettlingTests.OfFlocculent)) is { } test)
        {
            return view.Tanks.Select(tank => Flocculent(view, test, tank)).OfType<Plot>();
        }

        PlotSeries[] curves = [.. DiscreteCurves(view)];
        string loading = view.At(0, null, SettlerFacts.HasSettler) ? "Capture velocity" : "Overflow rate";
        return curves.Length == 0 ? [] :
        [
            new("removal", $"Removal against {loading.ToLowerInvariant()}", new(loading, Measures.SurfaceLoading, Logarithmic: true), Share,
                [.. curves, .. view.Markers(RemovalFacts.CriticalVelocity, RemovalFacts.Ideal, view.Tanks)], "The design's points are those with no mixing."),
        ];
    }

    private static IEnumerable<PlotSeries> DiscreteCurves(PlotView view)
    {
        if (view.At(0, null, e => SettlingTests.Find<ColumnTest>(e, SettlingTests.OfColumn)) is { } column)
        {
            IEnumerable<double> rates = LogSteps(column.Curve.Range.Lowest, column.Curve.Range.Highest).Concat(column.Curve.Points.Select(point => point.X)).Order();
            return [new("No mixing", SeriesStyle.Line, [.. rates.Select(rate => (rate, column.Curve.At(rate)))]), Series("Samples", SeriesStyle.Points, column.Curve.Points)];
        }

        if (view.At(0, null, e => SettlingTests.Find<VelocityDistribution>(e, SettlingTests.OfSizes)) is { Points: [{ X: > 0 } finest, .., var coarsest] } sizes)
        {
            IEnumerable<double> rates = LogSteps(finest.X / Margin, coarsest.X * Margin).Append(finest.X).Append(coarsest.X).Order();
            return ByMixing([.. rates.Select(sizes.RemovalAt).Where(removal => removal.IsKnown).Select(removal => (removal.Value.CriticalVelocity, removal.Value.Overall))]);
        }

        return SettlingFields.KindOf(view.Design) == SettlingTest.None && view.Value(ParticleFacts.SettlingVelocity) is > 0 and double velocity
            ? ByMixing([.. LogSteps(velocity / Margin, velocity * Margin).Select(rate => (rate, Removal.Of(velocity, rate)))])
            : [];
    }

    private static IEnumerable<PlotSeries> ByMixing((double Rate, Removal Removal)[] points) =>
        Mixings.Select(kind => new PlotSeries(kind.Name, SeriesStyle.Line, [.. points.Select(point => (point.Rate, point.Removal.Under(kind.Mixing)))]));

    private static Plot? Flocculent(PlotView view, FlocculentTest test, int tank)
    {
        if (view.Value(TankFields.Depth, tank) is not { } depth || test.History(Math.Min(depth, test.Depths.Highest)) is not [_, ..] history)
        {
            return null;
        }

        SeriesStyle style = history.Count > 1 ? SeriesStyle.Line : SeriesStyle.Points;
        List<PlotSeries> series = [new("Still column", style, [.. history.Reverse().Select(column => (column.OverflowRate, column.Removal))])];
        if ((view.Value(SettlingFields.OverflowFactor), view.Value(SettlingFields.DetentionFactor)) is ({ } overflow, { } detention) && ScaleUp.From(overflow, detention).Value is { } scaleUp)
        {
            series.Add(new("Tank, scaled up", style, [.. history.Reverse().Select(column => (scaleUp.Fall(column.Depth, depth) / column.Time, column.Removal))]));
        }

        (string id, string title) = view.Name("removal", "Removal against overflow rate", tank);
        return new(id, title, new("Overflow rate", Measures.SurfaceLoading, Logarithmic: true), Share, [.. series, .. view.Markers(HydraulicFacts.OverflowRate, RemovalFacts.Ideal, [tank])]);
    }
}

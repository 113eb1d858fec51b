using RulesSedimentation.Designs;
using RulesSedimentation.Physics;
using RulesSedimentation.Quantities;
using static RulesSedimentation.Facts.PlotView;

namespace RulesSedimentation.Facts;

/// <summary>The curves of primary removal and of flotation, for a design that gives its influent.</summary>
internal static class ProcessPlots
{
    private const double UsualDetention = 4 * Factors.Hour;

    public static IEnumerable<Plot> Of(PlotView view) => new[] { Primary(view), AirToSolids(view) }.OfType<Plot>();

    private static Plot? Primary(PlotView view)
    {
        if (view.Design.Choice(StageFields.Service) != "primary" || (view.Design[StageFields.Bod] ?? view.Design[StageFields.Tss]) is null)
        {
            return null;
        }

        PlotSeries[] markers =
        [
            .. view.Markers(HydraulicFacts.DetentionTime, PrimaryFacts.TssRemoval, view.Tanks)
                .Zip(view.Markers(HydraulicFacts.DetentionTime, PrimaryFacts.BodRemoval, view.Tanks), (tss, bod) => tss with { Points = [.. tss.Points, .. bod.Points] }),
        ];
        double longest = markers.Select(marker => 1.1 * marker.Points[0].X).Append(UsualDetention).Max();
        PlotSeries Curve(string name, PrimaryRemoval curve) => new(name, SeriesStyle.Line, [.. Steps(0, longest).Select(time => (time, curve.At(time)))]);
        return new("primary-removal", "Primary removal", new("Detention time", Measures.Time), new("Removal", Measures.Percent),
            [Curve("TSS", PrimaryRemoval.Tss), Curve("BOD", PrimaryRemoval.Bod), .. markers], "Typical curves for raw sewage, not tests of this one.");
    }

    private static Plot? AirToSolids(PlotView view)
    {
        if ((view.Value(FlotationFields.AirSolubility), view.Value(FlotationFields.SaturationFraction), view.Value(StageFields.Tss)) is not ({ } solubility, { } saturation, { } solids)
            || view.Design.TankGroups == 0 || !view.At(0, null, FlowFacts.IsFlotation))
        {
            return null;
        }

        var flotation = new Flotation(solubility, saturation, solids);
        double highest = 1.5 * Math.Max(view.Value(FlotationFields.Pressure) ?? 0, 2 * flotation.ReleasePressure);
        double? recycle = view.Value(FlotationFields.Recycle);

        // Feed and recycle divide alike, so every tank has the stage's ratio, and without a recycle every flow does.
        IEnumerable<PlotSeries> lines =
            from flow in recycle is null ? [FlowFields.Average] : view.Cases
            let ratio = recycle / view.Value(flow)
            select new PlotSeries(recycle is null ? "Whole flow pressurised" : $"Recycle, {Lower(flow)}", SeriesStyle.Line,
                [.. new[] { Flotation.Atmosphere, flotation.ReleasePressure, highest }.Select(pressure => (pressure, flotation.AirToSolids(pressure, ratio)))]);
        return new("air-to-solids", "Air to solids against pressure", new("Absolute pressure", Measures.Pressure), new("Air to solids", Measures.Number),
            [.. lines, .. view.Markers(FlotationFields.Pressure, FlotationFacts.AirToSolids, view.Tanks)]);
    }
}

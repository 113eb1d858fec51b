namespace RulesSedimentation.Facts;

/// <summary>The curves behind a design's facts.</summary>
internal static class Plots
{
    /// <summary>For all tank groups; empty for a design without settling data.</summary>
    public static IReadOnlyList<Plot> Of(Evaluation evaluation)
    {
        var view = new PlotView(evaluation);
        Plot[] plots = [.. FluxPlots.Of(view), .. TestPlots.Of(view), .. RemovalPlots.Of(view), .. ProcessPlots.Of(view)];
        return [.. plots.Select(Drawable).Where(plot => plot.Series.Count > 0)];
    }

    private static Plot Drawable(Plot plot)
    {
        static bool Fits(double value, PlotAxis axis) => double.IsFinite(value) && (value > 0 || !axis.Logarithmic);

        IEnumerable<PlotSeries> series = plot.Series.Select(one => one with { Points = [.. one.Points.Where(point => Fits(point.X, plot.X) && Fits(point.Y, plot.Y))] });
        return plot with { Series = [.. series.Where(one => one.Points.Count > 0)] };
    }
}

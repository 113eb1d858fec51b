using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Reports;

/// <summary>Draws a plot. Series differ in dash or symbol as well as colour.</summary>
internal static class PlotFigure
{
    private const double TickSize = 11;

    private static readonly Box Frame = new(66, 10, 380, 230);
    private static readonly Pen GridLine = new("#dde2e7", 0.7);
    private static readonly string[] Colours = ["#0b4f7c", "#a3271c", "#1d6b37", "#7a5500", "#5b3a8c", Pen.Ink];

    public static Figure Of(Plot plot, UnitSystem units)
    {
        var canvas = new Canvas();
        var legend = new Legend(canvas);
        (double X, double Y)[] all = [.. plot.Series.SelectMany(series => series.Points)];
        var x = new Axis(plot.X, units, all.Select(point => point.X), Frame.Left, Frame.Right);
        var y = new Axis(plot.Y, units, all.Select(point => point.Y), Frame.Bottom, Frame.Top);
        DrawAxes(canvas, x, y);

        (PlotSeries Series, SeriesLook Look)[] drawn = [.. plot.Series.Select((series, index) =>
            (series, new SeriesLook(series.Style, Colours[index % Colours.Length], plot.Series.Take(index).Count(earlier => earlier.Style == series.Style))))];
        foreach ((PlotSeries series, SeriesLook look) in drawn.OrderBy(one => one.Look.Layer))
        {
            look.Draw(canvas, series.Points.Select(point => (x.At(point.X), y.At(point.Y))));
        }

        foreach ((PlotSeries series, SeriesLook look) in drawn)
        {
            legend.Add(series.Name, sample => look.DrawSample(canvas, sample));
        }

        double bottom = legend.Draw(Frame.Right + 18, Frame.Top);
        return new(plot.Title, canvas.ToSvg(plot.Title, Math.Max(bottom, Frame.Bottom + 42)), plot.Caption);
    }

    private static void DrawAxes(Canvas canvas, Axis x, Axis y)
    {
        canvas.Strokes(GridLine, x.Ticks.Select(x.AtTick).Select(at => (at, Frame.Top, at, Frame.Bottom)));
        canvas.Strokes(GridLine, y.Ticks.Select(y.AtTick).Select(at => (Frame.Left, at, Frame.Right, at)));
        canvas.Rect(Pen.Thin, Frame);
        foreach (double tick in x.Ticks)
        {
            canvas.Text(Axis.Label(tick), x.AtTick(tick), Frame.Bottom + 17, Anchor.Middle, TickSize, Pen.Grey);
        }

        foreach (double tick in y.Ticks)
        {
            canvas.Text(Axis.Label(tick), Frame.Left - 6, y.AtTick(tick) + 4, Anchor.End, TickSize, Pen.Grey);
        }

        canvas.Text(x.Title, Frame.CentreX, Frame.Bottom + 35, Anchor.Middle);
        canvas.Text(y.Title, 12, Frame.CentreY, Anchor.Middle, upright: true);
    }
}

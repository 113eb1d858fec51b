using RulesSedimentation.Facts;

namespace RulesSedimentation.Reports;

/// <summary>How one series of a plot is drawn.</summary>
/// <param name="Style">Its style.</param>
/// <param name="Colour">Its colour.</param>
/// <param name="Alike">How many earlier series have its style. After the first, a line carries a symbol, to tell it apart without colour.</param>
internal sealed record SeriesLook(SeriesStyle Style, string Colour, int Alike)
{
    /// <summary>Regular polygons by their corners and turn; no corners is a circle.</summary>
    private static readonly (int Corners, double Turn)[] Symbols = [(0, 0), (4, 0.25), (3, 0), (4, 0), (3, 1), (3, 0.5), (3, 1.5)];

    private bool IsLine => Style is SeriesStyle.Line or SeriesStyle.Dashed;

    private Pen Stroke => new(Colour, Style == SeriesStyle.Line ? 1.8 : 1.3, Style == SeriesStyle.Dashed ? "6 3" : null);

    public void Draw(Canvas canvas, (double X, double Y)[] points)
    {
        if (IsLine)
        {
            canvas.Line(Stroke, points);
        }

        foreach ((double x, double y) in !IsLine ? points : Alike == 0 ? [] : [Along(points, 0.3), Along(points, 0.7)])
        {
            DrawSymbol(canvas, x, y);
        }
    }

    public void DrawSample(Canvas canvas, Box box)
    {
        if (IsLine)
        {
            canvas.Line(Stroke, (box.Left, box.CentreY), (box.Right, box.CentreY));
        }

        if (!IsLine || Alike > 0)
        {
            DrawSymbol(canvas, box.CentreX, box.CentreY);
        }
    }

    private static (double X, double Y) Along((double X, double Y)[] points, double share)
    {
        double position = (points.Length - 1) * share;
        ((double X, double Y) from, (double X, double Y) to) = (points[(int)position], points[(int)Math.Ceiling(position)]);
        return (double.Lerp(from.X, to.X, position % 1), double.Lerp(from.Y, to.Y, position % 1));
    }

    private void DrawSymbol(Canvas canvas, double x, double y)
    {
        // Lines start at the square, so that only readings and results are circles.
        (int corners, double turn) = Symbols[Alike % Symbols.Length];
        double radius = Style == SeriesStyle.Marker ? 5 : 3;
        bool filled = Style == SeriesStyle.Marker || IsLine != Alike / Symbols.Length % 2 > 0;
        Pen pen = new(Style == SeriesStyle.Marker ? "#fff" : Colour, 1.1, Fill: filled ? Colour : "#fff");
        if (corners == 0)
        {
            canvas.Circle(pen, x, y, radius);
            return;
        }

        canvas.Polygon(pen, Enumerable.Range(0, corners).Select(corner => double.SinCosPi(turn + (2.0 * corner / corners)))
            .Select(way => (x + (1.3 * radius * way.SinPi), y - (1.3 * radius * way.CosPi))));
    }
}

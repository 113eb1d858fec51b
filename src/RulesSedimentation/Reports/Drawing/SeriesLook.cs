using RulesSedimentation.Facts;

namespace RulesSedimentation.Reports;

/// <summary>How one series of a plot is drawn. Only readings and results have symbols, so that no line seems to carry data that it lacks.</summary>
/// <param name="Style">Its style.</param>
/// <param name="Colour">Its colour.</param>
/// <param name="Alike">How many earlier series have its style. This picks the dash or the symbol, which tell series apart without colour.</param>
internal sealed record SeriesLook(SeriesStyle Style, string Colour, int Alike)
{
    private static readonly string?[] LineDashes = [null, "11 2 2 2", "2 2", "14 4", "8 2 2 2 2 2", "2 5", "7 2 7 6"];
    private static readonly string[] ThinDashes = ["5 3", "1.5 3", "9 3 1.5 3", "10 6"];

    /// <summary>Regular polygons by their corners and turn; no corners is a circle.</summary>
    private static readonly (int Corners, double Turn)[] Symbols = [(0, 0), (4, 0.25), (3, 0), (4, 0), (3, 1), (3, 0.5), (3, 1.5)];

    private Pen? Stroke => Style switch
    {
        SeriesStyle.Line => new(Colour, 2, LineDashes[Alike % LineDashes.Length]),
        SeriesStyle.Dashed => new(Colour, 1, ThinDashes[Alike % ThinDashes.Length]),
        _ => null,
    };

    /// <summary>Lines lie lowest, and small readings over the large symbols that would hide them.</summary>
    public int Layer => Style switch { SeriesStyle.Points => 2, SeriesStyle.Marker => 1, _ => 0 };

    public void Draw(Canvas canvas, IEnumerable<(double X, double Y)> points)
    {
        if (Stroke is { } pen)
        {
            canvas.Line(pen, points);
            return;
        }

        foreach ((double x, double y) in points)
        {
            DrawSymbol(canvas, x, y);
        }
    }

    public void DrawSample(Canvas canvas, Box box) => Draw(canvas, Stroke is null ? [(box.CentreX, box.CentreY)] : [(box.Left, box.CentreY), (box.Right, box.CentreY)]);

    private void DrawSymbol(Canvas canvas, double x, double y)
    {
        (int corners, double turn) = Symbols[Alike % Symbols.Length];
        (double radius, Pen pen) = Style == SeriesStyle.Marker ? (5.5, new Pen("#fff", Fill: Colour)) : (3, new Pen(Colour, 1.1, Fill: "#fff"));
        if (corners == 0)
        {
            canvas.Circle(pen, x, y, radius);
            return;
        }

        canvas.Polygon(pen, Enumerable.Range(0, corners).Select(corner => double.SinCosPi(turn + (2.0 * corner / corners)))
            .Select(way => (x + (1.3 * radius * way.SinPi), y - (1.3 * radius * way.CosPi))));
    }
}

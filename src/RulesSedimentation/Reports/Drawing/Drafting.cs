namespace RulesSedimentation.Reports;

/// <summary>A draughtsman's marks. A dimension's text always stands outside what it measures, so it fits however small that is.</summary>
internal static class Drafting
{
    private const double Tick = 3.5;

    /// <summary>A horizontal dimension over a box.</summary>
    public static void DimensionAbove(this Canvas canvas, Box box, string text)
    {
        double y = box.Top - 14;
        canvas.Strokes(Pen.Thin, [(box.Left, y, box.Right, y), (box.Left, y - 4, box.Left, box.Top - 4), (box.Right, y - 4, box.Right, box.Top - 4)]);
        canvas.Strokes(Pen.Baffle, [TickAt(box.Left, y), TickAt(box.Right, y)]);
        canvas.Text(text, box.CentreX, y - 6, Anchor.Middle);
    }

    /// <summary>A vertical dimension beside a box, with its name over its value.</summary>
    public static void DimensionBeside(this Canvas canvas, Box box, string name, string value, bool left = false)
    {
        (double edge, int outward, Anchor anchor) = left ? (box.Left, -1, Anchor.End) : (box.Right, 1, Anchor.Start);
        double x = edge + (14 * outward);
        canvas.Strokes(Pen.Thin, [(x, box.Top, x, box.Bottom), (edge + (4 * outward), box.Top, x + (4 * outward), box.Top), (edge + (4 * outward), box.Bottom, x + (4 * outward), box.Bottom)]);
        canvas.Strokes(Pen.Baffle, [TickAt(x, box.Top), TickAt(x, box.Bottom)]);
        canvas.Text(name, x + (8 * outward), box.CentreY - 3, anchor, Legend.FontSize, Pen.Grey);
        canvas.Text(value, x + (8 * outward), box.CentreY + 11, anchor);
    }

    /// <summary>An arrow that points right and ends at the given point.</summary>
    public static void FlowArrow(this Canvas canvas, double x, double y)
    {
        canvas.Line(Pen.Surface, (x - 38, y), (x - 6, y));
        canvas.Polygon(Pen.Solid with { Fill = Pen.Surface.Stroke }, (x, y), (x - 9, y - 4), (x - 9, y + 4));
        canvas.Text("Flow", x - 38, y - 7, size: Legend.FontSize, colour: Pen.Grey);
    }

    /// <summary>The gap that says a length is not drawn in full.</summary>
    public static void Break(this Canvas canvas, Box box)
    {
        (double x, double y) = (box.CentreX, box.CentreY);
        (double X, double Y)[] Edge(double at) => [(at, box.Top - 5), (at, y - 6), (at - 4, y - 2), (at + 4, y + 2), (at, y + 6), (at, box.Bottom + 5)];
        canvas.Polygon(Pen.Paper, [.. Edge(x - 5), .. Edge(x + 5).Reverse()]);
        canvas.Line(Pen.Baffle, Edge(x - 5));
        canvas.Line(Pen.Baffle, Edge(x + 5));
    }

    private static (double, double, double, double) TickAt(double x, double y) => (x - Tick, y + Tick, x + Tick, y - Tick);
}

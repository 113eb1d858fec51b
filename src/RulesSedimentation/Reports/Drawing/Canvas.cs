using System.Globalization;
using System.Text;
using System.Xml.Linq;

namespace RulesSedimentation.Reports;

internal enum Anchor { Start, Middle, End }

/// <summary>A rectangle on a canvas.</summary>
internal readonly record struct Box(double Left, double Top, double Width, double Height)
{
    public double Right => Left + Width;

    public double Bottom => Top + Height;

    public double CentreX => Left + (Width / 2);

    public double CentreY => Top + (Height / 2);

    public Box Inset(double by) => new(Left + by, Top + by, Math.Max(0, Width - (2 * by)), Math.Max(0, Height - (2 * by)));
}

/// <summary>An SVG picture. It uses presentation attributes and no ids, so any number can stand in a page with a strict content policy.</summary>
internal sealed class Canvas(double width = Canvas.PageWidth)
{
    /// <summary>In CSS pixels, which is the 180 mm that both A4 and Letter leave between margins.</summary>
    public const double PageWidth = 680;

    public const double FontSize = 12;

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    private readonly List<XElement> shapes = [];

    /// <summary>A generous guess, since the reader's font is not known.</summary>
    public static double WidthOf(string text, double size = FontSize) => TextPage.Columns(text) * size * 0.56;

    // Rounded twice, so that the last bits of a sine cannot tip a coordinate that lies on a half.
    public static string Number(double value) => (Math.Round(Math.Round(value, 6), 1) + 0.0).ToString("0.#", CultureInfo.InvariantCulture);

    public void Line(Pen pen, params IEnumerable<(double X, double Y)> points) => Add("polyline", pen, new XAttribute("points", Points(points)));

    public void Polygon(Pen pen, params IEnumerable<(double X, double Y)> points) => Add("polygon", pen, new XAttribute("points", Points(points)));

    /// <summary>Many separate strokes as one element.</summary>
    public void Strokes(Pen pen, IEnumerable<(double X1, double Y1, double X2, double Y2)> strokes)
    {
        if (string.Concat(strokes.Select(stroke => $"M{Points([(stroke.X1, stroke.Y1), (stroke.X2, stroke.Y2)])}")) is { Length: > 0 } path)
        {
            Add("path", pen, new XAttribute("d", path));
        }
    }

    public void Rect(Pen pen, Box box) => Add("rect", pen, At("x", box.Left), At("y", box.Top), At("width", box.Width), At("height", box.Height));

    public void Circle(Pen pen, double x, double y, double radius) => Add("circle", pen, At("cx", x), At("cy", y), At("r", radius));

    public void Outline(Pen pen, Box box, bool round)
    {
        if (round)
        {
            Circle(pen, box.CentreX, box.CentreY, box.Width / 2);
        }
        else
        {
            Rect(pen, box);
        }
    }

    /// <summary>Parallel lines that rise to the right by <paramref name="rise"/> for each step across, cut off at the box.</summary>
    public void Hatch(Pen pen, Box box, double spacing, double rise = 1)
    {
        double run = Math.Min(box.Height / rise, 10 * PageWidth);
        int count = box.Height > 0 && box.Width > 0 ? (int)((box.Width + run) / spacing) : 0;
        Strokes(pen, Enumerable.Range(1, count).Select(line =>
        {
            double foot = box.Left - run + (line * spacing);
            (double from, double to) = (Math.Max(foot, box.Left), Math.Min(foot + run, box.Right));
            return (from, box.Bottom - ((from - foot) / run * box.Height), to, box.Bottom - ((to - foot) / run * box.Height));
        }));
    }

    /// <summary>Text on the baseline <paramref name="y"/>; <paramref name="upright"/> turns it to read up the page.</summary>
    public void Text(string text, double x, double y, Anchor anchor = Anchor.Start, double size = FontSize, string colour = Pen.Ink, bool upright = false) =>
        shapes.Add(new(
            Svg + "text",
            At("x", x),
            At("y", y),
            anchor == Anchor.Start ? null : new XAttribute("text-anchor", anchor == Anchor.End ? "end" : "middle"),
            At("font-size", size),
            new XAttribute("fill", colour),
            upright ? new XAttribute("transform", $"rotate(-90 {Number(x)} {Number(y)})") : null,
            Legal(text)));

    public string ToSvg(string title, double height) => new XElement(
        Svg + "svg",
        new XAttribute("role", "img"),
        new XAttribute("viewBox", $"0 0 {Number(width)} {Number(height)}"),
        At("width", width),
        At("height", height),
        new XAttribute("font-family", "Arial, Helvetica, sans-serif"),
        new XElement(Svg + "title", Legal(title)),
        new XElement(Svg + "rect", At("width", width), At("height", height), Pen.Paper.Attributes()),
        shapes).ToString(SaveOptions.DisableFormatting);

    private static XAttribute At(string name, double value) => new(name, Number(value));

    private static string Points(IEnumerable<(double X, double Y)> points) => string.Join(' ', points.Select(point => $"{Number(point.X)},{Number(point.Y)}"));

    /// <summary>XML cannot hold half a surrogate pair or the last two code points of the basic plane.</summary>
    private static string Legal(string text) =>
        string.Concat(TextPage.Safe(text).EnumerateRunes().Select(rune => rune.Value is 0xFFFE or 0xFFFF ? Rune.ReplacementChar : rune));

    private void Add(string name, Pen pen, params XAttribute[] geometry) => shapes.Add(new(Svg + name, geometry, pen.Attributes()));
}

using System.Xml.Linq;

namespace RulesSedimentation.Reports;

/// <summary>How a shape is stroked and filled. Pens differ in weight or dash as well as colour, so that they survive a photocopier.</summary>
internal sealed record Pen(string Stroke, double Width = 1, string? Dash = null, string Fill = "none")
{
    public const string Ink = "#1c2733";
    public const string Grey = "#566270";

    public static readonly Pen Wall = new(Ink, 2.4);
    public static readonly Pen Water = new("none", Fill: "#dcecf7");
    public static readonly Pen Surface = new("#1f5f8b", 1.2);
    public static readonly Pen Thin = new(Grey, 0.7);
    public static readonly Pen Solid = new("none", Fill: Ink);
    public static readonly Pen Paper = new("none", Fill: "#fff");
    public static readonly Pen Baffle = new(Ink, 0.9);
    public static readonly Pen Weir = new("#0b4f7c", 3.2);
    public static readonly Pen WeirSymbol = Weir with { Dash = "5 2.5" };
    public static readonly Pen FeedWell = new(Ink, 1.2, Fill: "#fff");
    public static readonly Pen NotGiven = new(Grey, 1.2, "3 2");
    public static readonly Pen Duty = new(Ink, 1.2, Fill: "#a9cde6");
    public static readonly Pen Standby = new(Ink, 1.2, "3 2", "#fff");

    public IEnumerable<XAttribute> Attributes()
    {
        yield return new("fill", Fill);
        if (Stroke != "none")
        {
            yield return new("stroke", Stroke);
            yield return new("stroke-width", Canvas.Number(Width));
        }

        if (Dash is not null)
        {
            yield return new("stroke-dasharray", Dash);
        }
    }
}

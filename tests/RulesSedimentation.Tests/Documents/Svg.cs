using System.Globalization;
using System.Xml.Linq;
using RulesSedimentation.Reports;

namespace RulesSedimentation.Tests.Documents;

/// <summary>A picture read back as XML.</summary>
internal sealed class Svg(string markup)
{
    public XElement Root { get; } = XElement.Parse(markup);

    public string Words => string.Join(' ', All("text").Select(text => text.Value));

    public static double Number(XElement element, string name) => double.Parse(element.Attribute(name).Value, CultureInfo.InvariantCulture);

    public static (double X, double Y)[] Points(XElement element) =>
        [.. element.Attribute("points").Value.Split(' ').Select(point => point.Split(',').Select(part => double.Parse(part, CultureInfo.InvariantCulture)).ToArray()).Select(pair => (pair[0], pair[1]))];

    public IEnumerable<XElement> All(string name, Pen pen = null) =>
        Root.Elements().Where(element => element.Name.LocalName == name && (pen?.Attributes().All(wanted => element.Attribute(wanted.Name)?.Value == wanted.Value) ?? true));

    public void AssertStandsAlone()
    {
        Assert.NotEmpty(All("title").Single().Value);
        Assert.All(Root.Elements(), element => Assert.Contains(element.Name.LocalName, new[] { "title", "rect", "circle", "path", "polyline", "polygon", "text" }));
        Assert.DoesNotContain(Root.DescendantsAndSelf().Attributes(), attribute =>
            attribute.Name.LocalName is "style" or "id" or "class" or "href" || attribute.Value.Contains("NaN", StringComparison.Ordinal) || attribute.Value.Contains("Infinity", StringComparison.Ordinal));
    }

    /// <summary>Takes every character to be as wide as a digit of Arial.</summary>
    public void AssertLabelsAreClear()
    {
        (string Text, Box Box)[] labels = [.. All("text").Where(text => text.Attribute("transform") is null).Select(text =>
        {
            double size = Number(text, "font-size");
            double width = text.Value.Length * size * 0.556;
            double left = Number(text, "x") - (text.Attribute("text-anchor")?.Value switch { "middle" => width / 2, "end" => width, _ => 0 });
            return (text.Value, new Box(left, Number(text, "y") - (0.75 * size), width, 0.9 * size));
        })];
        foreach ((int index, (string text, Box box)) in labels.Index())
        {
            Assert.True(box.Left >= 0 && box.Top >= 0 && box.Right <= Number(Root, "width") && box.Bottom <= Number(Root, "height"), $"\"{text}\" leaves the picture at {box}.");
            Assert.DoesNotContain(labels[..index], other => other.Box.Left < box.Right && box.Left < other.Box.Right && other.Box.Top < box.Bottom && box.Top < other.Box.Bottom);
        }
    }
}

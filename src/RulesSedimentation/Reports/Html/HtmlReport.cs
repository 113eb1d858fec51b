using RulesSedimentation.Checking;

namespace RulesSedimentation.Reports;

/// <summary>One self-contained page to read, print and sign.</summary>
internal sealed class HtmlReport(Stream stream, ReportOptions options, Overview overview) : DocumentWriter(stream, overview)
{
    /// <summary>Some 20 MB, and thousands of printed pages.</summary>
    public const int MostInFull = 500;

    public static readonly ReportFormat Format = new("html", ".html", ForPeople: true, (stream, options) => new HtmlReport(stream, options, new(MostInFull)));

    protected override void WriteFront(TextWriter writer, Overview overview) => Templates.Render(writer, "front", overview);

    protected override void WriteResult(TextWriter writer, CheckResult result, int number, bool inBatch)
    {
        var view = new ResultView(result, number, options);
        var page = new Page(view, inBatch, Pictures(Drawings.Tanks(result, view.Units)), Pictures(Drawings.Curves(result, view.Units)));
        Templates.Render(writer, "summary", page);
        Templates.Render(writer, "details", page);
    }

    protected override void WriteEnd(TextWriter writer) => Templates.Render(writer, "end", new());

    private static Picture[] Pictures(IEnumerable<Figure> figures) => [.. figures.Select(figure => new Picture(figure.Title, new(figure.Svg), figure.Caption))];

    internal sealed record Picture(string Title, Markup Svg, string? Caption);

    internal sealed record Page(ResultView Result, bool InBatch, IReadOnlyList<Picture> Tanks, IReadOnlyList<Picture> Plots);
}

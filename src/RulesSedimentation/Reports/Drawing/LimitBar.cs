using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Reports;

/// <summary>A value on a bar. The range that meets every limit is plain; outside it, the denser the hatching, the stricter the limit missed.</summary>
internal static class LimitBar
{
    private const double Width = 200;
    private const double Height = 34;
    private const double LabelSize = 10;

    /// <summary>Beyond this ratio of the largest figure to the smallest, a linear bar would hide the smallest.</summary>
    private const double WidestLinear = 40;

    private static readonly Box Track = new(6, 10, Width - 12, 10);

    /// <summary>An undecided finding has no bar: a limit that is not known would look like no limit.</summary>
    public static bool CanDraw(Finding finding) =>
        finding is { Si: not null, Outcome.Bound: not null, Status: not (Status.Unknown or Status.Review or Status.NotApplicable), Detail.AllEnds.Count: > 0 };

    public static string? Of(Finding finding, UnitSystem units)
    {
        if (!CanDraw(finding))
        {
            return null;
        }

        var figures = new Figures(finding, units);
        double value = figures.Unit.FromSi(finding.Si!.Value);
        (Bound Bound, double Limit)[] ends = [.. finding.Detail.AllEnds.Select(end => (end.Bound, Limit: figures.Unit.FromSi(end.Limit))).OrderBy(end => end.Limit)];
        (double least, double most) = (Math.Min(value, ends[0].Limit), Math.Max(value, ends[^1].Limit));
        bool logarithmic = least > 0 && most / least > WidestLinear;
        double room = (most - Math.Min(least, 0)) is > 0 and var extent ? extent / 4 : 1;
        Scale scale = logarithmic ? new(least / 4, most * 4, Track.Left, Track.Right, true) : new(least > 0 ? 0 : least - room, most + room, Track.Left, Track.Right);

        var canvas = new Canvas(Width);
        double[] edges = [Track.Left, .. ends.Select(end => scale[end.Limit]), Track.Right];
        for (int zone = 0; zone <= ends.Length; zone++)
        {
            Level? missed = ends.Where((end, index) => end.Bound.IsLower == index >= zone).Min(end => (Level?)end.Bound.Level);
            DrawZone(canvas, Track with { Left = edges[zone], Width = edges[zone + 1] - edges[zone] }, missed);
        }

        canvas.Rect(Pen.Thin, Track);
        canvas.Strokes(Pen.Baffle, edges[1..^1].Select(x => (x, Track.Top, x, Track.Bottom + 3)));
        DrawLabels(canvas, [.. ends.Select(end => (NumberText.Format(end.Limit), scale[end.Limit])).DistinctBy(label => label.Item1)]);
        double at = scale[value];
        canvas.Line(Pen.Wall, (at, Track.Top - 2), (at, Track.Bottom));
        canvas.Polygon(Pen.Solid, (at, Track.Top), (at - 5, 1), (at + 5, 1));
        if (logarithmic)
        {
            canvas.Text("log scale", at < Track.CentreX ? Track.Right : Track.Left, 8, at < Track.CentreX ? Anchor.End : Anchor.Start, 8, Pen.Grey);
        }

        return canvas.ToSvg($"{FindingWords.Heading(finding)}: {FindingWords.Statement(finding, units)}", Height);
    }

    private static void DrawZone(Canvas canvas, Box zone, Level? missed)
    {
        canvas.Rect(Pen.Paper with { Fill = missed switch { null => "#c3e4cb", Level.Shall => "#fbe3e0", Level.Should => "#fff4d6", _ => "#fff" } }, zone);
        if (missed is Level.Shall or Level.Should)
        {
            canvas.Hatch(new(missed == Level.Shall ? "#a3271c" : "#8a6100", 1), zone, missed == Level.Shall ? 4.5 : 11);
        }
    }

    /// <summary>Each under its tick, or pushed aside as far as its neighbours and the edges need.</summary>
    private static void DrawLabels(Canvas canvas, (string Text, double X)[] labels)
    {
        double[] widths = [.. labels.Select(label => Canvas.WidthOf(label.Text, LabelSize) + 4)];
        double[] lefts = [.. labels.Select((label, i) => label.X - (widths[i] / 2))];
        for (int i = 0; i < labels.Length; i++)
        {
            lefts[i] = Math.Max(lefts[i], i == 0 ? 0 : lefts[i - 1] + widths[i - 1]);
        }

        for (int i = labels.Length - 1; i >= 0; i--)
        {
            lefts[i] = Math.Min(lefts[i], (i == labels.Length - 1 ? Width : lefts[i + 1]) - widths[i]);
        }

        foreach ((int i, (string text, _)) in labels.Index())
        {
            canvas.Text(text, lefts[i] + (widths[i] / 2), Height - 2, Anchor.Middle, LabelSize, Pen.Grey);
        }
    }
}

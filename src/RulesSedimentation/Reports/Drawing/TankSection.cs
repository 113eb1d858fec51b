using RulesSedimentation.Designs;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Reports;

/// <summary>One tank cut along its length or through its centre.</summary>
internal sealed class TankSection
{
    private const double Top = 36;
    private const double MostDown = 170;
    private const double Shallowest = 36;
    private const double UnknownSpan = 200;
    private const double UnknownSpanDepth = 70;
    private const double UnknownFreeboard = 8;
    private const int LongestSlope = 20;

    private static readonly int[] Exaggerations = [1, 2, 5, 10, 20, 50, 100, 1000];

    private readonly Canvas canvas = new();
    private readonly Legend legend;
    private readonly TankSizes sizes;
    private readonly Tank tank;
    private readonly double depth;
    private readonly double fall;
    private readonly int exaggeration;
    private readonly double across;
    private readonly Box water;
    private readonly Box above;

    private TankSection(TankSizes sizes, double depth)
    {
        (this.sizes, tank, this.depth, legend) = (sizes, sizes.Tank, depth, new(canvas));
        fall = tank[TankFields.FloorSlope] * sizes.Span / (sizes.IsRadial ? 2 : 1) ?? 0;
        double height = (tank[TankFields.Freeboard] ?? 0) + depth + fall;
        across = Math.Min(Across(sizes) ?? UnknownSpanDepth / depth, MostDown / height);
        int[] fitting = Array.FindAll(Exaggerations, times => times == 1 || height * across * times <= MostDown);
        exaggeration = fitting.FirstOrDefault(times => depth * across * times >= Shallowest, fitting[^1]);
        above = new(TankPlan.Left, Top, sizes.Span * across ?? UnknownSpan, tank[TankFields.Freeboard] * Down ?? UnknownFreeboard);
        water = above with { Top = above.Bottom, Height = depth * Down };
    }

    private double Down => across * exaggeration;

    private double Lowest => water.Bottom + (fall * Down);

    /// <summary>Null without a depth.</summary>
    public static Figure? Of(TankSizes sizes) => sizes.Tank[TankFields.Depth] is { } depth ? new TankSection(sizes, depth).Draw() : null;

    /// <summary>The plan's scale, so that the two line up, unless that would leave the section too small to read.</summary>
    private static double? Across(TankSizes sizes) => sizes is { Span: { } span, Width: { } width } && TankPlan.ScaleOf(span, width) is var scale && span * scale >= TankPlan.MostAcross / 2
        ? scale
        : TankPlan.MostAcross / sizes.Span;

    private Figure Draw()
    {
        (double X, double Y)[] wetted =
            [(water.Left, water.Top), (water.Left, water.Bottom), (sizes.IsRadial ? water.CentreX : water.Left, Lowest), (water.Right, water.Bottom), (water.Right, water.Top)];
        canvas.Polygon(Pen.Water, wetted);
        DrawSettler();
        DrawFittings();
        canvas.Line(Pen.Wall, wetted);
        canvas.Strokes(tank[TankFields.Freeboard] is null ? Pen.NotGiven : Pen.Wall, [(above.Left, above.Top, above.Left, above.Bottom), (above.Right, above.Top, above.Right, above.Bottom)]);
        double bottom = DrawDimensions();

        string scale = sizes.Span is null ? "Heights are to scale." : exaggeration == 1 ? "To scale." : FormattableString.Invariant($"To scale, with heights exaggerated {exaggeration} times.");
        string? notGiven = TankSizes.NotGiven((sizes.SpanField, sizes.Span), (TankFields.Freeboard, tank[TankFields.Freeboard]), (TankFields.FloorSlope, tank[TankFields.FloorSlope]));
        legend.Note(string.Join(' ', new[] { scale, fall > 0 && !sizes.IsRound ? "The direction of the fall is not given." : null, notGiven }.OfType<string>()));
        string title = sizes.Title(sizes.IsRadial ? "Central section" : "Long section");
        return new(title, canvas.ToSvg(title, legend.Draw(TankPlan.Left, bottom)));
    }

    private double DrawDimensions()
    {
        if (sizes.Span is { } span)
        {
            canvas.DimensionAbove(above, $"{sizes.SpanField.Title} {sizes.Show(sizes.SpanField, span)}");
        }
        else
        {
            canvas.Break(water);
        }

        canvas.DimensionBeside(water, "Water depth", sizes.Show(TankFields.Depth, depth));
        if (tank[TankFields.Freeboard] is { } freeboard)
        {
            canvas.DimensionBeside(above, "Freeboard", sizes.Show(TankFields.Freeboard, freeboard), left: true);
        }

        double bottom = Math.Max(Lowest, water.CentreY + 12) + 8;
        if (tank.Design[TankFields.FloorSlope, tank.Index] is not { } slope)
        {
            return bottom;
        }

        string text = $"Floor slope {(slope.Written.Length <= LongestSlope ? slope.Written : sizes.Show(TankFields.FloorSlope, slope.Number))}"
            + (fall > 0 ? $", a fall of {sizes.Show(TankFields.Depth, NumberText.Round(fall, 4))}" : "");
        canvas.Text(text, Math.Max(water.CentreX, Canvas.WidthOf(text) / 2), bottom + 10, Anchor.Middle);
        return bottom + 18;
    }

    private void DrawFittings()
    {
        double mark = water.Left + (water.Width * 0.15);
        canvas.Line(Pen.Surface, (water.Left, water.Top), (water.Right, water.Top));
        canvas.Polygon(Pen.Surface with { Fill = "#fff" }, (mark, water.Top), (mark - 4, water.Top - 6), (mark + 4, water.Top - 6));
        if (sizes.WeirLength is not null && water.Width > 40)
        {
            double[] crests = sizes.IsRadial ? [water.Left + 7, water.Right - 7] : [water.Right - 7];
            canvas.Strokes(Pen.Weir, crests.Select(x => (x, water.Top, x, water.Top + Math.Min(9, water.Height / 2))));
        }

        if (tank[TankFields.FeedWellDiameter] * across / 2 is { } half && sizes.Span is not null)
        {
            canvas.Strokes(Pen.NotGiven, new[] { water.CentreX - half, water.CentreX + half }.Select(x => (x, water.Top - 3, x, water.CentreY)));
            legend.Add("Feed well; its depth is schematic", Pen.NotGiven);
        }
    }

    private void DrawSettler()
    {
        if (sizes is not { SettlerShare: { } share, SettlerHeight: { } height, SettlerAngle: { } angle, Span: not null })
        {
            if (sizes.HasSettler)
            {
                legend.Note($"{sizes.SettlerKind} not drawn: its extent, height and angle are not all known.");
            }

            return;
        }

        double reach = water.Width * (sizes.IsRound ? (1 - Math.Sqrt(1 - share)) / 2 : share);
        var pack = new Box(water.Right - reach, water.CentreY - (height * Down / 2), reach, height * Down);
        foreach (Box box in sizes.IsRound ? [pack, pack with { Left = water.Left }] : new[] { pack })
        {
            canvas.Rect(Pen.Thin, box);
            canvas.Hatch(Pen.Baffle, box, 7, Math.Tan(angle) * exaggeration);
        }

        string spacing = tank.Design.Number(SettlerFields.Spacing) is { } gap ? $", {sizes.Show(SettlerFields.Spacing, gap)} spacing" : "";
        legend.Add(
            $"Settler at {sizes.Show(SettlerFields.Angle, angle)}, {sizes.Show(SettlerFields.Height, height)} high{spacing}; level and pitch are schematic",
            sample => canvas.Hatch(Pen.Baffle, sample, 5));
    }
}

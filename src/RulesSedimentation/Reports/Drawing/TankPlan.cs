using RulesSedimentation.Designs;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Reports;

/// <summary>One tank of a group from above, to scale.</summary>
internal sealed class TankPlan
{
    public const double Left = 90;
    public const double MostAcross = 480;

    private const double Top = 36;
    private const double MostDown = 170;
    private const double Narrowest = 14;
    private const double KeyBeside = 375;

    private readonly Canvas canvas = new();
    private readonly Legend legend;
    private readonly TankSizes sizes;
    private readonly Tank tank;

    private TankPlan(TankSizes sizes) => (this.sizes, tank, legend) = (sizes, sizes.Tank, new(canvas));

    public static Figure Of(TankSizes sizes) => new TankPlan(sizes).Draw();

    /// <summary>Pixels to the metre at which the whole tank fits.</summary>
    public static double ScaleOf(double span, double width) => Math.Min(MostAcross / span, MostDown / width);

    private Figure Draw()
    {
        Box? outline = sizes is { Span: { } span, Width: { } width } ? DrawTank(span, width) : null;
        if (outline is null)
        {
            DescribeInstead();
        }

        if (tank[TankFields.Depth] is null)
        {
            legend.Note("The side water depth is not given, so there is no section.");
        }

        (double left, double top) = outline is not { } box ? (0, 4) : box.Right + 110 <= KeyBeside ? (KeyBeside, Top) : (Left, box.Bottom + 22);
        double bottom = legend.Draw(left, TankKey.Draw(canvas, tank, left, top));
        return new(sizes.Title("Plan"), canvas.ToSvg(sizes.Title("Plan"), Math.Max(bottom, (outline?.Bottom ?? 0) + 14)));
    }

    private void DescribeInstead()
    {
        (Field Field, double? Value)[] sides = sizes.IsRound ? [(TankFields.Diameter, sizes.Span)] : [(TankFields.Length, sizes.Span), (TankFields.Width, sizes.Width)];
        foreach ((Field field, double? value) in sides.Append((TankFields.Area, tank.Area)).Append((TankFields.WeirLength, sizes.WeirLength)))
        {
            if (value is { } known)
            {
                legend.Note($"{field.Title} {sizes.Show(field, known)}.");
            }
        }

        legend.Note($"{TankSizes.NotGiven(sides)} The outline cannot be drawn.");
    }

    private Box DrawTank(double span, double width)
    {
        double scale = ScaleOf(span, width);
        bool broken = width * scale < Narrowest;
        scale = broken ? 2 * Narrowest / width : scale;
        var box = new Box(Left, Top, Math.Min(span * scale, MostAcross), width * scale);

        canvas.Outline(Pen.Water, box, sizes.IsRound);
        DrawSettler(box, broken);
        DrawLanes(box, width);
        DrawFeedWell(box, scale);
        DrawWeir(box, scale);
        canvas.Outline(Pen.Wall, box, sizes.IsRound);
        canvas.DimensionAbove(box, $"{sizes.SpanField.Title} {sizes.Show(sizes.SpanField, span)}");
        if (!sizes.IsRound)
        {
            canvas.DimensionBeside(box, "Width", sizes.Show(TankFields.Width, width));
        }

        if (tank.Shape == Shape.Rectangular)
        {
            canvas.FlowArrow(box.Left - 6, box.CentreY);
        }

        if (broken)
        {
            canvas.Break(box);
        }

        legend.Note($"One tank, to scale{(broken ? " except that its length is broken" : "")}. Plan area {sizes.Show(TankFields.Area, tank.Area!.Value)}.");
        return box;
    }

    private void DrawSettler(Box box, bool broken)
    {
        if (sizes.SettlerShare is not { } share || broken)
        {
            if (sizes.HasSettler)
            {
                legend.Note($"{sizes.SettlerKind} not drawn: {(sizes.SettlerArea is { } area ? $"it covers {sizes.Show(SettlerFields.Area, area)}" : "its plan area is not known")}.");
            }

            return;
        }

        if (sizes.IsRound)
        {
            (double outer, double inner) = (box.Width / 2, box.Width / 2 * Math.Sqrt(1 - share));
            canvas.Circle(Pen.Thin, box.CentreX, box.CentreY, inner);
            canvas.Strokes(Pen.Thin, Enumerable.Range(0, 72).Select(spoke => double.SinCosPi(spoke / 36.0)).Select(way =>
                (box.CentreX + (inner * way.CosPi), box.CentreY + (inner * way.SinPi), box.CentreX + (outer * way.CosPi), box.CentreY + (outer * way.SinPi))));
        }
        else
        {
            Box covered = box with { Left = box.Right - (box.Width * share), Width = box.Width * share };
            canvas.Rect(Pen.Thin, covered);
            canvas.Hatch(Pen.Thin, covered, 8);
        }

        legend.Add(
            $"{sizes.SettlerKind}, {sizes.Show(SettlerFields.Area, sizes.SettlerArea!.Value)} ({NumberText.Format(share * 100, 2)} % of the plan); position schematic",
            sample => canvas.Hatch(Pen.Thin, sample, 5));
    }

    private void DrawLanes(Box box, double width)
    {
        if (tank[TankFields.Channels] is not ({ } lanes and > 1))
        {
            return;
        }

        string text = $"{NumberText.Format(lanes)} lanes, each {sizes.Show(TankFields.Width, width / lanes)} wide";
        if (box.Height / lanes < 3)
        {
            legend.Note($"{text}: too close to draw.");
            return;
        }

        canvas.Strokes(Pen.Baffle, Enumerable.Range(1, (int)lanes - 1).Select(baffle => box.Top + (box.Height * baffle / lanes)).Select(y => (box.Left, y, box.Right, y)));
        legend.Add($"Baffles: {text}", Pen.Baffle);
    }

    private void DrawFeedWell(Box box, double scale)
    {
        if (tank[TankFields.FeedWellDiameter] is { } diameter)
        {
            canvas.Circle(Pen.FeedWell, box.CentreX, box.CentreY, diameter * scale / 2);
            legend.Add($"Feed well, diameter {sizes.Show(TankFields.FeedWellDiameter, diameter)}", sample => canvas.Circle(Pen.FeedWell, sample.CentreX, sample.CentreY, 5));
        }
    }

    private void DrawWeir(Box box, double scale)
    {
        if (sizes.WeirLength is not { } length)
        {
            legend.Note("The weir length is not given.");
            return;
        }

        Pen pen = sizes.HasPeripheralWeir ? Pen.Weir : Pen.WeirSymbol;
        if (sizes.IsRadial)
        {
            canvas.Outline(pen, box.Inset(5), sizes.IsRound);
        }
        else
        {
            (double x, double half) = (box.Right - Math.Min(6, box.Width / 2), Math.Min(length * scale, box.Height) / 2);
            canvas.Line(pen, (x, box.CentreY - half), (x, box.CentreY + half));
        }

        string crest = $"{sizes.Show(TankFields.WeirLength, length)} of crest";
        legend.Add(sizes.HasPeripheralWeir ? $"Peripheral weir, {crest}" : $"Weir, {crest}; layout schematic", pen);
    }
}

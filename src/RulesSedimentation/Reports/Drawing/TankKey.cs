using RulesSedimentation.Designs;

namespace RulesSedimentation.Reports;

/// <summary>One symbol for each tank of a group. A design does not say how they are laid out on the site, so they stand in a row.</summary>
internal static class TankKey
{
    private const double Size = 16;
    private const double Gap = 5;
    private const int MostRows = 3;

    /// <summary>Returns where the key ends.</summary>
    public static double Draw(Canvas canvas, Tank tank, double left, double top)
    {
        double width = tank.Shape == Shape.Rectangular ? 2 * Size : Size;
        int perRow = (int)((Canvas.PageWidth - left - 2) / (width + Gap));
        int symbols = tank.Count <= perRow * MostRows ? tank.Count : 0;
        for (int i = 0; i < symbols; i++)
        {
            var box = new Box(left + 1 + (i % perRow * (width + Gap)), top + (i / perRow * (Size + Gap)), width, Size);
            canvas.Outline(i < tank.Duty ? Pen.Duty : Pen.Standby, box, tank.Shape == Shape.Circular);
        }

        string text = FormattableString.Invariant($"{tank.Count} {(tank.Count == 1 ? "tank" : "tanks")}")
            + (tank.Standby == 0 ? " on duty" : FormattableString.Invariant($": {tank.Duty} on duty, {tank.Standby} on standby{(symbols > 0 ? " (dashed)" : "")}"));
        double beside = left + (symbols * (width + Gap)) + (symbols > 0 ? 4 : 0);
        bool fits = beside + Canvas.WidthOf(text) <= Canvas.PageWidth;
        double y = fits ? top : top + ((symbols + perRow - 1) / perRow * (Size + Gap));
        canvas.Text(text, fits ? beside : left, y + Canvas.FontSize);
        return y + Size + Gap;
    }
}

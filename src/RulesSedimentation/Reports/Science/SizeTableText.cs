using System.Globalization;
using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Physics;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Reports;

/// <summary>Removal by size class as a table of text.</summary>
internal static class SizeTableText
{
    public static void Write(TextPage page, Design design, IEnumerable<SizeTable> tables, UnitSystem units)
    {
        Unit velocity = LabMeasures.ZoneVelocity.In(units);
        string Speed(double si) => NumberText.Format(velocity.FromSi(si), 3);
        foreach (SizeTable table in tables)
        {
            page.Heading($"Removal by size class, tank {design.Label(table.Tank)}, {table.At.Title.ToLowerInvariant()}");
            Row(page, "Diameter, mm", $"Velocity, {velocity}", "Share %", "Ideal %", "Plug flow %", "Mixed %");
            foreach (SizeClass size in table.Removal.Classes)
            {
                string speeds = size.SlowestVelocity == size.FastestVelocity ? Speed(size.SlowestVelocity) : $"{Speed(size.SlowestVelocity)} to {Speed(size.FastestVelocity)}";
                Row(page, Diameters(size), speeds, size.Share, size.Removal);
            }

            Row(page, "All", "", 1, table.Removal.Overall);
        }
    }

    private static string Diameters(SizeClass size)
    {
        static string Mm(double? si) => NumberText.Format(Measures.ParticleSize.Json.FromSi(si ?? 0));

        return size.FromDiameter is null ? $"under {Mm(size.ToDiameter)}" : size.ToDiameter is null ? $"over {Mm(size.FromDiameter)}" : $"{Mm(size.FromDiameter)} to {Mm(size.ToDiameter)}";
    }

    private static string Percent(double share) => (share * 100).ToString("F1", CultureInfo.InvariantCulture);

    private static void Row(TextPage page, string diameters, string speeds, double share, Removal removal) =>
        Row(page, diameters, speeds, Percent(share), Percent(removal.Ideal), Percent(removal.PlugFlow), Percent(removal.Mixed));

    private static void Row(TextPage page, string diameters, string speeds, string share, string ideal, string plugFlow, string mixed) => page.Row(
    [
        ("", 2, Ink.Plain), (diameters, 19, Ink.Plain), (speeds, 21, Ink.Plain),
        (share.PadLeft(7), 9, Ink.Plain), (ideal.PadLeft(7), 9, Ink.Plain), (plugFlow.PadLeft(11), 13, Ink.Plain), (mixed.PadLeft(7), 7, Ink.Plain),
    ]);
}

using System.Text.Json;
using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Reports;

/// <summary>Curves and removal by size class as JSON, in the units that JSON always carries.</summary>
internal static class CurvesJson
{
    public static void WriteCurves(this Utf8JsonWriter json, IEnumerable<Plot> plots) => json.WriteObjects("curves", plots, plot =>
    {
        json.WriteString("id", plot.Id);
        json.WriteString("title", plot.Title);
        json.WriteIfAny("caption", plot.Caption);
        WriteAxis(json, "x", plot.X);
        WriteAxis(json, "y", plot.Y);
        json.WriteObjects("series", plot.Series, series =>
        {
            json.WriteString("name", series.Name);
            json.WriteString("style", series.Style.ToString().ToLowerInvariant());
            json.WriteObjects("points", series.Points, point =>
            {
                json.WriteIn("x", point.X, plot.X.Measure);
                json.WriteIn("y", point.Y, plot.Y.Measure);
            });
        });
    });

    public static void WriteSizeTables(this Utf8JsonWriter json, Design design, IEnumerable<SizeTable> tables) => json.WriteObjects("removalBySize", tables, table =>
    {
        json.WriteString("tank", design.Label(table.Tank));
        json.WriteString("at", table.At.Key);
        json.WriteObjects("classes", table.Removal.Classes, size =>
        {
            json.WriteIn("fromDiameter", size.FromDiameter, Measures.ParticleSize);
            json.WriteIn("toDiameter", size.ToDiameter, Measures.ParticleSize);
            json.WriteIn("share", size.Share, Measures.Percent);
            json.WriteIn("slowestVelocity", size.SlowestVelocity, Measures.Velocity);
            json.WriteIn("fastestVelocity", size.FastestVelocity, Measures.Velocity);
            json.WriteIn(RemovalFacts.Ideal.Name, size.Removal.Ideal, Measures.Percent);
            json.WriteIn(RemovalFacts.PlugFlow.Name, size.Removal.PlugFlow, Measures.Percent);
            json.WriteIn(RemovalFacts.Mixed.Name, size.Removal.Mixed, Measures.Percent);
        });
    });

    public static void WriteIn(this Utf8JsonWriter json, string name, double? si, Measure measure) => json.WriteIfAny(name, si is { } known ? measure.Json.FromSi(known) : null);

    private static void WriteAxis(Utf8JsonWriter json, string name, PlotAxis axis)
    {
        json.WriteStartObject(name);
        json.WriteString("title", axis.Title);
        json.WriteString("unit", axis.Measure.Json.Symbol);
        json.WriteBoolean("logarithmic", axis.Logarithmic);
        json.WriteBoolean("downward", axis.Downward);
        json.WriteEndObject();
    }
}

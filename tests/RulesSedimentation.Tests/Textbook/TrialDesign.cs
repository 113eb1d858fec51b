using System.Globalization;
using System.Text.Json.Nodes;
using RulesSedimentation.Physics;

namespace RulesSedimentation.Tests.Textbook;

/// <summary>Writes a design in which one fact has a chosen value, by solving that fact's formula for a size or a flow.</summary>
internal static class TrialDesign
{
    private const double G = 9.80665;
    private const double Length = 40;
    private const double Width = 8;
    private const double Diameter = 20;
    private const double Depth = 4;
    private const double Weir = 10;
    private const double Mlss = 3;
    private const double SettlerArea = 30;
    private const double SettlerLength = 1.5;
    private const double Spacing = 0.06;
    private const double Angle = Math.PI / 3;
    private const int Count = 2;

    /// <summary>No two are alike, so a criterion that reads the wrong flow case misses its limit.</summary>
    private static readonly Dictionary<string, double> Peaking = new()
    {
        ["minimum"] = 0.4,
        ["average"] = 1,
        ["maxMonth"] = 1.2,
        ["maxDay"] = 1.5,
        ["peak2Hour"] = 1.8,
        ["peakHour"] = 2.2,
        ["peakInstant"] = 3,
        ["return"] = 0.6,
    };

    /// <param name="row">Says which fact, in which flow case and in what kind of stage.</param>
    /// <param name="value">In the units of <see cref="Bound.Si"/>.</param>
    public static JsonObject With(TableRow row, double value) => row.At is null
        ? Plain(row.Setting).With(Input(row.Fact, value))
        : Plain(row.Setting, Count * TankFlow(row, value) / Peaking[row.At]);

    public static JsonObject Plain(Setting setting, double averageFlow = 0.2)
    {
        JsonObject tank = new() { ["count"] = Count, ["shape"] = setting.Shape, ["depth"] = Text(Depth, "m"), ["weirLength"] = Text(Weir, "m") };
        tank[setting.Shape == "circular" ? "diameter" : "length"] = Text(setting.Shape == "rectangular" ? Length : Diameter, "m");
        AddIf(tank, "width", setting.Shape == "rectangular" ? Text(Width, "m") : null);
        AddIf(tank, "sludgeRemoval", setting.SludgeRemoval);

        JsonObject design = new()
        {
            ["id"] = "trial",
            ["service"] = setting.Service,
            ["type"] = setting.Type,
            ["flow"] = new JsonObject(Peaking.Select(flow => KeyValuePair.Create<string, JsonNode?>(flow.Key, Text(averageFlow * flow.Value, "m3/s")))),
            ["tanks"] = new JsonArray(tank),
            ["sludge"] = new JsonObject { ["mlss"] = Text(Mlss, "kg/m3") },
        };
        AddIf(design, "process", setting.Process);
        AddIf(design, "attributes", setting.Answer is var (name, answer) ? new JsonObject { [name] = answer } : null);
        AddIf(design, "settler", setting.Type != "lamella" ? null : new JsonObject
        {
            ["kind"] = setting.SettlerKind,
            ["angle"] = Text(Angle, "rad"),
            ["spacing"] = Text(Spacing, "m"),
            ["length"] = Text(SettlerLength, "m"),
            ["area"] = Text(SettlerArea, "m2"),
        });
        return design;
    }

    private static double TankFlow(TableRow row, double value)
    {
        // The designs give no temperature or particle, so these hold only if the files assume what the tables say.
        double viscosity = Water.KinematicViscosity(row.Standard == "r-1" ? 10 : 20);
        double Sand(double diameter) => G * (2.65 - 1) * diameter * diameter / (18 * viscosity);
        double area = row.Setting.Shape switch { "rectangular" => Length * Width, "square" => Diameter * Diameter, _ => Math.PI * Diameter * Diameter / 4 };
        double ForRemoval(double a, double b) => area * Depth / (3600 * a * value * 100 / (1 - (b * value * 100)));
        double radius = Width * Depth / (Width + (2 * Depth));
        double openSection = SettlerArea * Math.Sin(Angle);
        return row.Fact switch
        {
            "overflowRate" => value * area,
            "detentionTime" => area * Depth / value,
            "weirLoading" => value * Weir,
            "horizontalVelocity" => value * Width * Depth,
            "reynolds" => value * viscosity / radius * Width * Depth,
            "froude" => Math.Sqrt(value * G * radius) * Width * Depth,
            "influentSolidsLoading" => value * area / Mlss,
            "smallestParticleRemoved" => Sand(value) * area,
            "settlingSafetyFactor" => Sand(1e-4) / value * area,
            "bodRemoval" => ForRemoval(0.018, 0.020),
            "tssRemoval" => ForRemoval(0.0075, 0.014),
            "plateLoading" => value * openSection / Spacing * SettlerLength * Math.Cos(Angle),
            "settlerLoading" => value * SettlerArea,
            "settlerReynolds" => value * viscosity / (Spacing / 2) * openSection,
            "settlerFroude" => Math.Sqrt(value * G * Spacing / 2) * openSection,
            _ => throw new InvalidOperationException($"No formula for {row.Fact}."),
        };
    }

    private static (string Path, JsonNode? Value) Input(string fact, double value) => fact switch
    {
        "tankCount" => ("tank.count", (int)value),
        "lengthToDepth" => ("tank.length", Text(value * Depth, "m")),
        "lengthToWidth" => ("tank.length", Text(value * Width, "m")),
        "widthToDepth" => ("tank.width", Text(value * Depth, "m")),
        "floorSlope" => ("tank." + fact, Text(value * 100, "%")),
        "scraperSpeed" or "scraperReturnSpeed" => ("tank." + fact, Text(value, "m/s")),
        "rotationSpeed" => ("tank." + fact, Text(value * 3600, "rev/h")),
        "settler.angle" => (fact, Text(value, "deg")),
        "settler.spacing" or "settler.length" => (fact, Text(value, "m")),
        "sludge.mlss" or "influent.tss" or "influent.grease" => (fact, Text(value, "kg/m3")),
        "clearanceUnderSettler" => ("attributes." + fact, Text(value, "m")),
        _ => ("tank." + fact, Text(value, "m")),
    };

    private static void AddIf(JsonObject owner, string key, JsonNode? value)
    {
        if (value is not null)
        {
            owner[key] = value;
        }
    }

    private static string Text(double number, string unit) => string.Create(CultureInfo.InvariantCulture, $"{number:R} {unit}");
}

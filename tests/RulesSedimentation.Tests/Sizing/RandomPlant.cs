using System.Globalization;
using System.Text.Json.Nodes;
using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Inputs;

namespace RulesSedimentation.Tests.Sizing;

/// <summary>Seeded designs that a standard covers, in both systems of units and in each way that a size can be written.</summary>
internal sealed class RandomPlant(Checker checker, int seed)
{
    private static readonly (string Service, double OverflowRate)[] Services =
        [("presedimentation", 280), ("clarification", 40), ("softening", 40), ("primary", 40), ("secondary", 22)];

    private readonly Random random = new(seed);
    private bool us;

    /// <summary>More rounds for a longer hunt: set SEDCHECK_ROUNDS to a multiplier.</summary>
    public static int Rounds(int usual) => usual * int.Parse(Environment.GetEnvironmentVariable("SEDCHECK_ROUNDS") ?? "1", CultureInfo.InvariantCulture);

    /// <summary>Valid designs in the standard's scope.</summary>
    public IEnumerable<JsonObject> Take(int count) => Enumerable.Range(0, count * 200).Select(_ => Draw())
        .Where(design => DesignFile.Parse(design.ToJsonString()).Single().Value is { } read && checker.Check(read).Findings.Any(finding => finding is { Clause: not null, Status: not Status.NotApplicable }))
        .Take(count);

    /// <summary>The design with its sizes taken out, and at random its count and its shape.</summary>
    public JsonObject Opened(JsonObject design)
    {
        var tank = (JsonObject)design["tanks"][0];
        string[] kept = [.. new[] { "count", "shape", "sludgeRemoval" }.Where(key => tank.ContainsKey(key) && Sometimes(0.5))];
        design["tanks"] = new JsonArray(new JsonObject(kept.Select(key => KeyValuePair.Create(key, tank[key].DeepClone()))));
        (design["settler"] as JsonObject)?.Remove("area");
        return design;
    }

    private bool Sometimes(double share) => random.NextDouble() < share;

    private double Between(double least, double most) => least * Math.Pow(most / least, random.NextDouble());

    private T OneOf<T>(params T[] choices) => choices[random.Next(choices.Length)];

    private static string Amount(double value, string unit, int decimals = 2) => string.Create(CultureInfo.InvariantCulture, $"{Math.Round(value, decimals)} {unit}");

    private string Length(double metres) => us ? Amount(metres / 0.3048, "ft", 1) : Amount(metres, "m");

    private JsonObject Draw()
    {
        us = Sometimes(0.35);
        (string service, double rate) = OneOf(Services);
        (int count, double area, bool plates) = (random.Next(1, 6), Between(30, 900), Sometimes(0.12));
        double flow = count * area * rate * Between(0.5, 1.8) * (plates ? 6 : 1);
        var design = new JsonObject
        {
            ["id"] = "random",
            ["service"] = service,
            ["flow"] = new JsonObject
            {
                ["average"] = us ? Amount(flow / 3785.411784, "MGD", 3) : Amount(flow, "m3/d", 0),
                ["maxDay"] = Amount(Between(1.2, 1.7), "x"),
                ["peakHour"] = Amount(flow * Between(1.8, 2.8), "m3/d", 0),
                ["peakInstant"] = "3 x",
            },
            ["temperature"] = Amount(Between(6, 26), "C", 0),
            ["influent"] = new JsonObject { ["tss"] = "220 mg/L", ["grease"] = "50 mg/L" },
            ["tanks"] = Sometimes(0.15) && !plates ? new JsonArray(Tank(count, area, flow / count), Tank(1, area * Between(0.5, 2), flow / count)) : new JsonArray(Tank(count, area, flow / count)),
            ["attributes"] = Answers(),
        };
        if (service == "secondary")
        {
            (design["process"], design["flow"]["return"], design["flow"]["maxReturn"]) = (OneOf("activated-sludge", "activated-sludge", "extended-aeration", "trickling-filter"), "60 %", "100 %");
            design["sludge"] = new JsonObject { ["mlss"] = Amount(plates ? 2500 : Between(2000, 4500), "mg/L", 0), ["vesilind"] = new JsonObject { ["v0"] = "7 m/h", ["k"] = "0.4 L/g" } };
        }

        if (plates)
        {
            design["settler"] = new JsonObject
            {
                ["kind"] = OneOf("plates", "square-tubes"),
                ["angle"] = Amount(Between(40, 65), "deg", 0),
                ["spacing"] = Amount(Between(40, 90), "mm", 0),
                [OneOf("length", "height")] = Length(Between(0.8, 1.8)),
                ["area"] = Amount(area * Between(0.3, 0.9), "m2", 1),
            };
        }

        return design;
    }

    private JsonObject Tank(int count, double area, double flow)
    {
        string shape = OneOf("rectangular", "rectangular", "rectangular", "circular", "circular", "square");
        double ratio = shape == "rectangular" ? Between(2, 9) : 1;
        var tank = new JsonObject { ["count"] = count, ["shape"] = shape, ["depth"] = Length(Between(2, 5.5)), ["sludgeRemoval"] = OneOf("mechanical", "mechanical", "manual") };
        void Maybe(double share, string key, JsonNode value)
        {
            if (Sometimes(share))
            {
                tank[key] = value;
            }
        }

        Maybe(1, shape == "circular" ? "diameter" : "length", Length(Math.Sqrt(area * (shape == "circular" ? 4 / Math.PI : ratio))));
        Maybe(shape switch { "rectangular" => 1, "square" => 0.5, _ => 0 }, "width", Length(Math.Sqrt(area / ratio)));
        Maybe(0.15, "area", Amount(area, "m2", 1));
        Maybe(shape == "rectangular" ? 0 : 0.5, "weir", "peripheral");
        Maybe(tank.ContainsKey("weir") ? 0 : 0.95, "weirLength", Length(flow / Between(100, 600)));
        Maybe(count > 2 ? 0.2 : 0, "standby", 1);
        Maybe(0.4, "freeboard", Length(Between(0.2, 0.7)));
        Maybe(0.3, "floorSlope", OneOf("1:12", "1 %", "1:500", "5 deg"));
        return tank;
    }

    /// <summary>Most of the answers that pick a row of a table. Features that are simply required are left unanswered.</summary>
    private JsonObject Answers()
    {
        Field[] required = [.. checker.Standard.Criteria.SelectMany(criterion => criterion.Test.Leaves).OfType<FeatureTest>().SelectMany(test => test.Terms).SelectMany(term => term.Inputs())];
        return new(checker.Standard.Attributes.Where(question => question.Kind != FieldKind.Quantity && !required.Contains(question) && Sometimes(0.85))
            .Select(question => KeyValuePair.Create(question.Key, (JsonNode)OneOf(question.Choices))));
    }
}

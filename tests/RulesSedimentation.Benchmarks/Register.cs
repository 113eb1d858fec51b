using System.Globalization;
using RulesSedimentation.Designs;
using RulesSedimentation.Quantities;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Benchmarks;

/// <summary>A made-up register of mixed services, the same for the same seed. Tanks are sized near usual loadings, so every verdict occurs.</summary>
internal static class Register
{
    private static readonly (string Path, string Unit)[] Columns =
    [
        ("id", null), ("service", null), ("process", null), ("shape", null), ("count", null), ("flow.average", "m3/d"), ("flow.maxDay", "m3/d"), ("flow.peakHour", "m3/d"),
        ("flow.return", "m3/d"), ("length", "m"), ("width", "m"), ("diameter", "m"), ("depth", "m"), ("weirLength", "m"), ("freeboard", "m"), ("sludgeRemoval", null),
        ("temperature", "C"), ("sludge.mlss", "mg/L"), ("receivesWasteSludge", null),
    ];

    /// <summary>One entry per tenth of the register: the service, its usual overflow rate in m/d, and how often it is circular.</summary>
    private static readonly (string Service, double OverflowRate, double Circular)[] Mix =
    [
        ("presedimentation", 210, 0), ("clarification", 42, 0.3), ("clarification", 42, 0.3), ("softening", 42, 0.3), ("primary", 38, 0.5),
        ("primary", 38, 0.5), ("primary", 38, 0.5), ("secondary", 19, 0.8), ("secondary", 19, 0.8), ("secondary", 19, 0.8),
    ];

    public static void WriteCsv(string path, int count, int seed = 1) => File.WriteAllLines(
        path,
        Rows(count, seed).Select(cells => string.Join(',', cells)).Prepend(string.Join(',', Columns.Select(column => column.Unit is null ? column.Path : $"{column.Path} ({column.Unit})"))));

    /// <summary>The same designs as <see cref="WriteCsv"/> writes.</summary>
    public static IEnumerable<Design> Designs(int count, int seed = 1) => Rows(count, seed).Select(cells =>
    {
        var at = new Location("register");
        var draft = new DesignDraft(at);
        draft.AddTank(at);
        foreach (((string path, string unit), string cell) in Columns.Zip(cells).Where(pair => pair.Second.Length > 0))
        {
            if (Fields.Find(path) is { } field)
            {
                draft.Read(field, 0, cell, at, DecimalMark.Point, unit is null ? null : UnitParser.Parse(unit, field.Measure).Value);
            }
            else
            {
                draft.Answers.Add(new(path, cell, at));
            }
        }

        return draft.Finish(ReadOptions.Default).ValueOrThrow();
    });

    private static IEnumerable<string[]> Rows(int count, int seed)
    {
        var random = new Random(seed);
        return Enumerable.Range(1, count).Select(number => Row(number, random));
    }

    private static string[] Row(int number, Random random)
    {
        double Between(double least, double most) => least + (random.NextDouble() * (most - least));
        string Unless(bool absent, double value, int decimals) => absent ? "" : Math.Round(value, decimals).ToString(CultureInfo.InvariantCulture);
        bool Sometimes(double share) => random.NextDouble() < share;

        (string service, double usualRate, double circularShare) = Mix[random.Next(Mix.Length)];
        (bool circular, bool secondary) = (Sometimes(circularShare), service == "secondary");
        (int tanks, double area, double ratio) = (random.Next(2, 7), Between(120, 800), Between(3.5, 8));
        double flow = tanks * area * usualRate * Between(0.7, 1.35);
        return
        [
            FormattableString.Invariant($"plant-{number}"), service, !secondary ? "" : Sometimes(0.7) ? "activated-sludge" : Sometimes(0.5) ? "trickling-filter" : "extended-aeration",
            circular ? "circular" : "rectangular", Unless(false, tanks, 0), Unless(false, flow, 0), Unless(Sometimes(0.05), flow * Between(1.2, 1.7), 0),
            Unless(Sometimes(0.05), flow * Between(1.8, 2.6), 0), Unless(!secondary, flow * Between(0.4, 0.9), 0), Unless(circular, Math.Sqrt(area * ratio), 1),
            Unless(circular, Math.Sqrt(area / ratio), 1), Unless(!circular, Math.Sqrt(4 * area / Math.PI), 1), Unless(false, Between(2.9, 4.8), 2),
            Unless(Sometimes(0.05), Math.Min(area, flow / tanks / Between(130, 320)), 0), Unless(Sometimes(0.3), Between(0.3, 0.7), 2), "mechanical",
            Unless(Sometimes(0.3), Between(8, 25), 0), Unless(!secondary, Between(2000, 4500), 0), service != "primary" ? "" : Sometimes(0.2) ? "yes" : "no",
        ];
    }
}

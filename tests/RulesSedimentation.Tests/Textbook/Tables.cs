namespace RulesSedimentation.Tests.Textbook;

/// <summary>Every limit of the textbook tables, typed a second time so that a slip in a criteria file shows.</summary>
internal static class Tables
{
    private const string Average = "average";
    private const string Day = "maxDay";
    private const string Peak = "peakHour";

    private static readonly string[] Water = ["clarification", "softening"];
    private static readonly string[] WaterWorks = ["presedimentation", .. Water];
    private static readonly string[] Wastewater = ["primary", "secondary", "tertiary"];
    private static readonly string[] Shapes = ["rectangular", "square", "circular"];

    public static IReadOnlyList<TableRow> Rows { get; } =
    [
        .. R1(new("presedimentation")),
        .. Water.SelectMany(service => R2(new(service))),
        .. Water.SelectMany(service => R3(new(service, "circular"))),
        .. Shapes.SelectMany(shape => Primary(new("primary", shape))),
        .. PrimaryByShape(new("primary"), new("primary", "circular")),
        .. Shapes.SelectMany(shape => Secondary(new("secondary", shape))),
        .. WaterWorks.Concat(Wastewater).SelectMany(service => Lamella(new(service, Type: "lamella"))),
        .. WaterClarifiers(new("clarification"), new("softening")),
        new("clarifier-loading/overflow-average", new("primary"), "overflowRate", Average, Typical: ">= 2 m/h, <= 6 m/h"),
        new("clarifier-loading/overflow-average", new("secondary"), "overflowRate", Average, Typical: ">= 0.5 m/h, <= 1.5 m/h"),
        .. BasinRanges(new("primary"), new("primary", "circular")),
        .. LaminarFlow(new("clarification"), new("clarification", Type: "lamella")),
    ];

    private static Setting Manual(Setting tank) => tank with { SludgeRemoval = "manual" };

    private static Setting Mechanical(Setting tank) => tank with { SludgeRemoval = "mechanical" };

    private static TableRow[] R1(Setting tank) =>
    [
        new("r-1/tank-count", tank, "tankCount", Shall: ">= 2"),
        new("r-1/depth", Manual(tank), "depth", Shall: ">= 3.5 m", Should: "<= 5 m"),
        new("r-1/depth", Mechanical(tank), "depth", Shall: ">= 3 m", Should: "<= 4 m"),
        new("r-1/length-to-depth", tank, "lengthToDepth", Shall: ">= 6"),
        new("r-1/length-to-width", tank, "lengthToWidth", Shall: ">= 4", Should: "<= 8"),
        new("r-1/overflow-average", tank, "overflowRate", Average, Shall: "<= 400 m3/m2/d", Typical: ">= 200 m3/m2/d"),
        new("r-1/velocity-max-day", tank, "horizontalVelocity", Day, Shall: "<= 0.07 m/s", Should: ">= 0.05 m/s"),
        new("r-1/detention-max-day", tank, "detentionTime", Day, Shall: ">= 6 min", Should: "<= 15 min"),
        new("r-1/particle-max-day", tank, "smallestParticleRemoved", Day, Shall: "<= 0.1 mm"),
        new("r-1/safety-factor-max-day", tank, "settlingSafetyFactor", Day, Should: ">= 1.5", Typical: "<= 2"),
        new("r-1/floor-slope", tank, "floorSlope", Should: ">= 1:100"),
    ];

    private static TableRow[] R2(Setting tank) =>
    [
        new("r-2/tank-count", tank, "tankCount", Shall: ">= 2"),
        new("r-2/depth", tank, "depth", Shall: ">= 3 m", Should: "<= 5 m"),
        new("r-2/length-to-depth", tank, "lengthToDepth", Shall: ">= 15"),
        new("r-2/width-to-depth", tank, "widthToDepth", Should: ">= 3, <= 6"),
        new("r-2/length-to-width", tank, "lengthToWidth", Shall: ">= 4", Typical: ">= 5"),
        new("r-2/overflow-average", tank, "overflowRate", Average, Shall: "<= 2.5 m/h", Typical: ">= 1.25 m/h"),
        new("r-2/velocity-max-day", tank, "horizontalVelocity", Day, Shall: "<= 1.1 m/min", Should: ">= 0.3 m/min"),
        new("r-2/detention-average", tank, "detentionTime", Average, Shall: ">= 1.5 h", Should: "<= 4 h"),
        new("r-2/weir-average", tank, "weirLoading", Average, Shall: "<= 13 m3/m/h", Typical: ">= 9 m3/m/h"),
        new("r-2/reynolds-average", tank, "reynolds", Average, Shall: "< 20000"),
        new("r-2/froude-average", tank, "froude", Average, Shall: "> 1e-5"),
        new("r-2/floor-slope", Manual(tank), "floorSlope", Should: ">= 1:300"),
        new("r-2/floor-slope", Mechanical(tank), "floorSlope", Should: ">= 1:600"),
        new("r-2/scraper-speed", Mechanical(tank), "scraperSpeed", Should: ">= 0.3 m/min, <= 0.9 m/min"),
        new("r-2/scraper-return-speed", Mechanical(tank), "scraperReturnSpeed", Should: ">= 1.5 m/min, <= 3 m/min"),
    ];

    private static TableRow[] R3(Setting tank) =>
    [
        new("r-3/tank-count", tank, "tankCount", Shall: ">= 2"),
        new("r-3/depth", tank, "depth", Shall: ">= 2 m", Should: "<= 6 m"),
        new("r-3/overflow-average", tank, "overflowRate", Average, Shall: "<= 60 m3/m2/d", Typical: ">= 20 m3/m2/d"),
        new("r-3/detention-average", tank, "detentionTime", Average, Shall: ">= 1 h", Should: "<= 3 h"),
        new("r-3/weir-average", tank, "weirLoading", Average, Shall: "<= 350 m3/m/d", Typical: ">= 170 m3/m/d"),
        new("r-3/diameter", tank, "diameter", Should: ">= 3 m, <= 60 m"),
        new("r-3/floor-slope", tank, "floorSlope", Should: ">= 1:16, <= 1:6"),
        new("r-3/rotation-speed", tank, "rotationSpeed", Should: ">= 0.02 rpm, <= 0.05 rpm"),
    ];

    private static TableRow[] Primary(Setting tank)
    {
        Setting plain = tank with { Answer = ("receivesWasteSludge", false) };
        Setting withSludge = tank with { Answer = ("receivesWasteSludge", true) };
        return
        [
            new("pst/tank-count", tank, "tankCount", Should: ">= 2"),
            new("pst/detention-average", tank, "detentionTime", Average, Shall: ">= 1.5 h", Should: "<= 2.5 h"),
            new("pst/overflow-average", plain, "overflowRate", Average, Shall: "<= 50 m3/m2/d", Typical: ">= 30 m3/m2/d"),
            new("pst/overflow-peak", plain, "overflowRate", Peak, Shall: "<= 120 m3/m2/d", Typical: ">= 80 m3/m2/d"),
            new("pst/overflow-average", withSludge, "overflowRate", Average, Shall: "<= 32 m3/m2/d", Typical: ">= 24 m3/m2/d"),
            new("pst/overflow-peak", withSludge, "overflowRate", Peak, Shall: "<= 60 m3/m2/d", Typical: ">= 48 m3/m2/d"),
            new("pst/weir-average", tank, "weirLoading", Average, Shall: "<= 500 m3/m/d", Should: "< 185 m3/m/d", Typical: ">= 125 m3/m/d"),
            new("pst/weir-peak", tank, "weirLoading", Peak, Should: "<= 300 m3/m/d"),
            new("pst/depth", tank, "depth", Shall: ">= 2.15 m", Should: ">= 3 m, <= 4.9 m"),
            new("pst/bod-removal-average", tank, "bodRemoval", Average, Typical: ">= 30 %, <= 40 %"),
            new("pst/tss-removal-average", tank, "tssRemoval", Average, Typical: ">= 50 %, <= 70 %"),
            new("pst/freeboard", tank, "freeboard", Should: ">= 0.3 m"),
        ];
    }

    private static TableRow[] PrimaryByShape(Setting rectangular, Setting circular) =>
    [
        new("pst/scour-peak", rectangular, "horizontalVelocity", Peak, Shall: "< = scourVelocity"),
        new("pst/velocity-average", rectangular, "horizontalVelocity", Average, Should: "<= 0.01 m/s"),
        new("pst/length", rectangular, "length", Should: ">= 15 m, <= 90 m"),
        new("pst/width", rectangular, "width", Should: ">= 3 m, <= 24 m"),
        new("pst/diameter", circular, "diameter", Should: ">= 3 m, <= 60 m"),
        new("pst/floor-slope", rectangular, "floorSlope", Should: ">= 2 %, <= 8 %"),
        new("pst/floor-slope", circular, "floorSlope", Should: ">= 1:16, <= 1:6"),
        new("pst/scraper-speed", rectangular, "scraperSpeed", Should: ">= 0.6 m/min, <= 1.2 m/min"),
        new("pst/rotation-speed", circular, "rotationSpeed", Should: ">= 0.02 rpm, <= 0.05 rpm"),
    ];

    private static TableRow[] Secondary(Setting tank) =>
    [
        .. Secondary(tank with { Process = "trickling-filter" }, (15, 25), (40, 50), (70, 120), 190, ("2.5", "3.5")),
        .. Secondary(tank with { Process = "activated-sludge" }, (15, 25), (40, 50), (70, 140), 210, ("3.5", "4.5")),
        .. Secondary(tank with { Process = "extended-aeration" }, (8, 15), (25, 35), (25, 120), 170, ("3.5", "4.5")),
    ];

    private static TableRow[] Secondary(Setting tank, (int Low, int High) average, (int Low, int High) peak, (int Low, int High) solids, int peakSolids, (string Low, string High) depth) =>
    [
        new("sst/overflow-average", tank, "overflowRate", Average, Shall: $"<= {average.High} m3/m2/d", Typical: $">= {average.Low} m3/m2/d"),
        new("sst/overflow-peak", tank, "overflowRate", Peak, Shall: $"<= {peak.High} m3/m2/d", Typical: $">= {peak.Low} m3/m2/d"),
        new("sst/solids-average", tank, "influentSolidsLoading", Average, Shall: $"<= {solids.High} kg/m2/d", Typical: $">= {solids.Low} kg/m2/d"),
        new("sst/solids-peak", tank, "influentSolidsLoading", Peak, Shall: $"<= {peakSolids} kg/m2/d"),
        new("sst/depth", tank, "depth", Shall: $">= {depth.Low} m", Should: $"<= {depth.High} m"),
        new("sst/tank-count", tank, "tankCount", Should: ">= 2"),
        new("sst/weir-average", tank, "weirLoading", Average, Shall: "< 185 m3/m/d"),
        new("sst/detention-average", tank, "detentionTime", Average, Shall: ">= 1.5 h", Typical: "<= 2 h"),
    ];

    private static TableRow[] Lamella(Setting tank) =>
    [
        new("lamella/angle", tank with { Answer = ("settlerBackwash", true) }, "settler.angle", Shall: ">= 7 deg", Should: ">= 50 deg, <= 70 deg"),
        new("lamella/angle", tank with { Answer = ("settlerBackwash", false) }, "settler.angle", Shall: ">= 45 deg", Should: ">= 50 deg, <= 70 deg"),
        new("lamella/spacing", tank, "settler.spacing", Should: ">= 50 mm, <= 80 mm"),
        new("lamella/settler-length", tank, "settler.length", Should: ">= 1 m, <= 2 m"),
        new("lamella/plate-loading-average", tank, "plateLoading", Average, Shall: "<= 2.9 m/h", Typical: Wastewater.Contains(tank.Service) ? ">= 20 m3/m2/d, <= 40 m3/m2/d" : ">= 1 m/h, <= 3 m/h"),
        new("lamella/settler-loading-average", tank, "settlerLoading", Average, Shall: "<= 25 m/h", Typical: ">= 5 m/h"),
        new("lamella/feed-solids", tank, tank.Service == "secondary" ? "sludge.mlss" : "influent.tss", Shall: "<= 3000 mg/L"),
        new("lamella/feed-grease", tank, "influent.grease", Shall: "<= 10000 mg/L"),
        new("lamella/clearance", tank, "clearanceUnderSettler", Should: ">= 1.5 m"),
    ];

    private static TableRow[] WaterClarifiers(Setting coagulation, Setting softening)
    {
        const string Detention = "water-clarifiers/detention-average";
        const string Weir = "water-clarifiers/weir-average";
        const string Overflow = "water-clarifiers/overflow-average";
        return
        [
            new(Detention, new("presedimentation"), "detentionTime", Average, Typical: ">= 3 h, <= 8 h"),
            new(Detention, coagulation, "detentionTime", Average, Typical: ">= 2 h, <= 8 h"),
            new(Weir, coagulation, "weirLoading", Average, Typical: "<= 250 m3/m/d"),
            new(Overflow, coagulation, "overflowRate", Average, Typical: ">= 20 m/d, <= 33 m/d"),
            new(Detention, softening, "detentionTime", Average, Typical: ">= 4 h, <= 8 h"),
            new(Weir, softening, "weirLoading", Average, Typical: "<= 250 m3/m/d"),
            new(Overflow, softening, "overflowRate", Average, Typical: ">= 20 m/d, <= 40 m/d"),
            new(Detention, coagulation with { Type = "upflow" }, "detentionTime", Average, Typical: ">= 2 h"),
            new(Weir, coagulation with { Type = "upflow" }, "weirLoading", Average, Typical: "<= 175 m3/m/d"),
            new(Overflow, coagulation with { Type = "upflow" }, "overflowRate", Average, Typical: "<= 55 m/d"),
            new(Detention, softening with { Type = "upflow" }, "detentionTime", Average, Typical: ">= 1 h"),
            new(Weir, softening with { Type = "upflow" }, "weirLoading", Average, Typical: "<= 350 m3/m/d"),
            new(Overflow, softening with { Type = "upflow" }, "overflowRate", Average, Typical: "<= 100 m/d"),
            new(Detention, coagulation with { Type = "lamella", SettlerKind = "square-tubes" }, "detentionTime", Average, Typical: ">= 0.2 h"),
            new(Detention, coagulation with { Type = "lamella", SettlerKind = "round-tubes" }, "detentionTime", Average, Typical: ">= 0.2 h"),
        ];
    }

    private static TableRow[] BasinRanges(Setting rectangular, Setting circular) =>
    [
        new("basin-ranges/length", rectangular, "length", Should: ">= 15 m, <= 90 m", Typical: ">= 25 m, <= 40 m"),
        new("basin-ranges/depth", rectangular, "depth", Should: ">= 3 m, <= 5 m"),
        new("basin-ranges/width", rectangular, "width", Should: ">= 3 m, <= 24 m", Typical: ">= 6 m, <= 10 m"),
        new("basin-ranges/diameter", circular, "diameter", Should: ">= 4 m, <= 60 m", Typical: ">= 12 m, <= 45 m"),
        new("basin-ranges/depth", circular, "depth", Should: ">= 3 m, <= 5 m"),
        .. WaterWorks.Select(service => new TableRow("basin-ranges/overflow-average", new(service), "overflowRate", Average, Should: ">= 35 m/d, <= 110 m/d", Typical: ">= 40 m/d, <= 80 m/d")),
        .. Wastewater.Select(service => new TableRow("basin-ranges/overflow-average", new(service), "overflowRate", Average, Should: ">= 10 m/d, <= 60 m/d", Typical: ">= 16 m/d, <= 40 m/d")),
    ];

    private static TableRow[] LaminarFlow(Setting basin, Setting settler) =>
    [
        new("laminar-flow/reynolds-average", basin, "reynolds", Average, Shall: "< 2000"),
        new("laminar-flow/froude-average", basin, "froude", Average, Shall: "> 1e-5"),
        new("laminar-flow/reynolds-average", settler, "settlerReynolds", Average, Shall: "< 2000"),
        new("laminar-flow/froude-average", settler, "settlerFroude", Average, Shall: "> 1e-5"),
    ];
}

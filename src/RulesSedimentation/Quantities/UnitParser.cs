using System.Collections.Concurrent;

namespace RulesSedimentation.Quantities;

/// <summary>Reads a unit. The wanted measure settles what the spelling leaves open; what stays open is refused.</summary>
internal static class UnitParser
{
    private const int MostCached = 1024;

    private static readonly ConcurrentDictionary<Request, Answer> Cache = new();

    public static Parsed<Unit> Parse(string text, Measure measure) => Cached(text, measure);

    /// <summary>A unit of any dimension, read as what its spelling most likely measures.</summary>
    public static Parsed<Unit> Parse(string text) => Cached(text, null);

    private static Parsed<Unit> Cached(string text, Measure? measure)
    {
        text = text.Trim();
        if (text.Length > Typography.LongestText)
        {
            return Refusal.TooLong(text);
        }

        var request = new Request(text, measure);
        if (!Cache.TryGetValue(request, out var answer))
        {
            if (Cache.Count >= MostCached)
            {
                Cache.Clear();
            }

            Cache[request] = answer = new Answer(Read(text, measure));
        }

        return answer.Unit;
    }

    private static Parsed<Unit> Read(string text, Measure? measure)
    {
        var plain = UnitNotes.Tidy(Typography.Plain(text).ToString());
        if (plain.Length == 0)
        {
            return measure is { NeedsUnit: true } ? Refusal.EmptyUnit(measure) : Unit.Plain;
        }

        if (UnitNotes.SplitDatum(plain) is var (rest, isGauge) && Read(rest, text, Measures.Pressure) is { Ok: true } pressure)
        {
            return measure is null || measure.Dimension == Dimensions.Pressure
                ? UnitNotes.WithDatum(pressure.Value, isGauge)
                : Refusal.WrongKind(text, Measures.Pressure, measure);
        }

        return Read(UnitNotes.WithoutSolids(plain, measure), text, measure);
    }

    private static Parsed<Unit> Read(string plain, string text, Measure? measure)
    {
        var scanner = new UnitScanner(plain);
        var readings = scanner.Scan() is { } terms ? UnitReading.AllOf(terms) : [];
        if (readings.Count == 0)
        {
            return scanner.UnknownWord is { } word ? Refusal.UnknownWord(text, word, measure) : Refusal.BadUnit(text, measure);
        }

        if (measure is null)
        {
            // "ML/G" is as sure as "mL/g" once it is known to be a volume per mass.
            return readings.Count == 1 ? readings[0].Unit : Choose(readings, text, Measures.ForUnit(Likeliest(readings).Unit));
        }

        return Choose(readings, text, measure);
    }

    private static Parsed<Unit> Choose(List<UnitReading> readings, string text, Measure measure)
    {
        var fitting = readings.FindAll(reading => UnitFit.Fit(reading.Unit, measure) is not null && IsCredible(reading, measure));
        if (fitting.Count == 0)
        {
            var given = Measures.ForUnit(Likeliest(readings).Unit);
            return given.Name == measure.Name ? Refusal.BadUnit(text, measure) : Refusal.WrongKind(text, given, measure);
        }

        if (measure.SensiblePrefix != Prefix.Neither)
        {
            fitting = Narrow(fitting, reading => reading.LeadingPrefix == measure.SensiblePrefix);
        }

        fitting = Narrow(fitting, reading => reading.AsWritten);
        if (fitting.Count > 1)
        {
            return Refusal.AmbiguousUnit(text, fitting[0].Unit, fitting[1].Unit);
        }

        // Nearly always a slip for ML/d, and a return flow of almost nothing would pass every limit.
        return fitting[0].Unit.Symbol == "mL/d" ? Refusal.MillilitresADay(text) : UnitFit.Fit(fitting[0].Unit, measure)!;
    }

    // A lower-case "mg" is million gallons only where nothing else could be meant.
    private static bool IsCredible(UnitReading reading, Measure measure) =>
        measure.Dimension == Dimensions.Volume || measure.Dimension == Dimensions.Flow
        || !reading.Has(atom => atom.Symbol == "MG" && !atom.AsWritten);

    private static UnitReading Likeliest(List<UnitReading> readings) => readings.Find(reading => reading.AsWritten) ?? readings[0];

    private static List<UnitReading> Narrow(List<UnitReading> readings, Predicate<UnitReading> keep) =>
        readings.FindAll(keep) is { Count: > 0 } kept ? kept : readings;

    private sealed record Request(string Text, Measure? Measure);

    private sealed record Answer(Parsed<Unit> Unit);
}

using RulesSedimentation.Quantities;

namespace RulesSedimentation.Checking;

/// <summary>The mistakes that leave the arithmetic right and the unit or the decimal point wrong.</summary>
internal static class UnitSlips
{
    private const double GallonsPerCubicFoot = 1728.0 / 231;

    public static IEnumerable<Slip> Of(Claim claim, double right)
    {
        Unit stated = claim.Stated.Unit;
        Measure measure = claim.Fact.Measure;
        Unit[] others = [measure.In(UnitSystem.Si), measure.In(UnitSystem.Us), measure.Json];
        foreach (Unit other in others.DistinctBy(unit => unit.Symbol))
        {
            yield return new($"writing {Name(stated)} on a figure in {Name(other)}", stated.ToSi(other.FromSi(right)));
        }

        foreach ((double factor, string words) in Factors(stated))
        {
            yield return new(words, right * factor);
            yield return new(words, right / factor);
        }
    }

    private static string Name(Unit unit) => unit.Symbol.Length > 0 ? unit.Symbol : "no unit";

    private static IEnumerable<(double Factor, string Words)> Factors(Unit stated)
    {
        bool inTime = stated.Dimension.Time != 0;
        bool inGallons = stated is { System: UnitSystem.Us, NamesVolume: true } || (stated.System == UnitSystem.Us && stated.Dimension == Dimensions.Volume);
        (bool Applies, double Factor, string Words)[] factors =
        [
            (inTime, 24, "a factor of 24, as between hours and days"),
            (inTime, 60, "a factor of 60, as between minutes and hours"),
            (inTime, 1440, "a factor of 1440, as between minutes and days"),
            (inGallons || stated.Dimension == Dimensions.Time, GallonsPerCubicFoot, "a factor of 7.48, as between cubic feet and gallons"),
            (inGallons && inTime, GallonsPerCubicFoot * 24, "a factor of 7.48 x 24, as between ft3/h and gpd"),
            (true, 10, "a factor of 10, as from a misplaced zero or point"),
            (true, 100, "a factor of 100, as from a misplaced point"),
            (true, 1000, "a factor of 1000, as between litres and cubic metres or grams and kilograms"),
        ];
        return factors.Where(factor => factor.Applies).Select(factor => (factor.Factor, factor.Words));
    }
}

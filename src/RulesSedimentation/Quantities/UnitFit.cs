namespace RulesSedimentation.Quantities;

/// <summary>Decides whether a unit can express a measure. The dimension alone does not settle it for ratios.</summary>
internal static class UnitFit
{
    // One per cent of solids is 10 g in a litre.
    private static readonly Unit PercentSolids = new("%", Dimensions.Density, 10);

    /// <summary>The unit as this measure understands it, or null if it does not fit.</summary>
    public static Unit? Fit(Unit unit, Measure measure)
    {
        if (measure == Measures.Concentration && unit.Symbol == "%")
        {
            return PercentSolids;
        }

        if (measure == Measures.Slope && unit.Symbol is "deg" or "rad")
        {
            return unit.IsInclination ? unit : new Unit(unit.Symbol, Dimension.None, unit.Factor) { IsInclination = true };
        }

        return unit.Dimension == measure.Dimension && (unit.Dimension != Dimension.None || FitsRatio(unit, measure)) ? unit : null;
    }

    /// <summary>True for one length over another, such as in/ft.</summary>
    public static bool IsGradient(Unit unit) =>
        unit.Symbol.Split('/') is [var rise, var run] && IsLength(rise) && IsLength(run);

    private static bool IsLength(string symbol) => symbol is "mm" or "cm" or "m" or "km" or "in" or "ft" or "yd";

    private static bool FitsRatio(Unit unit, Measure measure) => measure switch
    {
        _ when unit.Symbol == measure.Json.Symbol => true,
        _ when measure == Measures.Count => false,
        _ when measure == Measures.Percent => unit.Symbol == "permille",
        _ when measure == Measures.Share => unit.Symbol is "%" or "permille" or "x",
        _ when measure == Measures.Slope => unit.Symbol == "permille" || IsGradient(unit),
        _ when measure == Measures.GasSolubility => unit.NamesVolume,

        // An air-to-solids ratio is written in kg/kg, but mL/L is no plain number.
        _ => !unit.NamesVolume && !unit.IsInclination && unit.Symbol.Length > 0,
    };
}

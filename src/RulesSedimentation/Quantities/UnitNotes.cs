namespace RulesSedimentation.Quantities;

/// <summary>Remarks that follow a unit without being part of it: "gauge", "absolute", "solids".</summary>
internal static class UnitNotes
{
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    /// <summary>Respells the few forms whose dots and spaces the grammar would take for products.</summary>
    public static string Tidy(string unit) => unit switch
    {
        "*" => "x",
        _ when unit.Equals("per cent", AnyCase) => "%",
        _ => unit.Replace("U.S.", "US ", AnyCase).Replace("per cent ", "% ", AnyCase),
    };

    /// <summary>Splits "psig", "bar(a)" or "kPa gauge". The caller checks that the rest is a pressure.</summary>
    public static (string Pressure, bool IsGauge)? SplitDatum(string unit)
    {
        var text = unit.TrimEnd(')', '.');
        foreach (var datum in (ReadOnlySpan<string>)["gauge", "gage", "g", "absolute", "abs", "a"])
        {
            if (text.EndsWith(datum, AnyCase))
            {
                return (text[..^datum.Length].TrimEnd(' ', '(', ',', '-'), datum[0] == 'g');
            }
        }

        return null;
    }

    public static Unit WithDatum(Unit pressure, bool isGauge)
    {
        var note = isGauge ? (pressure.Symbol is "psi" or "bar" or "kPa" ? "g" : " gauge") : (pressure.Symbol == "psi" ? "a" : "");
        return new Unit(pressure.Symbol + note, pressure.Dimension, pressure.Factor, pressure.System, isGauge ? -Factors.Atmosphere / pressure.Factor : 0);
    }

    /// <summary>Drops the remark from a concentration such as "% solids" or "mg/L TSS".</summary>
    public static string WithoutSolids(string unit, Measure? measure)
    {
        if (measure == Measures.Concentration)
        {
            foreach (var note in (ReadOnlySpan<string>)["dry solids", "solids", "MLSS", "TSS", "SS", "TS", "DS", "w/v"])
            {
                if (unit.EndsWith(note, AnyCase) && unit[..^note.Length] is [.., ' ' or '%'] rest)
                {
                    return rest;
                }
            }
        }

        return unit;
    }
}

using static RulesSedimentation.Quantities.Factors;

namespace RulesSedimentation.Quantities;

/// <summary>The vocabulary of units. Switches rather than tables, so that nothing is built at start-up.</summary>
internal static class UnitWords
{
    /// <summary>Everything that a word could mean; empty if it is not known.</summary>
    public static Atom[] Find(string word)
    {
        var lower = word.ToLowerInvariant();
        if (Doubtful(word, lower) is { } meanings)
        {
            return meanings;
        }

        // One-letter symbols have no plural: "ms" is not metres, nor "ls" litres.
        var atom = Singular(lower) ?? (lower is [_, _, .., 's'] && lower is not ("pas" or "mpas" or "kpas") ? Singular(lower[..^1]) : null);
        return atom is null ? [] : [atom];
    }

    /// <summary>The same unit on the imperial gallon; null if it is not made of gallons.</summary>
    public static Atom? Imperial(Atom atom) => atom.Symbol switch
    {
        "gal" or "kgal" or "gpd" or "gph" or "gpm" or "gps" or "MG" or "MGD" =>
            atom with { Symbol = "imp " + atom.Symbol, Factor = atom.Factor / Gallon * ImperialGallon, AsWritten = true },
        _ => null,
    };

    private static Atom[]? Doubtful(string word, string lower) => lower switch
    {
        "mm" => [Milli("mm", 1e-3, Dimensions.Length, word == "mm"), Mega("Mm", 1e6, Dimensions.Length, false)],
        "ml" => [Milli("mL", 1e-6, Dimensions.Volume, word == "mL"), Mega("ML", 1e3, Dimensions.Volume, word[0] == 'M')],
        "mpa" => [Milli("mPa", 1e-3, Dimensions.Pressure, word == "mPa"), Mega("MPa", 1e6, Dimensions.Pressure, word[0] == 'M')],
        "mg" =>
        [
            Milli("mg", 1e-6, Dimensions.Mass, word == "mg"), Mega("Mg", 1e3, Dimensions.Mass, word == "Mg"),
            Mega("MG", 1e6 * Gallon, Dimensions.Volume, word == "MG") with { System = UnitSystem.Us },
        ],
        "kg" or "kgs" => [Si("kg", 1, Dimensions.Mass), Singular("kgf")! with { AsWritten = false }],
        "lb" or "lbs" or "pound" or "pounds" => [Us("lb", Pound, Dimensions.Mass), Singular("lbf")! with { AsWritten = false }],
        "cms" => [Si("CMS", 1, Dimensions.Flow), Si("cm", 0.01, Dimensions.Length) with { AsWritten = false }],
        _ => null,
    };

    private static Atom? Singular(string word) => Size(word) ?? Rate(word) ?? Matter(word) ?? Neutral(word);

    private static Atom? Size(string word) => word switch
    {
        "m" or "metre" or "meter" or "mtr" => Si("m", 1, Dimensions.Length),
        "km" or "kilometre" or "kilometer" => Si("km", 1e3, Dimensions.Length),
        "dm" or "decimetre" or "decimeter" => Si("dm", 0.1, Dimensions.Length),
        "cm" or "centimetre" or "centimeter" => Si("cm", 0.01, Dimensions.Length),
        "mm" or "millimetre" or "millimeter" => Si("mm", 1e-3, Dimensions.Length),
        "um" or "micron" or "micrometre" or "micrometer" => Si("um", 1e-6, Dimensions.Length),
        "ft" or "foot" or "feet" or "lf" or "lft" or "'" => Us("ft", Foot, Dimensions.Length),
        "in" or "inch" or "inches" or "\"" or "''" => Us("in", Inch, Dimensions.Length),
        "yd" or "yard" => Us("yd", 3 * Foot, Dimensions.Length),
        "sf" or "sft" or "sqft" => Us("ft2", SquareFoot, Dimensions.Area),
        "sqin" => Us("in2", Inch * Inch, Dimensions.Area),
        "sqm" => Si("m2", 1, Dimensions.Area),
        "ha" or "hectare" => Si("ha", 1e4, Dimensions.Area),
        "ac" or "acre" => Us("acre", 43560 * SquareFoot, Dimensions.Area),
        "cf" or "cft" or "cuft" => Us("ft3", CubicFoot, Dimensions.Volume),
        "cum" or "cbm" => Si("m3", 1, Dimensions.Volume),
        "cc" => Si("cm3", 1e-6, Dimensions.Volume),
        "l" or "lt" or "ltr" or "lit" or "litre" or "liter" => Si("L", Litre, Dimensions.Volume),
        "millilitre" or "milliliter" => Si("mL", 1e-6, Dimensions.Volume),
        "kl" or "kilolitre" or "kiloliter" => Si("kL", 1, Dimensions.Volume),
        "megalitre" or "megaliter" => Si("ML", 1e3, Dimensions.Volume),
        "gal" or "gallon" or "usgal" => Us("gal", Gallon, Dimensions.Volume),
        "kgal" => Us("kgal", 1e3 * Gallon, Dimensions.Volume),
        "mgal" => Us("MG", 1e6 * Gallon, Dimensions.Volume),
        "igal" or "impgal" or "ukgal" => Imperial(Size("gal")!),
        _ => null,
    };

    private static Atom? Rate(string word) => word switch
    {
        "mgd" or "usmgd" => Us("MGD", 1e6 * Gallon / Day, Dimensions.Flow),
        "gpd" or "usgpd" => Us("gpd", Gallon / Day, Dimensions.Flow),
        "gph" or "usgph" => Us("gph", Gallon / Hour, Dimensions.Flow),
        "gpm" or "usgpm" => Us("gpm", Gallon / Minute, Dimensions.Flow),
        "gps" => Us("gps", Gallon, Dimensions.Flow),
        "imgd" or "igpd" or "igph" or "igpm" => Imperial(Rate(word[1..])!),
        "migd" => Rate("imgd"),
        "cfs" or "cusec" => Us("cfs", CubicFoot, Dimensions.Flow),
        "cfm" => Us("cfm", CubicFoot / Minute, Dimensions.Flow),
        "cfh" => Us("cfh", CubicFoot / Hour, Dimensions.Flow),
        "cfd" => Us("cfd", CubicFoot / Day, Dimensions.Flow),
        "mld" or "mlpd" => Si("MLD", 1e3 / Day, Dimensions.Flow),
        "kld" or "klpd" => Si("KLD", 1 / Day, Dimensions.Flow),
        "cmd" => Si("CMD", 1 / Day, Dimensions.Flow),
        "cmh" => Si("CMH", 1 / Hour, Dimensions.Flow),
        "cumec" => Si("CMS", 1, Dimensions.Flow),
        "lpd" => Si("Lpd", Litre / Day, Dimensions.Flow),
        "lph" => Si("Lph", Litre / Hour, Dimensions.Flow),
        "lpm" => Si("Lpm", Litre / Minute, Dimensions.Flow),
        "lps" => Si("Lps", Litre, Dimensions.Flow),
        "fps" => Us("fps", Foot, Dimensions.Velocity),
        "fpm" => Us("fpm", Foot / Minute, Dimensions.Velocity),
        "fph" => Us("fph", Foot / Hour, Dimensions.Velocity),
        "ppd" => Us("ppd", Pound / Day, Dimensions.MassRate),
        "rps" => new("rps", 1, Dimensions.Frequency),
        "rpm" => new("rpm", 1 / Minute, Dimensions.Frequency),
        "rph" => new("rph", 1 / Hour, Dimensions.Frequency),
        _ => null,
    };

    private static Atom? Matter(string word) => word switch
    {
        "g" or "gm" or "gram" or "gramme" => Si("g", 1e-3, Dimensions.Mass),
        "ug" or "microgram" => Si("ug", 1e-9, Dimensions.Mass),
        "milligram" => Si("mg", 1e-6, Dimensions.Mass),
        "kilogram" => Si("kg", 1, Dimensions.Mass),
        "t" or "tonne" => Si("t", 1e3, Dimensions.Mass),
        "ppm" => new("ppm", 1e-3, Dimensions.Density),
        "n" or "newton" => Si("N", 1, Dimensions.Force),
        "kn" => Si("kN", 1e3, Dimensions.Force),
        "kgf" => Si("kgf", Gravity, Dimensions.Force),
        "lbf" => Us("lbf", Pound * Gravity, Dimensions.Force),
        "pa" or "pascal" => Si("Pa", 1, Dimensions.Pressure),
        "kpa" or "kilopascal" => Si("kPa", 1e3, Dimensions.Pressure),
        "megapascal" => Si("MPa", 1e6, Dimensions.Pressure),
        "mbar" or "millibar" or "hpa" => Si("mbar", 100, Dimensions.Pressure),
        "bar" => Si("bar", 1e5, Dimensions.Pressure),
        "atm" or "atmosphere" => new("atm", Atmosphere, Dimensions.Pressure),
        "psi" => Us("psi", Psi, Dimensions.Pressure),
        "poise" => Si("poise", 0.1, Dimensions.Viscosity),
        "cp" or "centipoise" => Si("cP", 1e-3, Dimensions.Viscosity),
        "st" or "stoke" => Si("St", 1e-4, Dimensions.AreaPerTime),
        "cst" or "centistoke" => Si("cSt", 1e-6, Dimensions.AreaPerTime),
        "c" or "oc" or "degc" or "celsius" or "centigrade" => Si("C", 1, Dimensions.Temperature),
        "f" or "of" or "degf" or "fahrenheit" => Us("F", 5.0 / 9, Dimensions.Temperature) with { Zero = 32 },
        "k" or "degk" or "kelvin" => Si("K", 1, Dimensions.Temperature) with { Zero = 273.15 },
        _ => null,
    };

    private static Atom? Neutral(string word) => word switch
    {
        "s" or "sec" or "second" or "detik" or "초" or "秒" => new("s", 1, Dimensions.Time),
        "min" or "minute" or "menit" or "분" => new("min", Minute, Dimensions.Time),
        "h" or "hr" or "hour" or "jam" or "시간" or "小時" => new("h", Hour, Dimensions.Time),
        "d" or "day" or "hari" or "일" or "日" or "天" => new("d", Day, Dimensions.Time),
        "wk" or "week" => new("week", 7 * Day, Dimensions.Time),
        "deg" or "degree" => new("deg", Degree, Dimensions.Angle),
        "rad" or "radian" => new("rad", 1, Dimensions.Angle),
        "r" or "rev" or "revolution" => new("rev", 1, Dimension.None),
        "%" or "percent" or "pct" => new("%", 0.01, Dimension.None),
        "permille" => new("permille", 1e-3, Dimension.None),
        "x" or "times" => new("x", 1, Dimension.None),
        "hundred" => Multiplier(word, 100),
        "thousand" => Multiplier(word, 1e3),
        "lakh" => Multiplier(word, 1e5),
        "million" => Multiplier(word, 1e6),
        _ => null,
    };

    private static Atom Si(string symbol, double factor, Dimension dimension) => new(symbol, factor, dimension, UnitSystem.Si);

    private static Atom Us(string symbol, double factor, Dimension dimension) => new(symbol, factor, dimension, UnitSystem.Us);

    private static Atom Multiplier(string symbol, double factor) => new(symbol, factor, Dimension.None) { IsMultiplier = true };

    private static Atom Milli(string symbol, double factor, Dimension dimension, bool asWritten) =>
        Si(symbol, factor, dimension) with { Prefix = Prefix.Milli, AsWritten = asWritten };

    private static Atom Mega(string symbol, double factor, Dimension dimension, bool asWritten) =>
        Si(symbol, factor, dimension) with { Prefix = Prefix.Mega, AsWritten = asWritten };
}

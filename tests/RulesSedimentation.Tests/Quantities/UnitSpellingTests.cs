using RulesSedimentation.Quantities;

namespace RulesSedimentation.Tests.Quantities;

public class UnitSpellingTests
{
    // The sizes were worked out in exact fractions from the inch, the pound and the 231 cubic inch gallon.
    [Theory]
    [InlineData("Flow", 0.04381263638888889, "MGD|mgd|Mgd|MG/d|mg/d|Mgal/d|million gallons per day|mil gal/day|US MGD")]
    [InlineData("Flow", 4.3812636388888886e-08, "gpd|GPD|gal/d|gallons per day|gallons-per-day|U.S. gal/day")]
    [InlineData("Flow", 6.30901964e-05, "gpm|USgpm|gal/min")]
    [InlineData("Flow", 1.0515032733333334e-06, "gph|gal/hr")]
    [InlineData("Flow", 0.028316846592, "cfs|ft3/s|cu ft/sec|cubic feet per second")]
    [InlineData("Flow", 1.1574074074074073e-05, "m3/d|m³/day|M3/D|CMD|m3/hari|㎥/일|m^3/d|cu.m/day|KLD|m3 d-1|m³·d⁻¹|m 3/d")]
    [InlineData("Flow", 0.0002777777777777778, "m3/h|[m3/h]|cum/hr")]
    [InlineData("Flow", 1.0, "m3/s|cms|cumecs")]
    [InlineData("Flow", 0.001, "L/s|l/s|lps|ℓ/s|litres per second|Ls-1")]
    [InlineData("Flow", 0.011574074074074073, "ML/d|Ml/d|MLD|mld|megalitres/day|million litres per day|thousand m3/d")]
    [InlineData("Flow", 2.7777777777777776e-07, "L/h")]
    [InlineData("Flow", 1.1574074074074074e-08, "lit/day|Lpd")]
    [InlineData("Flow", 1.6666666666666667e-08, "mL/min")]
    [InlineData("Flow", 5.2616782407407406e-08, "imp gal/d|imperial gallons per day|igpd|UK gpd")]
    [InlineData("Flow", 0.05261678240740741, "IMGD|MIGD|imp. MGD")]
    [InlineData("SurfaceLoading", 4.7159529320987654e-07, "gpd/ft2|gpd/ft²|gal/day/ft2|gpd/sq ft|gpd/sqft|gpd/sf|GPD/sq. ft.|gal/day-ft2|gallons per day per square foot|gal/(ft^2*d)")]
    [InlineData("SurfaceLoading", 0.0006790972222222222, "gpm/ft²")]
    [InlineData("SurfaceLoading", 1.1574074074074073e-05, "m/day|m³/m²·d|m3/(m2·d)|m3/m2/d|m³/day.m²|m3/d . m2|m3/hari-m2|(m3/d)/m2|m3 m-2 d-1|m3/m2 x d|CMD/㎡")]
    [InlineData("SurfaceLoading", 0.0002777777777777778, "m/h|m/hr|mh-1")]
    [InlineData("SurfaceLoading", 0.001, "mm/s|MM/S")]
    [InlineData("SurfaceLoading", 0.01, "cm/sec")]
    [InlineData("SurfaceLoading", 1.1574074074074074e-08, "Lpd/m²")]
    [InlineData("SurfaceLoading", 2.7777777777777776e-07, "l/m2h")]
    [InlineData("SurfaceLoading", 1.6666666666666667e-05, "L/min⋅m2")]
    [InlineData("WeirLoading", 1.4374224537037038e-07, "gpd/ft|gpd/lf|gpd/lineal ft|gpd per linear foot|gal/ft/day")]
    [InlineData("WeirLoading", 0.00020698883333333335, "gpm/ft")]
    [InlineData("WeirLoading", 0.14374224537037036, "MGD/ft")]
    [InlineData("WeirLoading", 1.1574074074074073e-05, "m³/m·d|m3/d·m|m3/m/d|m^3/(m*d)|m2/d")]
    [InlineData("WeirLoading", 1.1574074074074074e-08, "Lpd/m")]
    [InlineData("WeirLoading", 0.001, "L/(s.m)")]
    [InlineData("SolidsLoading", 5.650957912480383e-05, "lbs/day/sq ft|lbs/day/ft2|lbs./sq. ft./day|lbs/sf/d|lb/ft2-d|lbs/d/ft2|ppd/sf")]
    [InlineData("SolidsLoading", 1.1574074074074073e-05, "kgs/sq. m/day|kg/d/m2|KG/M2/D")]
    [InlineData("SolidsLoading", 0.0002777777777777778, "kg/m2h")]
    [InlineData("SolidsLoading", 0.0013562298989952919, "lb/ft2/h")]
    [InlineData("Concentration", 0.001, "mg/L|mg/l|MG/L|Mg/L|g/m3|ppm|mg/1|mgL-1|mg/L TSS|kg/ML|㎎/ℓ")]
    [InlineData("Concentration", 1.0, "g/L|kg/m3")]
    [InlineData("Concentration", 1000.0, "kg/L")]
    [InlineData("Concentration", 10.0, "%|% solids|percent solids|%TS")]
    [InlineData("Concentration", 0.11982642731689663, "lb/1000 gal")]
    [InlineData("Length", 0.3048, "feet|ft.|FT|'|’|′")]
    [InlineData("Length", 0.0254, "in|inches|\"|”")]
    [InlineData("Length", 1.0, "m|M|metres|meters|ｍ")]
    [InlineData("Length", 0.001, "mm|MM|Mm")]
    [InlineData("ParticleSize", 1e-06, "um|µm|μm|microns")]
    [InlineData("Area", 1.0, "㎡|m²|sq m|sq.m.|metres squared")]
    [InlineData("Volume", 0.028316846592, "cuft|cu ft")]
    [InlineData("Volume", 3785.411784, "MG|mg|million gallons")]
    [InlineData("Volume", 1000.0, "ML")]
    [InlineData("SpecificVolume", 0.001, "mL/g|ml/g|ML/G|L/kg")]
    [InlineData("SpecificVolume", 1.0, "L/g|m3/kg")]
    [InlineData("GasSolubility", 0.001, "mL/L|ml/l|ML/L")]
    [InlineData("Velocity", 8.466666666666666e-05, "ft/hr")]
    [InlineData("Velocity", 1.0, "m/s|ms-1|m s⁻¹")]
    [InlineData("SlowVelocity", 0.00508, "fpm")]
    [InlineData("KinematicViscosity", 0.0001, "cm2/s|St")]
    [InlineData("DynamicViscosity", 1.0, "N.s/m²|Ns/m2|Pa.s|Pa·s|Pas|kg/m/s")]
    [InlineData("DynamicViscosity", 0.001, "cP|mPa.s|MPA.S")]
    [InlineData("Pressure", 101325.0, "atm|atm absolute|atm (abs)")]
    [InlineData("Pressure", 1000000.0, "MPa|mpa|Mpa")]
    [InlineData("Pressure", 6894.757293168362, "psi|psia|lb/in2")]
    [InlineData("Pressure", 98066.5, "kg/cm2")]
    [InlineData("RotationSpeed", 0.016666666666666666, "rpm|r/min|revolutions per minute|1/min")]
    [InlineData("RotationSpeed", 0.0002777777777777778, "rev/h|rph")]
    [InlineData("Time", 3600.0, "h|hrs|hours")]
    [InlineData("Acceleration", 0.3048, "ft/s2")]
    [InlineData("Velocity", 1000.0 / 86400, "ML/d/m2")]
    [InlineData("Concentration", 0.45359237 / 3785.411784, "lb/MG")]
    public void Every_spelling_has_the_size_of_its_unit(string measureName, double size, string spellings)
    {
        var measure = Known.Measure(measureName);
        foreach (var spelling in spellings.Split('|'))
        {
            var spaced = Known.Read("2.5 " + spelling, measure);
            Known.Close(2.5 * size, spaced.Si, spelling);
            Known.Close(size, UnitParser.Parse(spaced.Unit.Symbol, measure).Value.ToSi(1), "the symbol of " + spelling);
            Assert.All(spaced.Unit.Symbol, c => Assert.InRange(c, ' ', '~'));
            if (!char.IsDigit(spelling[0]))
            {
                Known.Close(2.5 * size, Known.Read("2.5" + spelling, measure).Si, spelling + " with no space");
            }
        }
    }

    [Theory]
    [InlineData("gpd/sq. ft.", "gpd/ft2", UnitSystem.Us)]
    [InlineData("m³/m·h", "m3/m/h", UnitSystem.Si)]
    [InlineData("mgd", "MGD", UnitSystem.Us)]
    [InlineData("1000 m3/d", "thousand m3/d", UnitSystem.Si)]
    [InlineData("°F", "F", UnitSystem.Us)]
    [InlineData("kPa gauge", "kPag", UnitSystem.Si)]
    [InlineData("mg/l", "mg/L", null)]
    [InlineData("MG/L", "mg/L", null)]
    [InlineData("ml/g", "mL/g", null)]
    [InlineData("ML/G", "mL/g", null)]
    [InlineData("hours", "h", null)]
    [InlineData("per cent", "%", null)]
    [InlineData("°", "deg", null)]
    [InlineData("RPM", "rpm", null)]
    [InlineData("", "", null)]
    internal void A_unit_keeps_a_tidy_symbol_and_its_system(string text, string symbol, UnitSystem? system)
    {
        var unit = UnitParser.Parse(text).Value;
        Assert.Equal((symbol, system), (unit.Symbol, unit.System));
    }
}

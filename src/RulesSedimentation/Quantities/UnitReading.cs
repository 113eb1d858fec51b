using System.Globalization;

namespace RulesSedimentation.Quantities;

/// <summary>One way to read a unit: a single meaning chosen for each of its words.</summary>
internal sealed class UnitReading
{
    private readonly Atom[] _atoms;

    private UnitReading(Atom[] atoms, List<UnitTerm> terms)
    {
        _atoms = atoms;
        var (dimension, factor) = (Dimension.None, 1.0);
        string above = "", below = "";
        for (var i = 0; i < atoms.Length; i++)
        {
            var (atom, power) = (atoms[i], terms[i].Power);
            dimension *= atom.Dimension.Raised(power);
            for (var n = 0; n < Math.Abs(power); n++)
            {
                factor = power > 0 ? factor * atom.Factor : factor / atom.Factor;
            }

            var joint = i > 0 && atoms[i - 1].IsMultiplier && terms[i - 1].Power > 0 == power > 0 ? " " : null;
            if (power > 0)
            {
                above += (above.Length == 0 ? "" : joint ?? ".") + Raised(atom.Symbol, power);
            }
            else
            {
                below += (joint ?? "/") + Raised(atom.Symbol, -power);
            }
        }

        Unit = new Unit((above.Length == 0 ? "1" : above) + below, dimension, factor, SystemOf(atoms), atoms[0].Zero)
        {
            NamesVolume = Enumerable.Range(0, atoms.Length).Any(i => Math.Abs(atoms[i].Dimension.Length * terms[i].Power) == 3),
        };
        IsSound = factor is > 1e-60 and < 1e60
            && (!Has(atom => atom.StandsAlone) || terms is [{ Power: 1 }])
            && (!Has(atom => atom.Symbol == "rev") || dimension == Dimensions.Frequency)
            && !(atoms[0].Symbol == "MG" && dimension == Dimension.None) // "MG/L" is never million gallons per litre.
            && !atoms.Where((atom, i) => atom.Symbol == "Mm" && Math.Abs(terms[i].Power) != 3).Any() // Only Mm3 is in use.
            && !atoms[^1].IsMultiplier;
    }

    public Unit Unit { get; }

    public bool AsWritten => !Has(atom => !atom.AsWritten);

    public Prefix LeadingPrefix => _atoms[0].Prefix;

    private bool IsSound { get; }

    public static List<UnitReading> AllOf(List<UnitTerm> terms)
    {
        List<Atom[]> choices = [[]];
        foreach (var term in terms)
        {
            choices = [.. choices.SelectMany(chosen => term.Meanings.Select(Atom[] (atom) => [.. chosen, atom]))];
        }

        return choices.ConvertAll(atoms => new UnitReading(atoms, terms)).FindAll(reading => reading.IsSound);
    }

    public bool Has(Predicate<Atom> match) => Array.Exists(_atoms, match);

    private static string Raised(string symbol, int power) =>
        power == 1 ? symbol : (char.IsAsciiDigit(symbol[^1]) ? $"({symbol})" : symbol) + power.ToString(CultureInfo.InvariantCulture);

    private static UnitSystem? SystemOf(Atom[] atoms)
    {
        // US practice takes laboratory units such as mg/L and mL/g as they are.
        var isLaboratory = atoms.Length == 2 && Array.TrueForAll(atoms, atom => atom.Symbol is "ug" or "mg" or "g" or "mL" or "L");
        var si = Array.Exists(atoms, atom => atom.System == UnitSystem.Si);
        var us = Array.Exists(atoms, atom => atom.System == UnitSystem.Us);
        return isLaboratory || si == us ? null : si ? UnitSystem.Si : UnitSystem.Us;
    }
}

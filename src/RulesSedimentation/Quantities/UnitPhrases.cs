namespace RulesSedimentation.Quantities;

/// <summary>Pairs of words that name one unit: "sq ft", "imperial gallons", "degrees C".</summary>
internal static class UnitPhrases
{
    /// <summary>True for a word, in lower case, that means nothing without the next.</summary>
    public static bool IsQualifier(string word) =>
        word is "sq" or "square" or "cu" or "cubic" or "lin" or "lineal" or "linear" or "running"
            or "imp" or "imperial" or "uk" or "us" or "mil";

    /// <summary>What the qualifier makes of the term after it; null if they do not go together.</summary>
    public static UnitTerm? Qualify(string qualifier, UnitTerm term)
    {
        var isLength = term.Power == 1 && term.Meanings[0].Dimension == Dimensions.Length;
        var gallons = Array.Find(term.Meanings, atom => UnitWords.Imperial(atom) is not null);
        return qualifier switch
        {
            "sq" or "square" when isLength => term with { Power = 2 },
            "cu" or "cubic" when isLength => term with { Power = 3 },
            "lin" or "lineal" or "linear" or "running" when isLength => term,
            "imp" or "imperial" or "uk" when gallons is not null => term with { Meanings = [UnitWords.Imperial(gallons)!] },
            "us" when gallons is not null => term with { Meanings = [gallons with { AsWritten = true }] },
            "mil" => Merge(new UnitTerm(UnitWords.Find("million"), 1), term),
            _ => null,
        };
    }

    /// <summary>The one term that two neighbours stand for, or null if they simply multiply.</summary>
    public static UnitTerm? Merge(UnitTerm first, UnitTerm second) => (first.Meanings[0].Symbol, second.Meanings[0].Symbol) switch
    {
        _ when first.Power != second.Power => null,
        ("deg", "C" or "F" or "K") => second,
        ("million", "gal") => second with { Meanings = UnitWords.Find("mgal") },
        ("million", "L") => second with { Meanings = UnitWords.Find("megalitre") },
        _ => null,
    };
}

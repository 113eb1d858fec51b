using System.Text;

namespace RulesSedimentation.Quantities;

/// <summary>Turns what word processors and East Asian keyboards produce into the plain characters that the parsers read.</summary>
internal static class Typography
{
    public const int LongestText = 120;

    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
    private const string SuperscriptValues = "0123456789-+";

    public static ReadOnlySpan<char> Plain(ReadOnlySpan<char> text)
    {
        text = text.Trim();
        if (!text.ContainsAnyExceptInRange(' ', '~'))
        {
            return text;
        }

        var plain = new StringBuilder(text.Length + 8);
        var wasRaised = false;
        foreach (var c in text)
        {
            var raised = Superscripts.IndexOf(c, StringComparison.Ordinal);
            if (raised >= 0)
            {
                // The caret keeps 10² from reading as 102.
                plain.Append(wasRaised ? "" : "^").Append(SuperscriptValues[raised]);
            }
            else if (Replacement(c) is { } replacement)
            {
                plain.Append(replacement);
            }
            else
            {
                plain.Append(char.IsWhiteSpace(c) ? ' ' : c is >= '！' and <= '～' ? (char)(c - '！' + '!') : c);
            }

            wasRaised = raised >= 0;
        }

        return plain.ToString().AsSpan().Trim();
    }

    private static string? Replacement(char c) => c switch
    {
        '\u200B' or '\u200E' or '\u200F' or '\u2060' or '\uFEFF' => "",
        '\u2212' or '\u2010' or '\u2011' or '\u2012' or '\u2013' => "-",
        '\u00B7' or '\u22C5' or '\u2219' or '\u2022' or '\u30FB' or '\u318D' or '×' => "*",
        '\u2044' or '\u2215' => "/",
        '\u2236' => ":",
        '’' or '‘' or '′' or '´' => "'",
        '”' or '“' or '″' => "\"",
        '°' or 'º' or '˚' => " deg ",
        '\u00B5' or '\u03BC' => "u",
        'ø' or '⌀' or '∅' or 'Φ' or 'φ' or 'ϕ' => "Ø",
        '½' => " 1/2",
        '⅓' => " 1/3",
        '⅔' => " 2/3",
        '¼' => " 1/4",
        '¾' => " 3/4",
        '⅛' => " 1/8",
        '⅜' => " 3/8",
        '⅝' => " 5/8",
        '⅞' => " 7/8",
        '‰' => " permille",
        '℃' => " degC",
        '℉' => " degF",
        'ℓ' => "L",
        '㎖' => "mL",
        '㎘' => "kL",
        '㎛' => "um",
        '㎜' => "mm",
        '㎝' => "cm",
        '㎠' => "cm2",
        '㎤' => "cm3",
        '㎡' => "m2",
        '㎥' => "m3",
        '㎧' => "m/s",
        '㎎' => "mg",
        '㎏' => "kg",
        '㎪' => "kPa",
        '㎫' => "MPa",
        _ => null,
    };
}

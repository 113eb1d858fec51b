using System.Text;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Inputs;

/// <summary>Words as people type them into cells.</summary>
internal static class CellWords
{
    /// <summary>Stands in a cell whose formula was saved without its result.</summary>
    public const string Uncalculated = "#UNCALCULATED!";

    /// <summary>"yes" or "no" for any spelling of them; other text as it is. A cross is left out: it means yes to some and no to others.</summary>
    public static string YesOrNo(string text) => text is "yes" or "no" ? text : HeaderText.Plain(text).TrimEnd('.').ToLowerInvariant() switch
    {
        "yes" or "y" or "true" or "t" or "1" or "1.0" or "1,0" or "✓" or "✔" or "ja" or "wahr" or "oui" or "vrai" or "si" or "sí" or "verdadero" => "yes",
        "no" or "n" or "false" or "f" or "0" or "0.0" or "0,0" or "nein" or "falsch" or "non" or "faux" or "falso" => "no",
        _ => text,
    };

    public static string Plain(string text) => Ascii.IsValid(text) ? text : HeaderText.Plain(text);

    public static bool IsFormulaError(ReadOnlySpan<char> cell) => cell is ['#', >= 'A' and <= 'Z', .., '!' or '?'] or "#N/A" or ['#', '#', '#', ..];

    public static bool IsTotal(string cell) => Spelling.Fold(cell) is "total" or "totals" or "subtotal" or "grandtotal" or "sum" or "average" or "mean";
}

using RulesSedimentation.Designs;
using RulesSedimentation.Quantities;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Inputs;

/// <summary>Tells a lab file's decimal mark from its own numbers.</summary>
internal static class LabDecimals
{
    /// <summary>The mark; with an error if the numbers disagree, or if one could be read two ways and none settles it.</summary>
    public static DecimalMark Detect(IEnumerable<(string Text, Location At)> cells, char separator, Field table, List<InputError> errors)
    {
        (string Text, Location At)? point = null;
        (string Text, Location At)? comma = null;
        (string Text, Location At)? doubtful = null;
        foreach ((string Text, Location At) cell in cells)
        {
            switch (Number(cell.Text, DecimalMark.Point), Number(cell.Text, DecimalMark.Comma))
            {
                case (not null, null):
                    point ??= cell;
                    break;
                case (null, not null):
                    comma ??= cell;
                    break;

                // Where commas part the cells, a point is a decimal point unless the file shows otherwise.
                case ({ } a, { } b) when a != b && (separator != ',' || cell.Text.Contains(',', StringComparison.Ordinal)):
                    doubtful ??= cell;
                    break;
            }
        }

        if (point is { } one && comma is { } other)
        {
            string problem = FormattableString.Invariant($"{Spelling.Quote(other.Text)} has a decimal comma, but {Spelling.Quote(one.Text)} on line {one.At.Line} has a decimal point.");
            errors.Add(other.At.Error("ambiguous-number", table.Path, problem, "Use one decimal mark in the whole file."));
        }
        else if ((point ?? comma) is null && doubtful is { } cell)
        {
            string problem = $"The mark in {Spelling.Quote(cell.Text)} could be a decimal mark or could group thousands, and no other number in the file shows which.";
            errors.Add(cell.At.Error("ambiguous-number", table.Path, problem, "Write numbers without thousands separators, and give one decimal more or fewer than three."));
        }

        return comma is null ? DecimalMark.Point : DecimalMark.Comma;
    }

    private static double? Number(string text, DecimalMark mark)
    {
        ReadOnlySpan<char> plain = text.Length > Typography.LongestText ? "" : Typography.Plain(text);
        return NumberScanner.StartsWithNumber(plain) && NumberScanner.Scan(plain, mark, text) is { Ok: true } numeral ? numeral.Value.Value : null;
    }
}

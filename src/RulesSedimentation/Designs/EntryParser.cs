using RulesSedimentation.Quantities;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Designs;

/// <summary>Turns what was written for a field into its value, or says why it cannot be one.</summary>
internal static class EntryParser
{
    public const int LongestText = 1000;

    /// <summary>Reads one value. With no entry there is an error.</summary>
    /// <param name="field">What the text is a value of.</param>
    /// <param name="text">The text as written.</param>
    /// <param name="at">Where it was written.</param>
    /// <param name="tank">The tank group, for the error's path.</param>
    /// <param name="mark">The file's decimal mark.</param>
    /// <param name="implied">A column's unit, for a cell that has none.</param>
    public static (Entry? Entry, InputError? Error) Parse(Field field, string text, Location at, int tank = 0, DecimalMark mark = DecimalMark.Auto, Unit? implied = null)
    {
        text = text.Trim();
        if (text.Length > LongestText)
        {
            return (null, at.Error("too-long", field.PathIn(tank), FormattableString.Invariant($"The text is longer than {LongestText} characters."), "Shorten it."));
        }

        if (field.Kind == FieldKind.Text)
        {
            return (new(field, 0) { Text = text, Location = at }, null);
        }

        if (field.Kind == FieldKind.Table)
        {
            return (null, at.Error("wrong-type", field.PathIn(tank), "This must be a table.", $"Give a list of rows, each with {string.Join(" and ", field.Columns.Select(column => column.Key))}."));
        }

        return field.Kind == FieldKind.Quantity ? ParseQuantity(field, text, at, tank, mark, implied) : ParseChoice(field, text, at, tank);
    }

    /// <summary>The error for a quantity that no tank could have, if this is one.</summary>
    public static InputError? OutOfRange(Entry entry, int tank = 0)
    {
        Field field = entry.Field;
        double most = entry.IsMultiple ? 100 : field.Most;
        bool low = Tolerance.Compare(entry.Number, field.Least) < 0;
        if (!low && Tolerance.Compare(entry.Number, most) <= 0)
        {
            return null;
        }

        string path = field.PathIn(tank);
        string written = Spelling.Quote(entry.Written);
        if (low && entry.Number <= 0 && field.Least > 0)
        {
            return entry.Location.Error("not-positive", path, $"{written} is not above zero.", field.IsRequired ? "Give the real value." : "Give the real value, or leave the field out if it is not known.");
        }

        string bound = entry.IsMultiple ? NumberText.Format(low ? 0 : most) + " x" : NumberText.Format(low ? field.Least : most, entry.Unit ?? field.Measure.Json);
        return entry.Location.Error("absurd", path, $"{written} is not possible: it must be at {(low ? "least" : "most")} {bound}.", "Check the number, its unit and its decimal mark.");
    }

    public static int ChoiceOf(Field field, string text)
    {
        int exact = Array.IndexOf(field.Choices, text);
        if (exact >= 0)
        {
            return exact;
        }

        string folded = Spelling.Fold(text);
        return field.Kind != FieldKind.Flag
            ? Array.FindIndex(field.Choices, choice => Spelling.Fold(choice) == folded)
            : text.ToLowerInvariant() switch
            {
                "yes" or "y" or "true" or "t" or "1" => 1,
                "no" or "n" or "false" or "f" or "0" => 0,
                _ => -1,
            };
    }

    private static (Entry?, InputError?) ParseChoice(Field field, string text, Location at, int tank)
    {
        int index = ChoiceOf(field, text);
        if (index >= 0)
        {
            return (new(field, index) { Location = at }, null);
        }

        string remedy = field.Kind == FieldKind.Flag ? "Write yes or no." : Spelling.Suggest(text, field.Choices);
        return (null, at.Error("unknown-choice", field.PathIn(tank), $"{Spelling.Quote(text)} is not one of the choices.", remedy));
    }

    private static (Entry?, InputError?) ParseQuantity(Field field, string text, Location at, int tank, DecimalMark mark, Unit? implied)
    {
        // Text that leans on a column's unit or a file's decimal mark would not read back the same on its own.
        string? written = implied is null && mark == DecimalMark.Auto ? text : null;
        Entry entry;
        if (field.MayBeMultiple && QuantityParser.TryParseMultiple(text, mark, out double factor))
        {
            entry = new(field, factor) { IsMultiple = true, Text = written, Location = at };
        }
        else
        {
            Parsed<Quantity> parsed = QuantityParser.Parse(text, field.Measure, mark, implied);
            if (!parsed.Ok)
            {
                string multiple = field.MayBeMultiple ? " A multiple of the average is written \"2.5 x\"." : "";
                return (null, at.Error("bad-quantity", field.PathIn(tank), parsed.Problem, parsed.Remedy + multiple));
            }

            entry = new(field, parsed.Value.Si) { Unit = parsed.Value.Unit, Text = written, Location = at };
        }

        return OutOfRange(entry, tank) is { } error ? (null, error) : (entry, null);
    }
}

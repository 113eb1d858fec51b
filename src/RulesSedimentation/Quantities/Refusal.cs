using System.Globalization;
using System.Text;

namespace RulesSedimentation.Quantities;

/// <summary>Why a number, unit or quantity was not read. Every such message is worded here.</summary>
internal sealed record Refusal(string Problem, string Remedy)
{
    private const int LongestQuote = 40;

    public static Refusal Empty(Measure? measure) => new("The value is empty.", Write(measure));

    public static Refusal TooLong(ReadOnlySpan<char> text) => new(
        $"The text {Quote(text)} is too long for a number or a unit.",
        $"Keep it within {Typography.LongestText} characters.");

    public static Refusal NotANumber(ReadOnlySpan<char> text) =>
        new($"The text {Quote(text)} is not a number.", "Write a number in digits, such as 3.5.");

    public static Refusal NoNumber(string text, Measure? measure) =>
        new($"The text {Quote(text)} does not start with a number.", Write(measure));

    public static Refusal Separators(ReadOnlySpan<char> text, DecimalMark mark) => new(
        $"The separators in {Quote(text)} do not make a number" + mark switch
        {
            DecimalMark.Point => " where the point is the decimal mark.",
            DecimalMark.Comma => " where the comma is the decimal mark.",
            _ => ".",
        },
        $"Write it without thousands separators, such as {(mark == DecimalMark.Comma ? "1234,5" : "1234.5")}.");

    public static Refusal OutOfRange(ReadOnlySpan<char> text) =>
        new($"The number in {Quote(text)} is too large or too small.", "Check its digits and its exponent.");

    public static Refusal BadFraction(ReadOnlySpan<char> text) =>
        new($"The fraction in {Quote(text)} cannot be read.", "Write it as a decimal, such as 10.5.");

    public static Refusal BadRatio(string text, Measure measure) =>
        new($"The ratio {Quote(text)} has no finite value.", Write(measure));

    public static Refusal SlopeSides(string text) => new(
        $"The slope {Quote(text)} does not have one vertical and one horizontal side.",
        "Write it as vertical to horizontal, such as \"1V:12H\".");

    public static Refusal SlopeOrFraction(string text, Unit implied) => new(
        $"The slope {Quote(text)} could be a ratio, or a fraction of the column's unit, {implied.Symbol}.",
        "Write a ratio with a colon, such as \"1:12\", or write the unit after the number.");

    public static Refusal TooSteep(string text) =>
        new($"The slope {Quote(text)} is vertical or beyond.", "Give an angle under 90 deg from the horizontal.");

    public static Refusal NotWhole(string text) =>
        new($"The count {Quote(text)} is not a whole number.", "Write a whole number, such as 2.");

    public static Refusal SeveralNumbers(string text, Measure? measure) =>
        new($"The text {Quote(text)} holds more than one number.", "Give one value in each field. " + Write(measure));

    public static Refusal BadParts(string text, string example) => new(
        $"The two parts of {Quote(text)} do not fit together.",
        $"Write a whole number of the larger unit and then what is left over, such as \"{example}\".");

    public static Refusal NoUnit(string text, Measure measure) =>
        new($"The number {Quote(text)} has no unit, and {measure.Name} needs one.", Write(measure));

    public static Refusal EmptyUnit(Measure measure) => new($"No unit is given, and {measure.Name} needs one.", Use(measure));

    public static Refusal UnknownWord(string text, string word, Measure? measure) => new(
        text.Trim() == word ? $"The unit {Quote(word)} is not known." : $"The word {Quote(word)} in {Quote(text)} is not a known unit.",
        Use(measure));

    public static Refusal BadUnit(string text, Measure? measure) => new($"The unit {Quote(text)} cannot be read.", Use(measure));

    public static Refusal AmbiguousUnit(string text, Unit one, Unit other) => new(
        $"The unit {Quote(text)} could mean {one.Symbol} or {other.Symbol}, which differ in size.",
        "Write the one you mean, minding capitals: M is mega or million, m is milli.");

    public static Refusal MillilitresADay(string text) => new(
        $"The unit {Quote(text)} means millilitres a day, which is too little for a tank.",
        "Write ML/d or MLD for megalitres a day.");

    public static Refusal WrongKind(string text, Measure given, Measure wanted) =>
        new($"The unit {Quote(text)} is for {given.Name}, but {wanted.Name} is needed.", Use(wanted));

    private static string Write(Measure? measure) =>
        measure is null ? "Write a number and its unit, such as \"4 m\"." : $"Write {measure.Name}, such as \"{measure.Example}\".";

    private static string Use(Measure? measure)
    {
        if (measure is null)
        {
            return "Use a unit such as m, ft, m3/d, MGD or gpd/ft2.";
        }

        string si = measure.In(UnitSystem.Si).Symbol, us = measure.In(UnitSystem.Us).Symbol;
        return si == us ? Write(measure) : $"Use a unit such as {si} or {us}, as in \"{measure.Example}\".";
    }

    // Control and direction characters would act on a terminal instead of being shown.
    private static string Quote(ReadOnlySpan<char> text)
    {
        text = text.Trim();
        var quoted = new StringBuilder("\"");
        foreach (var c in text[..Math.Min(text.Length, LongestQuote)])
        {
            var hidden = char.GetUnicodeCategory(c) is UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.Surrogate;
            quoted.Append(char.IsWhiteSpace(c) ? ' ' : hidden ? '?' : c);
        }

        return quoted.Append(text.Length > LongestQuote ? "...\"" : "\"").ToString();
    }
}

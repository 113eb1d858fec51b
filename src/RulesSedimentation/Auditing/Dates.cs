using System.Globalization;
using System.Text.RegularExpressions;

namespace RulesSedimentation.Auditing;

/// <summary>Reads a day as people write it, provided that it can be read only one way.</summary>
internal static partial class Dates
{
    public const string Remedy = "Write it as year-month-day: 2030-06-30.";

    private const int LongestText = 60;

    private static readonly string[] Forms = ["yyyy M d", "yyyyMMdd", "d M yyyy", "M d yyyy", "d MMM yyyy", "d MMMM yyyy", "MMM d yyyy", "MMMM d yyyy", "yyyy MMM d", "yyyy MMMM d"];

    /// <summary>The day, or why the text is not one.</summary>
    public static (DateOnly? Day, string Problem) Parse(string text)
    {
        string plain = text.Length > LongestText ? "" : Separators().Replace(Midnight().Replace(text.Trim(), ""), " ").Trim().Replace("Sept ", "Sep ", StringComparison.OrdinalIgnoreCase);
        DateOnly[] readings = [.. Forms.Select(form => DateOnly.TryParseExact(plain, form, CultureInfo.InvariantCulture, DateTimeStyles.None, out DateOnly day) ? day : default(DateOnly?)).OfType<DateOnly>().Distinct()];
        return readings switch
        {
            [DateOnly day] => (day, ""),
            [DateOnly one, DateOnly other, ..] => (null, $"could be {Text(one)} or {Text(other)}"),
            _ => (null, "is not a day of the calendar with its year in four digits"),
        };
    }

    public static string Text(DateOnly day) => day.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    /// <summary>The time that spreadsheets and databases add to a bare day.</summary>
    [GeneratedRegex(@"[T ]0?0:00(:00(\.0+)?)?(Z|\+00:00)?$")]
    private static partial Regex Midnight();

    [GeneratedRegex(@"((?<=\d)(st|nd|rd|th)\b|[\s,./\-\u2010-\u2015\u5E74\u6708\u65E5])+", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Separators();
}

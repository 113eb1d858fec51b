using System.Text.Json;
using RulesSedimentation.Criteria;

namespace RulesSedimentation.Reports;

/// <summary>One version of a standard in a list.</summary>
/// <param name="Standard">The standard.</param>
/// <param name="File">Where it comes from.</param>
/// <param name="IsDefault">Whether its id alone chooses it.</param>
internal sealed record Listed(Standard Standard, CriteriaFile File, bool IsDefault);

/// <summary>The standards on offer, and how far each can be relied on.</summary>
internal static class StandardList
{
    private const int WidestId = 30;
    private const int VersionColumn = 9;

    public static void WriteText(TextPage page, IReadOnlyList<Listed> standards)
    {
        int idColumn = Math.Min(standards.Select(listed => listed.Standard.Id.Length).DefaultIfEmpty().Max(), WidestId) + 2;
        void Row(string id, string version, string text, Ink ink) => page.Row([(id, idColumn, ink), (version, VersionColumn, ink), (text, TextPage.Width - idColumn - VersionColumn, ink)]);

        Row("Id", "Version", "Title", Ink.Bold);
        foreach ((Standard standard, CriteriaFile file, bool isDefault) in standards)
        {
            string?[] marks =
            [
                standard.IsPartial ? "partial" : null, standard.IsSecondHand ? "second-hand" : null, standard.Parts[^1].Source.Effective is { } day ? $"from {day}" : null,
                isDefault ? null : "only as ID@VERSION", file.IsShipped ? null : "your own",
            ];
            Row(standard.Id, standard.Version, standard.Title + (marks.Any(mark => mark is not null) ? $" [{string.Join(", ", marks.OfType<string>())}]" : ""), Ink.Plain);
        }

        page.Blank();
        page.Paragraph("A partial file lacks some of its source's requirements, and a second-hand one was not read in the source. See one with: sedcheck standards show ID");
    }

    public static void WriteJson(Utf8JsonWriter json, IEnumerable<Listed> standards) => json.WriteObjects(
        "standards",
        standards,
        listed =>
        {
            Standard standard = listed.Standard;
            ResultJson.WriteStandard(json, standard);
            json.WriteString("title", standard.Title);
            json.WriteIfAny("effective", standard.Parts[^1].Source.Effective);
            json.WriteBoolean("default", listed.IsDefault);
            json.WriteBoolean("shipped", listed.File.IsShipped);
            json.WriteIfAny("file", listed.File.Path);
            json.WriteNumber("criteria", standard.Criteria.Length);
            json.WriteNumber("notSeen", standard.Criteria.Count(criterion => criterion.Test.Leaves.Any(test => test is ReviewTest { IsNotSeen: true })));
            json.WriteNumber("notEncoded", standard.Parts.Sum(part => part.NotEncoded.Count()));
        },
        evenIfEmpty: true);
}

using System.Text.Json;
using RulesSedimentation.Criteria;
using RulesSedimentation.Sources;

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

    /// <summary>Every version in force, by id and newest first, and the faults of those that do not load.</summary>
    public static (List<Listed> Listed, List<InputError> Errors) Of(StandardLibrary library, Func<CriteriaFile, ReadResult<Standard>> load)
    {
        List<Listed> listed = [];
        List<InputError> errors = [];
        foreach (CriteriaFile file in library.Files.Where(file => !(file.Effective > library.AsOf)).OrderBy(file => file.Id, StringComparer.Ordinal).ThenByDescending(file => file.Version))
        {
            ReadResult<Standard> loaded = load(file);
            errors.AddRange(loaded.Errors.Where(error => error.Code != "not-in-force"));
            listed.AddRange(loaded.Succeeded ? [new(loaded.Value, file, library.Find(file.Id, default, folder: null).Value == file)] : []);
        }

        return (listed, errors);
    }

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

using System.Text.Json;
using RulesSedimentation.Auditing;
using RulesSedimentation.Checking;
using RulesSedimentation.Sources;
using static RulesSedimentation.Reports.StateWords;

namespace RulesSedimentation.Reports;

/// <summary>What <c>diff</c> prints.</summary>
internal static class RevisionReport
{
    private static readonly (Course Course, string Key, string Heading, Ink Ink)[] Sections =
    [
        (Course.Mended, "mended", "Mended", Ink.Green),
        (Course.New, "new", "New", Ink.Red),
        (Course.StillOpen, "stillOpen", "Still open", Ink.Yellow),
        (Course.Waived, "waived", "Waived, not mended", Ink.Cyan),
        (Course.Dropped, "dropped", "No longer checked, so not mended", Ink.Yellow),
    ];

    public static void Write(TextPage page, IReadOnlyList<Revision> revisions, IEnumerable<string> notes, IReadOnlyList<InputError> errors)
    {
        IEnumerable<string> unread = errors.Count == 0 ? [] : errors.Select(error => error.Design is null ? error.ToString() : $"Design {error.Design}, {error}")
            .Prepend("NOT COMPARED: some input could not be read. A design shown as only in one file may be in the part of the other that was not read.");
        foreach (string note in unread.Concat(notes))
        {
            page.Paragraph(note);
            page.Blank();
        }

        foreach ((int index, Revision revision) in revisions.Index())
        {
            if (index > 0)
            {
                page.Blank();
                page.Rule();
            }

            WriteHead(page, revision);
            TextReport.List(page, "Criteria changed", revision.Criteria.Select(criterion => $"{criterion.Criterion}: {criterion.Change}"));
            TextReport.List(page, "Inputs changed", revision.Inputs.Select(input => $"{input.Field}: {input.Old ?? "not given"} -> {input.New ?? "not given"}"));
            foreach ((Course course, _, string heading, Ink ink) in Sections)
            {
                WriteFindings(page, heading, ink, revision.Findings.Where(change => change.Course == course), revision.Latest.Design.TankGroups > 1 || revision.Old?.Design.TankGroups > 1);
            }
        }
    }

    public static void Write(Utf8JsonWriter json, IReadOnlyList<Revision> revisions, IEnumerable<string> notes, IReadOnlyList<InputError> errors)
    {
        json.WriteStartObject();
        json.WriteHeader();
        json.WriteBoolean("same", errors.Count == 0 && revisions.All(revision => revision.IsSame));
        json.WriteTexts("notes", notes);
        json.WriteObjects("results", revisions, revision => WriteRevision(json, revision), evenIfEmpty: true);
        json.WriteObjects("errors", errors, error => json.WriteError(error));
        json.WriteEndObject();
    }

    private static void WriteHead(TextPage page, Revision revision)
    {
        string state = revision switch
        {
            { Old: null } => "only in the new file",
            { New: null } => "only in the old file",
            { IsSame: true } => "nothing changed",
            _ => revision.Inputs.Count == 0 ? "no input changed" : FormattableString.Invariant($"{revision.Inputs.Count} {(revision.Inputs.Count == 1 ? "input" : "inputs")} changed"),
        };
        page.Item("Design", Margin, $"{revision.Latest.Design.Id}: {state}", textInk: Ink.Bold);
        page.Item("Standard", Margin, revision is not { Old: { } old, New: { } now } ? Standard(revision.Latest)
            : revision.StandardChanged ? $"CHANGED from {Standard(old)} to {Standard(now)}{(old.Standard.ToString() == now.Standard.ToString() ? ", under the same version number" : "")}"
            : old.IsStrict != now.IsStrict ? $"{Standard(old)}, then {Standard(now)}: the criteria are unchanged"
            : $"{Standard(now)}: unchanged");
        foreach ((string label, ResultState? side) in new[] { ("Old", revision.Old), ("New", revision.New) })
        {
            if (side is not null)
            {
                WriteVerdict(page, label, side);
            }
        }
    }

    private static void WriteFindings(TextPage page, string heading, Ink ink, IEnumerable<FindingChange> changes, bool nameTanks)
    {
        foreach ((int index, FindingChange change) in changes.Index())
        {
            if (index == 0)
            {
                page.Heading(heading);
            }

            string tank = nameTanks && change.Latest.Tank is { } label ? $", tank {label}" : "";
            string statuses = change.Old?.Status == change.New?.Status ? StatusOf(change.New) : $"{StatusOf(change.Old)} -> {StatusOf(change.New)}";
            page.Paragraph($"{change.Latest.Criterion}{tank}: {statuses}", 2, ink, hanging: 2);
            bool same = change.Old?.Message == change.New?.Message;
            foreach ((string when, FindingState? side) in new[] { ("    was", same ? null : change.Old), (same ? "    both" : "    now", change.New) })
            {
                if (side is not null)
                {
                    page.Item(when, Margin, side.Message);
                }
            }
        }
    }

    private static string StatusOf(FindingState? finding) => finding is null ? "none" : Names.Of(finding.Status);

    private static void WriteRevision(Utf8JsonWriter json, Revision revision)
    {
        json.WriteString("design", revision.Latest.Design.Id);
        json.WriteBoolean("same", revision.IsSame);
        WriteSides(json, revision.Old, revision.New, side =>
        {
            json.WriteStartObject();
            WriteVerdict(json, side);
            json.WriteEndObject();
        });
        json.WriteBoolean("standardChanged", revision.StandardChanged);
        json.WriteObjects("criteria", revision.Criteria, evenIfEmpty: true, writeMembers: criterion =>
        {
            json.WriteString("criterion", criterion.Criterion);
            json.WriteString("change", criterion.Change);
        });
        json.WriteObjects("inputs", revision.Inputs, evenIfEmpty: true, writeMembers: input =>
        {
            json.WriteString("field", input.Field);
            WriteSides(json, input.Old, input.New, json.WriteStringValue);
        });
        json.WriteStartObject("findings");
        foreach ((Course course, string key, _, _) in Sections)
        {
            json.WriteObjects(key, revision.Findings.Where(change => change.Course == course), evenIfEmpty: true, writeMembers: change =>
            {
                json.WriteString("criterion", change.Latest.Criterion);
                json.WriteIfAny("tank", change.Latest.Tank);
                WriteSides(json, change.Old, change.New, side => NodeWriter.Write(json, side.Node.Without("criterion", "leanedOn")));
            });
        }

        json.WriteEndObject();
    }

    private static void WriteSides<T>(Utf8JsonWriter json, T? old, T? now, Action<T> write)
        where T : class
    {
        foreach ((string key, T? side) in new[] { ("old", old), ("new", now) })
        {
            json.WritePropertyName(key);
            if (side is null)
            {
                json.WriteNullValue();
            }
            else
            {
                write(side);
            }
        }
    }
}

using System.Text.Json;
using RulesSedimentation.Auditing;
using RulesSedimentation.Checking;
using static RulesSedimentation.Reports.StateWords;

namespace RulesSedimentation.Reports;

/// <summary>What <c>verify</c> prints.</summary>
internal static class ReplayReport
{
    public static void Write(TextPage page, Replay replay, IEnumerable<string> notes)
    {
        AuditRecord record = replay.Record;
        page.Item("Record", Margin, $"Judged on {Dates.Text(record.Date)} by sedcheck {record.ToolVersion}");
        page.Item("SHA-256", Margin, record.Sha256);
        page.Item("Replay", Margin, replay.IsSame ? "SAME" : "DIFFERENT", textInk: replay.IsSame ? Ink.Green : Ink.Red);
        foreach (string line in notes.Prepend(Summary(replay)))
        {
            page.Item("", Margin, line);
        }

        TextReport.List(page, "Changed since the record was written", record.Edits);
        foreach (Replayed result in replay.Results)
        {
            page.Blank();
            page.Item("Design", Margin, result.Recorded.Design.Id, textInk: Ink.Bold);
            page.Item("Standard", Margin, Standard(result.Recorded));
            WriteVerdict(page, "Recorded", result.Recorded);
            foreach (string difference in result.Differences)
            {
                page.Item("DIFFERS", Margin, difference, Ink.Red);
            }

            foreach (Finding finding in result.Later)
            {
                page.Item("LATER", Margin, $"{finding.Criterion}{(finding.Tank is { } tank ? ", tank " + tank : "")}: {finding.Message}", Ink.Yellow);
            }

            if (result.VerdictToday != result.Verdict)
            {
                page.Item("Today", Margin, $"With these, a new check gives {ResultWords.Label(result.VerdictToday)}.", Ink.Yellow);
            }
        }
    }

    public static void Write(Utf8JsonWriter json, Replay replay, IEnumerable<string> notes)
    {
        json.WriteStartObject();
        json.WriteHeader();
        json.WriteBoolean("same", replay.IsSame);
        json.WriteStartObject("record");
        json.WriteString("sha256", replay.Record.Sha256);
        json.WriteString("date", Dates.Text(replay.Record.Date));
        json.WriteString("toolVersion", replay.Record.ToolVersion);
        json.WriteEndObject();
        json.WriteTexts("notes", notes);
        json.WriteTexts("edits", replay.Record.Edits);
        json.WriteObjects("results", replay.Results, result =>
        {
            WriteVerdict(json, result.Recorded);
            json.WriteString("replayedVerdict", Names.Of(result.Verdict));
            json.WriteTexts("differences", result.Differences);
            json.WriteObjects("laterFindings", result.Later, finding => ResultJson.WriteFinding(json, finding));
            json.WriteIfAny("verdictToday", result.Later.Count > 0 ? Names.Of(result.VerdictToday) : null);
        });
        json.WriteEndObject();
    }

    private static string Summary(Replay replay) => (replay.Record.Edits.Count > 0, replay.Results.Any(result => result.Differences.Count > 0)) switch
    {
        (false, false) => "Every finding and verdict replays, and every part matches its hash. Hashes show change; they are not a signature.",
        (true, false) => "The findings replay, but the record was changed after it was written.",
        (true, true) => "The record was changed after it was written, and does not replay.",
        _ => $"Every part matches its hash, but sedcheck {JsonOutput.ToolVersion} does not find what the record says.",
    };
}

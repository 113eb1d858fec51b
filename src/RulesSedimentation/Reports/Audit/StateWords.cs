using System.Text.Json;
using RulesSedimentation.Auditing;
using RulesSedimentation.Checking;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Reports;

/// <summary>A recorded verdict with what must go beside it, for verify and diff.</summary>
internal static class StateWords
{
    public const int Margin = 9;

    public static string Standard(ResultState result) => $"{result.Standard.Id} {result.Standard.Version}{(result.IsStrict ? " (strict)" : "")}";

    public static void WriteVerdict(TextPage page, string label, ResultState result)
    {
        string tally = string.Join(", ", Counts.Shown.Select(Names.Of).Select(status => $"{result.Count(status)} {status}"));
        page.Item(label, Margin, ResultWords.Label(result.Verdict), textInk: TextReport.InkOf(result.Verdict));
        page.Item("", Margin, tally + ";");
        page.Item("", Margin, $"{result.Count("assumed")} assumed. {ResultWords.Caveat(result.Standard)}");
    }

    public static void WriteVerdict(Utf8JsonWriter json, ResultState result)
    {
        json.WriteString("design", result.Design.Id);
        json.WriteString("designSha256", DesignHash.Of(result.Design));
        json.WriteStartObject("standard");
        ResultJson.WriteStandard(json, result.Standard);
        json.WriteEndObject();
        json.WriteString("verdict", Names.Of(result.Verdict));
        json.WriteBoolean("strict", result.IsStrict);
        json.WritePropertyName("counts");
        NodeWriter.Write(json, result.Counts);
    }
}

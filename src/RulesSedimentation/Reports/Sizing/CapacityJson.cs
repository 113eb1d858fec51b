using System.Text.Json;
using RulesSedimentation.Checking;
using RulesSedimentation.Designs;
using RulesSedimentation.Quantities;
using RulesSedimentation.Sizing;

namespace RulesSedimentation.Reports;

/// <summary>A capacity as one item of <c>results</c>. Flows are average flows in m3/d.</summary>
internal static class CapacityJson
{
    public static void Write(Utf8JsonWriter json, CapacityResult result)
    {
        var words = new CapacityWords(result);
        json.WriteStartObject();
        json.WriteString("design", result.Design.Id);
        json.WriteStartObject("standard");
        ResultJson.WriteStandard(json, result.AsGiven.Standard);
        json.WriteEndObject();
        json.WriteBoolean("strict", result.AsGiven.Submission.IsStrict);
        json.WriteString("unit", Measures.Flow.Json.Symbol);
        WriteFlow(json, "designFlow", result.Design.Number(FlowFields.Average));
        json.WriteAdjustments(result.Design);
        WriteCase(json, result.InService, words);
        json.WriteStartObject("largestOut");
        WriteCase(json, result.LargestOut, words);
        json.WriteEndObject();
        json.WriteEndObject();
    }

    private static void WriteFlow(Utf8JsonWriter json, string name, double? flow)
    {
        if (flow is { } si && double.IsFinite(si))
        {
            json.WriteIfAny(name, Measures.Flow.Json.FromSi(si));
        }
        else
        {
            json.WriteNull(name);
        }
    }

    private static void WriteCase(Utf8JsonWriter json, CapacityCase found, CapacityWords words)
    {
        json.WriteString("status", CapacityWords.Name(found.Status));
        WriteFlow(json, "averageFlow", found.Flow);
        json.WriteString("governedBy", found.Ceilings is [var first, ..] && first.Flow <= found.Flow * 1.001 ? first.Finding.Criterion : null);
        json.WriteString("message", $"{words.Summary(found)} {words.Gaps(found)}".TrimEnd());
        json.WriteIfAny("atMost", found.AtMost is { } most ? Measures.Flow.Json.FromSi(most) : null);
        json.WriteTexts("missing", found.Missing);
        json.WriteTexts("fails", found.Failures.Select(finding => finding.Criterion).Distinct());
        json.WriteObjects("limits", found.Ceilings, ceiling =>
        {
            json.WriteString("criterion", ceiling.Finding.Criterion);
            json.WriteString("title", FindingWords.Heading(ceiling.Finding));
            json.WriteIfAny("tank", ceiling.Finding.Tank);
            WriteFlow(json, "averageFlow", ceiling.Flow);
        });
        json.WriteObjects("ranges", found.Ranges, range =>
        {
            json.WriteIfAny("from", Measures.Flow.Json.FromSi(range.From), 7);
            WriteFlow(json, "to", range.To);
        });
        if (found is { Status: CapacityStatus.Found, Check: { } check })
        {
            json.WriteStartObject("check");
            SizingJson.WriteCheck(json, check);
            json.WriteEndObject();
        }
    }
}

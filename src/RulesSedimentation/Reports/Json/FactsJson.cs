using System.Text.Json;
using RulesSedimentation.Checking;
using RulesSedimentation.Facts;

namespace RulesSedimentation.Reports;

/// <summary>A design's facts as JSON.</summary>
internal static class FactsJson
{
    public static void Write(Utf8JsonWriter json, FactSheet sheet, bool explain)
    {
        void Identify(FactValue value)
        {
            json.WriteString("fact", value.Fact.Name);
            json.WriteIfAny("tank", value.Tank is { } tank ? sheet.Design.Label(tank) : null);
        }

        json.WriteStartObject();
        json.WriteString("design", sheet.Design.Id);
        json.WriteAdjustments(sheet.Design);
        json.WriteObjects("facts", sheet.Known, evenIfEmpty: true, writeMembers: value =>
        {
            Identify(value);
            json.WriteIfAny("at", value.At?.Key);
            json.WriteIfAny("value", value.Fact.Measure.Json.FromSi(value.Value.Number));
            json.WriteString("unit", value.Fact.Measure.Json.Symbol);
            if (explain)
            {
                json.WriteWorking(value.Trace);
            }
        });
        json.WriteObjects("unknown", sheet.Unknown, value =>
        {
            Identify(value);
            json.WriteIfAny("at", sheet.IsOwnGap(value) ? value.At?.Key : null);
            json.WriteTexts("missing", value.Trace.Missing);
            json.WriteTexts("reasons", value.Trace.Reasons.Select(reason => reason.Text));
        });
        json.WriteObjects("withoutValue", sheet.WithoutValue, value =>
        {
            Identify(value);
            json.WriteTexts("reasons", value.Trace.Reasons.Select(reason => reason.Text));
        });
        json.WriteReliances(sheet.LeanedOn);
        json.WriteSizeTables(sheet.Design, sheet.SizeTables);
        json.WriteCurves(sheet.Curves);
        json.WriteEndObject();
    }
}

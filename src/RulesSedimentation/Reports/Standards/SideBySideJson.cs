using System.Text.Json;
using RulesSedimentation.Authoring;
using RulesSedimentation.Checking;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Reports;

/// <summary>Comparisons as JSON: what a check writes, and beside it which standard governs each fact.</summary>
internal static class SideBySideJson
{
    /// <summary>The whole document.</summary>
    public static void Write(Utf8JsonWriter json, IReadOnlyList<SideBySide> comparisons, IEnumerable<InputError> errors, bool explain = false)
    {
        json.WriteStartObject();
        json.WriteHeader();
        json.WriteObjects("results", comparisons.SelectMany(comparison => comparison.Results), result => ResultJson.WriteMembers(json, result, explain), evenIfEmpty: true);
        json.WriteObjects("comparison", comparisons.SelectMany(comparison => comparison.Facts), fact => WriteMembers(json, fact), evenIfEmpty: true);
        json.WriteObjects("errors", errors, json.WriteError, evenIfEmpty: true);
        json.WriteEndObject();
    }

    public static void WriteMembers(Utf8JsonWriter json, FactComparison fact)
    {
        json.WriteString("design", fact.Contenders[0].Result.Design.Id);
        json.WriteString("fact", fact.Fact);
        json.WriteString("title", fact.Title);
        json.WriteIfAny("tank", fact.Tank);
        json.WriteBoolean("settled", fact.IsSettled);
        json.WriteObjects("limits", fact.Contenders, contender =>
        {
            Finding finding = contender.Finding;
            int digits = ResultJson.DigitsOf(finding);
            json.WriteString("standard", contender.Result.Standard.ToString());
            json.WriteString("criterion", finding.Criterion);
            json.WriteString("level", Names.Of(finding.Level));
            json.WriteIfAny("at", finding.At);
            foreach ((string name, double? number) in new[] { ("value", finding.Value), ("min", finding.Min), ("above", finding.Above), ("max", finding.Max), ("below", finding.Below) })
            {
                json.WriteIfAny(name, number, digits);
            }

            json.WriteIfAny("unit", finding.Unit);
            json.WriteString("status", Names.Of(finding.Status));
            json.WriteTexts("governs", new[] { contender.GovernsMin ? "min" : null, contender.GovernsMax ? "max" : null }.OfType<string>());
        });
    }
}

using System.Text.Json;
using RulesSedimentation.Checking;
using RulesSedimentation.Designs;
using RulesSedimentation.Quantities;
using RulesSedimentation.Sizing;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Reports;

/// <summary>Sizing as JSON: the design file alone, or a report of how it was reached.</summary>
internal static class SizingJson
{
    /// <summary>A design file, with the user's own values as they were written.</summary>
    public static void WriteDesign(Utf8JsonWriter json, Design design) => NodeWriter.Write(json, DesignDocument.Of(design));

    /// <summary>One item of <c>results</c>.</summary>
    public static void Write(Utf8JsonWriter json, SizingResult result)
    {
        json.WriteStartObject();
        json.WriteString("design", result.Given.Id);
        json.WriteString("status", JsonNamingPolicy.CamelCase.ConvertName(result.Status.ToString()));
        json.WriteBoolean("targetsOnly", result.TargetsOnly);
        json.WriteString("message", SizingWords.Summary(result));
        json.WriteTexts("notes", result.Notes);
        json.WriteObjects("conflicts", result.Conflicts, conflict => WriteConflict(json, conflict));
        if (result.Chosen is { } chosen)
        {
            WriteCandidate(json, chosen);
            WriteWorking(json, result, chosen);
            json.WriteObjects("alternatives", result.Alternatives, candidate =>
            {
                json.WriteBoolean("chosen", candidate == chosen);
                json.WriteString("tanks", SizingWords.Tanks(candidate.Design));
                json.WriteString("size", SizingWords.Sizes(candidate.Design, candidate.Design.Units));
                WriteCandidate(json, candidate);
            });
        }

        json.WriteEndObject();
    }

    /// <summary>The members of a verdict, with what it leaves outstanding.</summary>
    public static void WriteCheck(Utf8JsonWriter json, CheckResult check)
    {
        ResultJson.WriteVerdict(json, check);
        json.WriteObjects("outstanding", SizingWords.Outstanding(check), finding =>
        {
            json.WriteString("criterion", finding.Criterion);
            json.WriteIfAny("tank", finding.Tank);
            json.WriteString("status", Names.Of(finding.Status));
            json.WriteString("message", finding.Message);
        });
    }

    private static void WriteCandidate(Utf8JsonWriter json, Candidate candidate)
    {
        json.WriteIfAny("volume", candidate.Volume);
        json.WritePropertyName("sized");
        WriteDesign(json, candidate.Design);
        json.WriteObjects("checks", candidate.Checks, check => WriteCheck(json, check));
    }

    private static void WriteWorking(Utf8JsonWriter json, SizingResult result, Candidate chosen)
    {
        json.WriteObjects("beforeRounding", SizingWords.Unrounded(chosen), lever =>
        {
            json.WriteString("field", lever.Field.PathIn(lever.Tank));
            WriteAmount(json, "value", chosen.Exact.Design.Number(lever.Field, lever.Tank)!.Value, lever.Field.Measure);
        });
        json.WriteObjects("targets", result.Targets, target =>
        {
            json.WriteString("target", target.Target.Id);
            json.WriteIfAny("at", target.Target.Flow?.Key);
            json.WriteString("asked", target.Target.Bound!.Text);
            WriteAmount(json, "value", target.Value, target.Target.Measure);
        });
        json.WriteObjects("steps", result.Steps, step =>
        {
            json.WriteString("fact", step.Name);
            json.WriteString("title", step.Title);
            json.WriteString("tank", chosen.Design.Label(step.Tank));
            WriteAmount(json, "value", step.Chosen, step.Measure);
            json.WriteString("governedBy", step.Needs[0].Demand.Id);
            json.WriteObjects("needs", step.Needs, need =>
            {
                json.WriteString("criterion", need.Demand.Id);
                json.WriteString("message", DemandWords.Of(need.Demand, chosen.Design, chosen.Design.Units));
                json.WriteIfAny("value", step.Measure.Json.FromSi(need.Size), 6);
            });
        });
        json.WriteObjects("allowances", result.Allowances, allowance =>
        {
            json.WriteString("name", allowance.Name);
            json.WriteString("title", allowance.Title);
            WriteAmount(json, "value", allowance.Size, Measures.Length);
            json.WriteIfAny("source", allowance.Source);
        });
        json.WriteObjects("overall", Enumerable.Range(0, chosen.Design.TankGroups), tank =>
        {
            (double? length, double height) = Allowances.Overall(chosen.Design.Tank(tank), result.Allowances);
            json.WriteString("tank", chosen.Design.Label(tank));
            json.WriteIfAny("length", length);
            json.WriteIfAny("freeboard", chosen.Design.Number(TankFields.Freeboard, tank));
            WriteAmount(json, "height", height, Measures.Length);
        });
    }

    private static void WriteAmount(Utf8JsonWriter json, string name, double si, Measure measure)
    {
        json.WriteIfAny(name, measure.Json.FromSi(si), 6);
        json.WriteString("unit", measure.Json.Symbol);
    }

    private static void WriteConflict(Utf8JsonWriter json, Conflict conflict)
    {
        json.WriteString("shape", SizingWords.Shape(conflict.Sketch));
        json.WriteBoolean("proved", conflict.IsProved);
        json.WriteTexts("criteria", conflict.Demands.Select(demand => demand.Id).Distinct());
        json.WriteObjects("fixed", conflict.Fixed, given =>
        {
            json.WriteString("field", given.Entry.Field.PathIn(given.Tank));
            json.WriteString("value", given.Entry.Written);
        });
        json.WriteObjects("given", conflict.Givens, given =>
        {
            json.WriteString("field", given.Field);
            json.WriteString("value", given.Value);
        });
        json.WriteTexts("members", SizingWords.Members(conflict, conflict.Sketch.Units));
    }
}

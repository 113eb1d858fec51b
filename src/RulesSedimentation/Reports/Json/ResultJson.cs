using System.Text.Json;
using RulesSedimentation.Auditing;
using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Reports;

/// <summary>One result as JSON. Its numbers are in fixed SI units, whatever people are shown.</summary>
internal static class ResultJson
{
    public static void WriteMembers(Utf8JsonWriter json, CheckResult result, bool explain = false)
    {
        json.WriteString("design", result.Design.Id);
        json.WriteIfAny("name", result.Design.Name);
        WriteVerdict(json, result);
        json.WriteTexts("remarks", result.Remarks);
        json.WriteAdjustments(result.Design);
        json.WriteObjects("findings", result.Findings, finding => WriteFinding(json, finding, explain), evenIfEmpty: true);
        WriteAdvice(json, result.Advice);
        json.WriteObjects("sources", result.Parts, part => WriteSource(json, part));
    }

    /// <summary>The standard, the verdict and the counts, which never go out without each other.</summary>
    public static void WriteVerdict(Utf8JsonWriter json, CheckResult result)
    {
        json.WriteStartObject("standard");
        WriteStandard(json, result.Standard);
        json.WriteEndObject();
        json.WriteString("verdict", Names.Of(result.Verdict));
        json.WriteBoolean("strict", result.Submission.IsStrict);
        json.WriteStartObject("counts");
        foreach (Status status in Counts.Shown)
        {
            json.WriteNumber(Names.Of(status), result.Counts[status]);
        }

        json.WriteNumber("assumed", result.Counts.Assumed);
        json.WriteEndObject();
    }

    public static void WriteStandard(Utf8JsonWriter json, Standard standard)
    {
        json.WriteString("id", standard.Id);
        json.WriteString("version", standard.Version);
        json.WriteString("sha256", standard.Sha256);
        json.WriteBoolean("partial", standard.IsPartial);
        json.WriteBoolean("secondHand", standard.IsSecondHand);
    }

    /// <summary>Enough digits that a value which misses its limit never prints as the limit.</summary>
    public static int DigitsOf(Finding finding) => finding.Value is { } value
        ? finding.Detail.Ends.Select(end => NumberText.DigitsToTellApart(value, finding.InUnit(end.Limit)!.Value)).Append(JsonOutput.Digits).Max()
        : JsonOutput.Digits;

    public static void WriteFinding(Utf8JsonWriter json, Finding finding, bool explain = false)
    {
        json.WriteString("criterion", finding.Criterion);
        json.WriteString("title", finding.Title);
        json.WriteIfAny("clause", finding.Clause);
        json.WriteString("level", Names.Of(finding.Level));
        json.WriteIfAny("tank", finding.Tank);
        if (finding.Status != Status.NotApplicable)
        {
            WriteFigures(json, finding);
        }

        json.WriteString("status", Names.Of(finding.Status));
        WriteGrant(json, finding.Grant);
        json.WriteTexts("missing", finding.Missing);
        json.WriteString("message", finding.Message);
        json.WriteReliances(finding.Detail.Trace.LeanedOn);
        json.WriteObjects("changedBy", finding.Source?.Alterations ?? [], change => WriteAlteration(json, "change", change));
        WriteAdvice(json, finding.Advice);
        if (explain)
        {
            json.WriteWorking(finding.Detail.Trace);
        }
    }

    public static void WriteSource(Utf8JsonWriter json, Part part)
    {
        json.WriteString("id", part.Id);
        json.WriteString("version", part.Version);
        json.WriteString("title", part.Source.Title);
        json.WriteString("issuer", part.Source.Issuer);
        json.WriteString("edition", part.Source.Edition);
        json.WriteString("effective", part.Source.Effective);
        json.WriteString("seen", part.Source.Seen);
        json.WriteString("transcription", part.Source.Transcription);
        json.WriteString("checkedBy", part.Source.CheckedBy);
        json.WriteTexts("notes", part.Notes);
        json.WriteObjects("notEncoded", part.NotEncoded, omission =>
        {
            json.WriteString("clause", omission.Clause);
            json.WriteString("title", omission.Title);
            json.WriteString("reason", omission.Reason);
        });
        json.WriteObjects("removed", part.Removed, removal => WriteAlteration(json, "criterion", removal));
    }

    private static void WriteFigures(Utf8JsonWriter json, Finding finding)
    {
        int digits = DigitsOf(finding);
        json.WriteIfAny("fact", finding.Fact);
        json.WriteIfAny("at", finding.At);
        json.WriteIfAny("outOfService", finding.Provision is { Basis.LargestOut: true } ? "largest" : null);
        json.WriteIfAny("value", finding.Value, digits);
        json.WriteIfAny("stated", finding.InUnit(finding.Notice?.Stated));
        foreach (End end in finding.Detail.Ends)
        {
            json.WriteIfAny(end.Bound.Key, finding.InUnit(end.Limit), digits);
        }

        json.WriteIfAny("unit", finding.Unit);
    }

    private static void WriteGrant(Utf8JsonWriter json, Grant? grant)
    {
        if (grant is null)
        {
            return;
        }

        json.WriteStartObject("variance");
        json.WriteString("grantedBy", grant.GrantedBy);
        json.WriteString("reason", grant.Reason);
        json.WriteIfAny("upTo", grant.UpTo);
        json.WriteString("expires", grant.Expires is { } last ? Dates.Text(last) : "never");
        json.WriteEndObject();
    }

    private static void WriteAlteration(Utf8JsonWriter json, string what, Alteration change)
    {
        json.WriteString("by", change.By);
        json.WriteString(what, change.What);
        json.WriteString("reason", change.Reason);
    }

    private static void WriteAdvice(Utf8JsonWriter json, Advice? advice)
    {
        if (advice is null)
        {
            return;
        }

        json.WriteObjects("remedies", advice.Remedies, evenIfEmpty: true, writeMembers: remedy => json.WriteObjects("changes", remedy.Changes, change =>
        {
            json.WriteString("field", change.Field);
            json.WriteString("value", change.Value);
            json.WriteIfAny("from", change.From);
        }));
        json.WriteIfAny("remedyNote", advice.Remark);
    }
}

using System.Text.Json;
using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Facts;

namespace RulesSedimentation.Reports;

/// <summary>A standard as JSON. Its numbers are in the fixed units of a finding; its sentences are in the view's.</summary>
internal static class StandardJson
{
    public static void WriteMembers(Utf8JsonWriter json, StandardView view)
    {
        Standard standard = view.Standard;
        ResultJson.WriteStandard(json, standard);
        json.WriteString("title", standard.Title);
        json.WriteObjects("parts", view.Parts, part => Write(json, part));
        json.WriteObjects("criteria", view.Parts.SelectMany(part => part.Criteria), criterion => Write(json, criterion), evenIfEmpty: true);
        json.WriteObjects("attributes", standard.Attributes, question =>
        {
            json.WriteString("name", question.Key);
            json.WriteString("question", question.Title);
            json.WriteString("type", question.Kind switch { FieldKind.Flag => "yes-no", FieldKind.Choice => "choice", _ => "quantity" });
            json.WriteTexts("choices", question.Kind == FieldKind.Choice ? question.Choices : []);
            json.WriteIfAny("unit", question.Kind == FieldKind.Quantity ? question.Measure.Json.Symbol : null);
        });
        json.WriteObjects("facts", standard.OwnFacts, fact =>
        {
            json.WriteString("name", fact.Name);
            json.WriteString("title", fact.Title);
            json.WriteString("definition", standard.DefinitionOf(fact));
        });
    }

    /// <summary>What a test asks, as data.</summary>
    /// <param name="json">The writer.</param>
    /// <param name="test">The test.</param>
    /// <param name="ends">The ends to write, if not all of them.</param>
    public static void WriteTest(Utf8JsonWriter json, Test test, Bound[]? ends = null)
    {
        FlowBasis basis = test.Provision.Basis;
        json.WriteString("kind", test switch
        {
            LimitTest => "limit",
            FeatureTest feature => feature.IsForbidden ? "forbid" : "require",
            ReviewTest review => review.IsNotSeen ? "notSeen" : "review",
            Exemption => "exempt",
            _ => "anyOf",
        });
        json.WriteString("clause", test.Provision.Clause);
        json.WriteString("level", Names.Of(ends is { Length: > 0 } ? ends.Min(end => end.Level) : test.Strictest));
        json.WriteIfAny("at", ((test as LimitTest)?.Subject as AtFlow)?.Flow.Key ?? (test.Terms.Any(term => term.UsesFlow) ? basis.At?.Key : null));
        json.WriteIfAny("returnSludge", basis.Return?.Key);
        json.WriteIfAny("outOfService", basis.LargestOut ? "largest" : null);
        json.WriteIfAny("capacityFraction", basis.Fraction == 1 ? null : basis.Fraction);
        if (test is LimitTest limits)
        {
            json.WriteString("fact", FormulaText.Symbols((limits.Subject as AtFlow)?.Fact ?? limits.Subject));
            json.WriteString("unit", limits.Measure.Json.Symbol);
            json.WriteObjects("limits", ends ?? limits.Bounds, bound =>
            {
                json.WriteString("end", bound.Key);
                json.WriteString("level", Names.Of(bound.Level));
                json.WriteIfAny("value", bound.Limit is Constant limit ? limits.Measure.Json.FromSi(limit.Number) : null);
                json.WriteString("written", bound.Text);
            });
        }
    }

    private static void Write(Utf8JsonWriter json, PartView view)
    {
        (Part part, Provenance source) = (view.Part, view.Part.Source);
        json.WriteString("id", part.Id);
        json.WriteString("version", part.Version);
        json.WriteString("title", part.Title);
        json.WriteBoolean("partial", part.IsPartial);
        json.WriteStartObject("source");
        (string, string?)[] known =
        [
            ("title", source.Title), ("issuer", source.Issuer), ("edition", source.Edition), ("effective", source.Effective), ("readAt", source.ReadAt),
            ("seen", source.Seen), ("transcription", source.Transcription), ("checkedBy", source.CheckedBy),
        ];
        Array.ForEach(known, entry => json.WriteIfAny(entry.Item1, entry.Item2));
        json.WriteEndObject();
        json.WriteString("provenance", ResultWords.Describe(source));
        json.WriteIfAny("appliesTo", view.AppliesTo);
        json.WriteTexts("notes", part.Notes);
        json.WriteObjects("notEncoded", part.NotEncoded, omission => WriteStrings(json, ("clause", omission.Clause), ("title", omission.Title), ("reason", omission.Reason)));
        json.WriteObjects("removed", part.Removed, removal => WriteStrings(json, ("criterion", removal.What), ("by", removal.By), ("reason", removal.Reason)));
        json.WriteObjects("assume", part.Assumptions, assumption => WriteStrings(json, ("field", assumption.Field.Path), ("value", assumption.Text)));
    }

    private static void Write(Utf8JsonWriter json, CriterionView view)
    {
        Criterion criterion = view.Criterion;
        WriteStrings(json, ("id", criterion.Id), ("title", criterion.Test.Provision.Title), ("clause", criterion.Test.Provision.Clause), ("level", Names.Of(criterion.Test.Strictest)));
        json.WriteBoolean("checklist", criterion.IsChecklist);
        json.WriteIfAny("when", view.When);
        json.WriteObjects("requirements", view.Requirements, requirement =>
        {
            json.WriteIfAny("where", requirement.Where);
            json.WriteString("text", requirement.Text);
            WriteTest(json, requirement.Test);
            json.WriteTexts("remarks", requirement.Remarks);
        });
        json.WriteTexts("remarks", view.Remarks);
        json.WriteObjects("changes", criterion.Alterations, change => WriteStrings(json, ("by", change.By), ("what", change.What), ("reason", change.Reason)));
    }

    private static void WriteStrings(Utf8JsonWriter json, params (string Name, string Text)[] members) => Array.ForEach(members, member => json.WriteString(member.Name, member.Text));
}

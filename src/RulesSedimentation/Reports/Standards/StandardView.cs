using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Reports;

/// <summary>One test of a criterion in words: the rows that lead to it, what it asks, and its remarks.</summary>
internal sealed record RequirementView(Test Test, string? Where, string Text, IReadOnlyList<string> Remarks);

/// <summary>A criterion in words. Remarks that all of its requirements share are given once, here.</summary>
internal sealed record CriterionView(Criterion Criterion, string? When, IReadOnlyList<RequirementView> Requirements, IReadOnlyList<string> Remarks);

/// <summary>One of the files that a standard is made of.</summary>
internal sealed record PartView(Part Part, string? AppliesTo, IReadOnlyList<CriterionView> Criteria);

/// <summary>A whole standard as a reader needs it, for a terminal or a page.</summary>
internal sealed record StandardView(Standard Standard, IReadOnlyList<PartView> Parts)
{
    /// <param name="standard">The standard.</param>
    /// <param name="units">The units to show limits in; null for the source's own.</param>
    public static StandardView Of(Standard standard, UnitSystem? units)
    {
        var words = new LimitWords(units);
        return new(standard, Array.ConvertAll(standard.Parts, part => new PartView(
            part,
            part.AppliesTo is null ? null : words.Of(part.AppliesTo),
            [.. standard.Criteria.Where(criterion => criterion.Part == part).Select(criterion => Of(criterion, words))])));
    }

    /// <summary>The kind of answer that a question takes.</summary>
    public static string Answers(Field attribute) => attribute.Kind switch
    {
        FieldKind.Flag => "yes or no",
        FieldKind.Choice => string.Join(", ", attribute.Choices),
        _ => attribute.Measure.Name,
    };

    private static CriterionView Of(Criterion criterion, LimitWords words)
    {
        RequirementView[] all = [.. Branch.Of(criterion).Select(branch => new RequirementView(branch.Test, words.Path(branch), words.Demand(branch), [.. Remarks(branch, words)]))];
        string[] shared = [.. all[0].Remarks.Where(remark => all.All(requirement => requirement.Remarks.Contains(remark)))];
        return new(
            criterion,
            criterion.When is null ? null : words.Of(criterion.When),
            [.. all.Select(requirement => requirement with { Remarks = [.. requirement.Remarks.Except(shared)] })],
            [
                .. shared,
                .. criterion.IsChecklist ? ["Left to review if the design does not say."] : Array.Empty<string>(),
                .. criterion.Alterations.Select(change => FindingWords.Sentence($"Changed by {change.By} ({change.What}): {change.Reason}")),
            ]);
    }

    private static IEnumerable<string> Remarks(Branch branch, LimitWords words)
    {
        Provision provision = branch.Test.Provision;
        string?[] remarks =
        [
            provision.Clause == branch.Criterion.Test.Provision.Clause ? null : $"Clause: {provision.Clause}",
            words.Preferred(branch.Test) is { } usual ? $"Preferred: {usual}" : null,
            provision.Reading is null ? null : $"Reading: {provision.Reading}",
            provision.Approval is null ? null : $"Exception: {provision.Approval}",
            provision.Note,
        ];
        return remarks.OfType<string>().Select(FindingWords.Sentence);
    }
}

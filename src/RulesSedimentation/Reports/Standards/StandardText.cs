using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;

namespace RulesSedimentation.Reports;

/// <summary>A standard as a table for a terminal.</summary>
internal static class StandardText
{
    private const int Margin = 12;
    private const int IdColumn = 22;

    public static void Write(TextPage page, StandardView view)
    {
        Standard standard = view.Standard;
        page.Item("Standard", Margin, $"{standard.Id} {standard.Version}: {standard.Title}", textInk: Ink.Bold);
        page.Item("", Margin, ResultWords.Caveat(standard));
        page.Item("SHA-256", Margin, standard.Sha256);
        if (view.Parts.Count > 1)
        {
            page.Item("Extends", Margin, string.Join(", ", standard.Parts[..^1].Select(part => $"{part.Id}@{part.Version}")));
        }

        foreach (PartView part in view.Parts.TakeLast(1).Concat(view.Parts.SkipLast(1)))
        {
            Write(page, part, isOwn: part.Part == standard.Parts[^1]);
        }

        TextReport.List(page, "Questions that a design answers under attributes", standard.Attributes.Select(question => $"{question.Key} ({StandardView.Answers(question)}): {question.Title}"));
        TextReport.List(page, "Facts of its own", standard.OwnFacts.Select(fact => $"{fact.Name} ({fact.Title}): {standard.DefinitionOf(fact)}"));
    }

    private static void Write(TextPage page, PartView view, bool isOwn)
    {
        Part part = view.Part;
        if (!isOwn)
        {
            page.Blank();
            page.Rule();
            page.Item("Inherited", Margin, $"{part.Id} {part.Version}: {part.Title}{(part.IsPartial ? " (partial)" : "")}", textInk: Ink.Bold);
        }

        page.Item("Source", Margin, ResultWords.Describe(part.Source) + (part.Source.ReadAt is { } place ? " " + FindingWords.Sentence($"Read at: {place}") : ""));
        if (view.Criteria.Count > 0)
        {
            page.Item("Applies", Margin, view.AppliesTo is null ? "To every design." : $"Where {view.AppliesTo}.");
        }

        foreach (CriterionView criterion in view.Criteria)
        {
            Write(page, criterion);
        }

        TextReport.List(page, "Removed by an overlay", part.Removed.Select(removal => $"{removal.What}, by {removal.By}: {removal.Reason}"));
        TextReport.List(page, ResultWords.NotEncoded, part.NotEncoded.Select(omission => $"{omission.Title} ({omission.Clause}): {omission.Reason}"));
        TextReport.List(page, "Assumed where a design leaves it out", part.Assumptions.Select(assumption => $"{assumption.Field.Path}: {assumption.Text}"));
        TextReport.List(page, "Notes", part.Notes);
    }

    private static void Write(TextPage page, CriterionView view)
    {
        Provision provision = view.Criterion.Test.Provision;
        string id = view.Criterion.LocalId;
        page.Blank();
        if (TextPage.Columns(id) >= IdColumn)
        {
            page.Paragraph(id, ink: Ink.Cyan);
            id = "";
        }

        page.Item(id, IdColumn, $"{provision.Title} ({provision.Clause})", Ink.Cyan, Ink.Bold);
        IEnumerable<(string Text, int Indent)> lines =
        [
            .. view.When is null ? [] : new[] { ($"Only where {view.When}:", 0) },
            .. view.Requirements.SelectMany(requirement => requirement.Remarks.Select(remark => (remark, 2))
                .Prepend((requirement.Where is null ? requirement.Text : $"{LimitWords.Capital(requirement.Where)}: {requirement.Text}", 0))),
            .. view.Remarks.Select(remark => (remark, 0)),
        ];
        foreach ((string text, int indent) in lines)
        {
            page.Paragraph(text, IdColumn + indent, hanging: 2 - indent);
        }
    }
}

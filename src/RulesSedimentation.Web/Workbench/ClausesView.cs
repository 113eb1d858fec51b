using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Reports;
using RulesSedimentation.Web.Requests;

namespace RulesSedimentation.Web.Workbench;

/// <summary>All that one standard asks, and where it comes from.</summary>
internal static class ClausesView
{
    public static void Write(Call call, Stream answer)
    {
        var view = StandardView.Of(call.Standards[0], call.Look.Units);
        Standard standard = view.Standard;
        var titles = new ClauseTitles(standard);
        View.Write(answer, new
        {
            Title = $"{standard.Id} {standard.Version}: {standard.Title}",
            Caveat = ResultWords.Caveat(standard),
            Parts = view.Parts.TakeLast(1).Concat(view.Parts.SkipLast(1)).Select(part => Of(part, titles)),
            Listings = View.Filled(
                new("Facts of its own", [.. standard.OwnFacts.Select(fact => $"{fact.Title} ({fact.Name}): {titles.In(standard.DefinitionOf(fact))}")]),
                new("SHA-256", [standard.Sha256])),
        });
    }

    private static object Of(PartView view, ClauseTitles titles) => new
    {
        Title = $"{view.Part.Id} {view.Part.Version}: {view.Part.Title}",
        Source = ResultWords.Describe(view.Part.Source),
        AppliesTo = titles.In(view.AppliesTo),
        Criteria = view.Criteria.Select(criterion => new
        {
            criterion.Criterion.Id,
            criterion.Criterion.Test.Provision.Title,
            criterion.Criterion.Test.Provision.Clause,
            Level = Names.Of(criterion.Criterion.Test.Strictest),
            When = titles.In(criterion.When),
            Requirements = criterion.Requirements.Select(one => new { Text = LimitWords.Capital(titles.In(one.Where is null ? one.Text : $"{one.Where}: {one.Text}")), one.Remarks }),
            criterion.Remarks,
        }),
        Listings = View.Filled(
            new("Removed by an overlay", [.. view.Part.Removed.Select(removal => $"{removal.What}, by {removal.By}: {removal.Reason}")]),
            new(ResultWords.NotEncoded, [.. view.Part.NotEncoded.Select(omission => $"{omission.Title} ({omission.Clause}): {omission.Reason}")]),
            new("Assumed where a design leaves it out", [.. view.Part.Assumptions.Select(assumption => $"{assumption.Field.Title}: {titles.In(assumption.Text)}")]),
            new("Notes", [.. view.Part.Notes])),
    };
}

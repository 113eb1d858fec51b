using RulesSedimentation.Criteria;
using RulesSedimentation.Facts;
using RulesSedimentation.Sources;
using static RulesSedimentation.Criteria.ConditionSpace;

namespace RulesSedimentation.Authoring;

/// <summary>Finds designs that fall between tiers or into two, whether the tiers are rows of a table or separate criteria.</summary>
internal static class TierWarnings
{
    private const int MostTiers = 200;

    public static IEnumerable<InputError> Of(Criterion[] criteria) =>
    [
        .. criteria.SelectMany(criterion => TierLint.Tables(criterion.Test)).SelectMany(Table),
        .. criteria.SelectMany(NeverApplies),
        .. criteria.SelectMany(criterion => Ladders(criterion).Select(ladder => (ladder, criterion))).GroupBy(tier => tier.ladder, tier => tier.criterion)
            .Where(tiers => tiers.Count() > 1).SelectMany(tiers => Separate([.. tiers.Take(MostTiers)])),
    ];

    private static IEnumerable<InputError> Table(CaseTable table)
    {
        // A design that leaves out what a row compares is unknown, not between rows, so a gap must outlast every answer.
        if (table.Rows[^1].When is not null && new ConditionSpace(All([.. table.Context, None(table.Rows.Select(row => row.When!))])).Find() is { } where
            && !Covers([.. table.Context], [.. table.Rows.Select(row => row.When!)]))
        {
            yield return table.Provision.Location.Error(
                "tier-gap", "cases", $"No row holds where {where}, so such a design is left to review.", "Close the gap, or add a last row with exempt, notSeen or review.");
        }

        foreach (Row row in table.Rows.Where(row => row.When is not null && new ConditionSpace(All([.. table.Context, row.When])).IsImpossible()))
        {
            yield return row.Test.Provision.Location.Error("never-applies", "when", "No design can reach this row.", "Check it against the criterion's when and the file's appliesTo.");
        }
    }

    private static IEnumerable<InputError> NeverApplies(Criterion criterion) => new ConditionSpace(Reach(criterion)).IsImpossible()
        ? [criterion.Test.Provision.Location.Error("never-applies", "when", $"No design meets the conditions of {criterion.LocalId}.", "Check its when against itself and the file's appliesTo.")]
        : [];

    private static Condition Reach(Criterion criterion) => new Branch(criterion, criterion.Test, []).Reach;

    /// <summary>Separate criteria are tiers of one ladder when they limit the same end of the same thing, and their conditions compare the same number.</summary>
    private static IEnumerable<string> Ladders(Criterion criterion) => criterion is { Test: LimitTest test, When: { } when }
        ? from side in test.Bounds.Select(bound => bound.IsLower).Distinct()
          from number in Compared(when).Distinct()
          select $"{criterion.Part.Id} {FormulaText.Symbols(test.Subject)} {test.Provision.Basis} {side} {number}"
        : [];

    private static IEnumerable<string> Compared(Condition condition) => condition switch
    {
        Junction junction => junction.Parts.SelectMany(Compared),
        Negation negation => Compared(negation.Inner),
        Comparison comparison => [Axis.KeyOf(comparison)],
        _ => [],
    };

    private static IEnumerable<InputError> Separate(Criterion[] tiers)
    {
        Condition[] reaches = Array.ConvertAll(tiers, Reach);
        Condition some = Any(reaches);
        var between = new ConditionSpace(new Negation(some));
        if (between.Find(() => between.HoldsOnBothSides(some)) is { } gap)
        {
            yield return tiers[1].Test.Provision.Location.Error(
                "tier-gap",
                "when",
                $"None of {string.Join(", ", tiers.Select(tier => tier.LocalId))} applies where {gap}, so such a design is not checked.",
                "Close the gap, or write them as cases with an exempt row.");
        }

        for (int later = 1; later < tiers.Length; later++)
        {
            // A special rule inside a general one, or a should beside a shall, is meant to apply with it.
            for (int earlier = 0; earlier < later; earlier++)
            {
                if (tiers[earlier].Test.Strictest == tiers[later].Test.Strictest && new ConditionSpace(All(reaches[earlier], reaches[later])).Find() is { } where
                    && Covers([reaches[earlier]], [reaches[later]]) == Covers([reaches[later]], [reaches[earlier]]))
                {
                    yield return tiers[later].Test.Provision.Location.Error(
                        "tier-overlap", "when", $"{tiers[earlier].LocalId} and {tiers[later].LocalId} both apply where {where}.", "Make one edge exclusive with above or below.");
                    break;
                }
            }
        }
    }
}

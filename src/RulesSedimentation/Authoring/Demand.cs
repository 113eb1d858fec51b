using RulesSedimentation.Criteria;
using RulesSedimentation.Facts;

namespace RulesSedimentation.Authoring;

/// <summary>The least that one standard can ask and another not: one end of a range, a feature, a judgement or an either-or.</summary>
internal sealed class Demand
{
    private Demand(Branch branch, string subject, Bound[] ends)
    {
        (Branch, Subject, Ends, Reach) = (branch, subject, ends, branch.Reach);
        FlowBasis basis = branch.Test.Provision.Basis;
        Term[] tree = branch.Test is CompoundTest ? [] : [.. branch.Test.Terms.SelectMany(term => term.Tree())];
        Basis = !Array.Exists(tree, term => term.UsesFlow) ? new(LargestOut: basis.LargestOut && branch.Test is LimitTest or FeatureTest) : basis with
        {
            At = (branch.Test as LimitTest)?.Subject is AtFlow at ? at.Flow : basis.At,
            Return = basis.Return ?? (tree.Contains(FlowFacts.Return) && !tree.Contains(FlowFacts.Hydraulic) ? Designs.FlowFields.Return : null),
        };
    }

    public Branch Branch { get; }

    public Test Test => Branch.Test;

    /// <summary>What is limited, and at which end. Equal between standards whatever their ids.</summary>
    public string Subject { get; }

    /// <summary>The soft and hard limits at that end.</summary>
    public Bound[] Ends { get; }

    /// <summary>Its flow basis, less whatever plays no part.</summary>
    public FlowBasis Basis { get; }

    public Condition Reach { get; }

    public Term? Limited => (Test as LimitTest)?.Subject is var term && term is AtFlow at ? at.Fact : term;

    public static IEnumerable<Demand> Of(Standard standard) => standard.Criteria.SelectMany(criterion => Branch.Of(criterion, intoOptions: false)).SelectMany(Of);

    public static IEnumerable<Demand> Of(Branch branch) => branch.Test switch
    {
        LimitTest limits => limits.Bounds.GroupBy(bound => bound.IsLower).Select(side =>
            new Demand(branch, $"{(side.Key ? "min" : "max")} {FormulaText.Symbols((limits.Subject as AtFlow)?.Fact ?? limits.Subject)} {limits.Subject.Dimension}", [.. side])),
        FeatureTest feature => [new(branch, $"{(feature.IsForbidden ? "forbid" : "require")} {feature.Feature}", [])],
        ReviewTest review => [new(branch, $"review {review.Provision.Title.ToUpperInvariant()}", [])],
        EitherOr => [new(branch, "either " + string.Join(", ", branch.Ends().SelectMany(Of).Select(option => option.Subject).Distinct().Order(StringComparer.Ordinal)), [])],
        _ => [],
    };
}

using RulesSedimentation.Facts;

namespace RulesSedimentation.Criteria;

/// <summary>What an overlay did to a criterion, and why.</summary>
internal sealed record Alteration(string By, string What, string Reason);

/// <summary>One requirement of a standard.</summary>
internal sealed class Criterion(Part part, string localId, Condition? when, Test test)
{
    /// <summary>The id in findings: <c>pst/depth</c>.</summary>
    public string Id { get; } = $"{part.Id}/{localId}";

    public string LocalId => localId;

    public Part Part => part;

    public Condition? When => when;

    public Test Test => test;

    /// <summary>Its place in reports.</summary>
    public int Order { get; init; }

    public bool IsChecklist { get; init; }

    public IReadOnlyList<Alteration> Alterations { get; init; } = [];

    /// <summary>Whether it gives a finding for each tank group, or one for the stage.</summary>
    public bool PerTank { get; } = test.Terms.Any(term => term.PerTank);

    /// <summary>Everything that it reads, its conditions included.</summary>
    public IEnumerable<Term> Terms => test.Terms.Concat(when?.Terms ?? []).Concat(part.AppliesTo?.Terms ?? []);

    /// <summary>Whether its file and its own condition hold for the evaluation's tank group.</summary>
    public Truth Applies(Evaluation evaluation)
    {
        int missingBefore = evaluation.Trace?.Missing.Count ?? 0;
        Truth inScope = part.Applies(evaluation);
        if (inScope == Truth.False || when is null)
        {
            return inScope;
        }

        evaluation.Basis = test.Provision.Basis;
        Truth holds = when.Evaluate(evaluation);
        if (holds == Truth.False)
        {
            evaluation.Trace?.ForgetMissingAfter(missingBefore);
        }

        return holds < inScope ? holds : inScope;
    }

    public override string ToString() => Id;
}

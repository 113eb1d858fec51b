using RulesSedimentation.Facts;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Criteria;

/// <summary>Where a file's limits come from. Null means not known.</summary>
internal sealed record Provenance(string Title, string? Issuer, string? Edition, string? Effective, string? ReadAt, string? Seen, string? Transcription, string? CheckedBy)
{
    public bool IsSecondHand => Seen is "second-hand" or "mixed";

    public static Provenance From(Node source) => new(
        source.TextOf("title") ?? "", source.TextOf("issuer"), source.TextOf("edition"), source.TextOf("effective"),
        source.TextOf("readAt"), source.TextOf("seen"), source.TextOf("transcription"), source.TextOf("checkedBy"));
}

/// <summary>A clause that was seen and gives no finding.</summary>
internal sealed record Omission(string Clause, string Title, string Reason);

/// <summary>What one criteria file contributes to a standard, with overlays applied.</summary>
internal sealed class Part(Node resolved, int index, Condition? appliesTo, Assumption[] assumptions)
{
    public int Index => index;

    public string Id { get; } = resolved.TextOf("id")!;

    public string Version { get; } = resolved.TextOf("version")!;

    public string Title { get; } = resolved.TextOf("title")!;

    public Provenance Source { get; } = Provenance.From(resolved["source"]!);

    public bool IsPartial { get; } = resolved.FlagOf("partial");

    public Condition? AppliesTo => appliesTo;

    public Assumption[] Assumptions => assumptions;

    public IEnumerable<string> Notes => resolved.ChildrenOf("notes").Select(note => note.Text);

    public IEnumerable<Omission> NotEncoded => resolved.ChildrenOf("notEncoded").Select(item => new Omission(item.TextOf("clause")!, item.TextOf("title")!, item.TextOf("reason")!));

    /// <summary>Its criteria that overlays dropped; <see cref="Alteration.What"/> is the criterion's id.</summary>
    public IEnumerable<Alteration> Removed => resolved.ChildrenOf("removed").Select(Overlay.ReadAlteration);

    /// <summary>Whether the evaluation's tank group is in scope. Leaves this file's assumptions in force.</summary>
    public Truth Applies(Evaluation evaluation)
    {
        (evaluation.Assumptions, evaluation.Basis) = (assumptions, FlowBasis.None);
        return appliesTo?.Evaluate(evaluation) ?? Truth.True;
    }
}

using RulesSedimentation.Checking;
using RulesSedimentation.Designs;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Sizing;

internal enum SizingStatus
{
    Sized,

    /// <summary>Proved: no sizes, rounded or not, meet the conflict's members together.</summary>
    Impossible,

    /// <summary>The search found nothing, which proves nothing.</summary>
    NoneFound,

    /// <summary>No limit or target sets the size.</summary>
    NothingToSizeBy,

    /// <summary>A target or an attribute cannot be read.</summary>
    Refused,
}

/// <summary>A target, and the value in SI that the design gives its fact.</summary>
internal sealed record Achieved(Demand Target, double Value);

/// <summary>What sizing made of one design.</summary>
/// <param name="Given">The design as it was handed in.</param>
/// <param name="Status">How it ended.</param>
/// <param name="TargetsOnly">Whether the standards were only checked afterwards.</param>
internal sealed record SizingResult(Design Given, SizingStatus Status, bool TargetsOnly)
{
    public Candidate? Chosen { get; init; }

    /// <summary>The completed design, if the status is <see cref="SizingStatus.Sized"/>.</summary>
    public Design? Design => Chosen?.Design;

    /// <summary>The completed design's result under each standard.</summary>
    public IReadOnlyList<CheckResult> Checks => Chosen?.Checks ?? [];

    /// <summary>The shapes and numbers of tanks that were worked out, the chosen one among them.</summary>
    public IReadOnlyList<Candidate> Alternatives { get; init; } = [];

    public IReadOnlyList<SizingStep> Steps { get; init; } = [];

    public IReadOnlyList<Achieved> Targets { get; init; } = [];

    public IReadOnlyList<Allowance> Allowances { get; init; } = [];

    /// <summary>One for each shape that might have served.</summary>
    public IReadOnlyList<Conflict> Conflicts { get; init; } = [];

    public IReadOnlyList<string> Notes { get; init; } = [];

    public IReadOnlyList<InputError> Errors { get; init; } = [];

    /// <summary>The gravest of the verdicts; with no design, what the lack of one amounts to.</summary>
    public Verdict Verdict => Status switch
    {
        SizingStatus.Sized => Checks.Select(check => check.Verdict).Min(),
        SizingStatus.Impossible or SizingStatus.NoneFound => Verdict.Noncompliant,
        _ => Verdict.NotCovered,
    };
}

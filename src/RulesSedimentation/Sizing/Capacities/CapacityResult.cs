using RulesSedimentation.Checking;
using RulesSedimentation.Designs;

namespace RulesSedimentation.Sizing;

internal enum CapacityStatus { Found, FailsAtAnyFlow, DataMissing, Unbounded, NotCovered, NoTankLeft }

/// <summary>A criterion, and the last average flow, in SI, before it stops being met.</summary>
/// <param name="Finding">Its finding just above that flow.</param>
/// <param name="Flow">The flow.</param>
internal sealed record Ceiling(Finding Finding, double Flow);

/// <summary>Average flows, in SI, at all of which a design complies. <c>From</c> is zero if no flow is too low.</summary>
internal sealed record FlowRange(double From, double To);

/// <summary>The capacity with one set of tanks in service. Flows are average flows in SI.</summary>
internal sealed record CapacityCase(CapacityStatus Status)
{
    /// <summary>The highest flow at which nothing fails and no requirement is unknown.</summary>
    public double? Flow { get; init; }

    /// <summary>The flow above which it fails whatever the missing data are, where that is not <see cref="Flow"/>.</summary>
    public double? AtMost { get; init; }

    /// <summary>The check at that flow, or at the flow that comes nearest to complying.</summary>
    public CheckResult? Check { get; init; }

    /// <summary>The criterion that governs, then those that would next.</summary>
    public IReadOnlyList<Ceiling> Ceilings { get; init; } = [];

    /// <summary>Every range of flows that complies, from the lowest.</summary>
    public IReadOnlyList<FlowRange> Ranges { get; init; } = [];

    /// <summary>Where it fails at any flow: the criteria that no flow meets, or else those that no flow meets together.</summary>
    public IReadOnlyList<Finding> Failures { get; init; } = [];

    public bool FailuresTakeTurns { get; init; }

    /// <summary>The fields that are needed for a figure, or that might raise it.</summary>
    public IReadOnlyList<string> Missing { get; init; } = [];
}

/// <summary>One design's capacity under one standard.</summary>
/// <param name="AsGiven">The check at the design's own flow. If it has errors, nothing else was worked out.</param>
/// <param name="InService">With every duty tank in service.</param>
/// <param name="LargestOut">With the largest tank out, and a standby brought on if there is one.</param>
internal sealed record CapacityResult(CheckResult AsGiven, CapacityCase InService, CapacityCase LargestOut)
{
    public Design Design => AsGiven.Design;

    /// <summary>The verdict that the figure has earned.</summary>
    public Verdict Verdict => InService.Status switch
    {
        CapacityStatus.FailsAtAnyFlow => Verdict.Noncompliant,
        CapacityStatus.Found when InService.AtMost is null => InService.Check!.Verdict,
        CapacityStatus.Found or CapacityStatus.DataMissing => Verdict.Incomplete,
        _ => Verdict.NotCovered,
    };
}

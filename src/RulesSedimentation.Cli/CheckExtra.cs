using System.CommandLine;
using RulesSedimentation.Checking;
using RulesSedimentation.Reports;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Cli;

/// <summary>An optional part of a check, such as remedies or variances: its options, and how to start it for one run.</summary>
internal sealed record CheckExtra(Option[] Options, Func<Invocation, ReportFormat, CheckHooks> Begin);

/// <summary>Where an extra takes part in one run.</summary>
internal sealed record CheckHooks
{
    public IReadOnlyList<Amendment> Amendments { get; init; } = [];

    /// <summary>Adds to a result before it is reported. Called on any thread.</summary>
    public Action<CheckResult, Checker>? Enrich { get; init; }

    /// <summary>Sees each result that is reported, in order, on one thread.</summary>
    public Action<CheckResult>? Observe { get; init; }

    /// <summary>Sees each fault in input that was not checked, in order, on the same thread.</summary>
    public Action<InputError>? Refused { get; init; }

    /// <summary>Called once, after the last result and before the report ends.</summary>
    public Action? Finish { get; init; }
}

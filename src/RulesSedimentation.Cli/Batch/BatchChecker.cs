using RulesSedimentation.Checking;
using RulesSedimentation.Designs;
using RulesSedimentation.Inputs;
using RulesSedimentation.Reports;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Cli;

/// <summary>A design and what each standard made of it; no outcomes if it could not be read.</summary>
internal sealed record CheckedDesign(object? Source, ReadResult<Design> Read, CheckOutcome[] Outcomes);

/// <summary>A result, and the step that puts it in the report; null if the result has errors.</summary>
internal readonly record struct CheckOutcome(CheckResult Result, Action? Write);

/// <summary>All of a check that can be done on any thread: building designs, checking them and making their rows.</summary>
internal sealed class BatchChecker(Checker[] checkers, CheckHooks[] hooks, ReportWriter report, bool wantsMissing)
{
    public CheckedDesign[] Check(PendingDesign[] chunk)
    {
        CheckedDesign[] all = Array.ConvertAll(chunk, pending => pending.Build() is var read && read.Succeeded
            ? new CheckedDesign(pending.Source, read, new CheckOutcome[checkers.Length])
            : new CheckedDesign(pending.Source, read, []));
        CheckedDesign[] readable = Array.FindAll(all, design => design.Read.Succeeded);
        Design[] designs = Array.ConvertAll(readable, design => design.Read.Value!);
        for (int standard = 0; standard < checkers.Length && designs.Length > 0; standard++)
        {
            CheckResult[] results = checkers[standard].CheckTogether(designs);
            for (int i = 0; i < results.Length; i++)
            {
                readable[i].Outcomes[standard] = new(results[i], results[i].Errors.Count == 0 ? Prepare(results[i], checkers[standard]) : null);
            }
        }

        return all;
    }

    private Action Prepare(CheckResult result, Checker checker)
    {
        foreach (CheckHooks hook in hooks)
        {
            hook.Enrich?.Invoke(result, checker);
        }

        if (wantsMissing)
        {
            _ = BatchSummary.Missing(result);
        }

        return report is RowReport rows ? rows.Prepare(result) : Traced(result);
    }

    /// <summary>Other reports are written in order, but the working behind each finding can be done here, and is kept.</summary>
    private Action Traced(CheckResult result)
    {
        foreach (Finding finding in result.Findings)
        {
            _ = finding.Status == Status.NotApplicable ? null : finding.Detail;
        }

        return () => report.Add(result);
    }
}

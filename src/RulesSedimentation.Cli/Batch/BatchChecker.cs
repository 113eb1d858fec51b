using RulesSedimentation.Checking;
using RulesSedimentation.Designs;
using RulesSedimentation.Inputs;
using RulesSedimentation.Reports;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Cli;

/// <summary>What became of a design: the errors that kept it from being read, or an outcome under each standard.</summary>
internal sealed record CheckedDesign(object? Source, string? Id, Location Place, IReadOnlyList<InputError> Errors, CheckOutcome[] Outcomes);

/// <summary>A result as far as the rest of the run needs it. Results are large, and those that wait in the queue make the garbage collector slow.</summary>
/// <param name="Verdict">The verdict.</param>
/// <param name="Errors">What could not be read under this standard.</param>
/// <param name="Write">The step that puts it in the report; null if there are errors.</param>
/// <param name="Result">The whole result, only if something observes it.</param>
internal sealed record CheckOutcome(Verdict Verdict, IReadOnlyList<InputError> Errors, Action? Write, CheckResult? Result);

/// <summary>All of a check that can be done on any thread: building designs, checking them and making their rows.</summary>
internal sealed class BatchChecker(Checker[] checkers, CheckHooks[] hooks, ReportWriter report, LabFileGuard guard, bool isSummarised)
{
    private readonly bool isObserved = isSummarised || Array.Exists(hooks, hook => hook.Observe is not null);

    public CheckedDesign[] Check(PendingDesign[] chunk)
    {
        var all = new CheckedDesign[chunk.Length];
        List<Design> readable = new(chunk.Length);
        for (int i = 0; i < chunk.Length; i++)
        {
            ReadResult<Design> read = guard.Admit(chunk[i].Build());
            all[i] = new(chunk[i].Source, RepeatedIds.IdOf(read), RepeatedIds.PlaceOf(read), read.Errors, read.Succeeded ? new CheckOutcome[checkers.Length] : []);
            if (read.Succeeded)
            {
                readable.Add(read.Value);
            }
        }

        CheckedDesign[] waiting = Array.FindAll(all, design => design.Errors.Count == 0);
        for (int standard = 0; standard < checkers.Length && readable.Count > 0; standard++)
        {
            CheckResult[] results = checkers[standard].CheckTogether([.. readable]);
            for (int i = 0; i < results.Length; i++)
            {
                CheckResult result = results[i];
                waiting[i].Outcomes[standard] = new(result.Verdict, result.Errors, result.Errors.Count == 0 ? Prepare(result, checkers[standard]) : null, isObserved ? result : null);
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

        if (isSummarised)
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

using RulesSedimentation.Checking;
using RulesSedimentation.Inputs;
using RulesSedimentation.Reports;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Cli;

/// <summary>The part of a check that is done in input order: reporting each result or error, and finding the exit code.</summary>
internal sealed class BatchRun(ReportWriter report, CheckHooks[] hooks, BatchScreen screen, LabFileGuard guard)
{
    private readonly RepeatedIds ids = new(screen.Note);
    private ExitCode gravest = ExitCode.Success;

    public bool CheckedAny { get; private set; }

    public ExitCode Exit => CheckedAny ? gravest : ExitCode.BadInput;

    public void Run(IEnumerable<PendingDesign> designs, Checker[] checkers)
    {
        var checker = new BatchChecker(checkers, hooks, report, wantsMissing: screen.Summary is not null);
        foreach (CheckedDesign design in InOrder.Map(designs, Checker.DesignsPerSession, checker.Check))
        {
            Add(design);
            screen.Tick();
        }

        Array.ForEach(hooks, hook => hook.Finish?.Invoke());
        report.Finish();
    }

    private void Add(CheckedDesign design)
    {
        if (ids.Admit(design.Source, guard.Admit(design.Read)) is { Succeeded: false } refused)
        {
            Refuse(refused.Errors);
            return;
        }

        foreach ((CheckResult result, Action? write) in design.Outcomes)
        {
            if (write is null)
            {
                Refuse(result.Errors);
                continue;
            }

            foreach (CheckHooks hook in hooks)
            {
                hook.Observe?.Invoke(result);
            }

            write();
            screen.Summary?.Add(result);
            (gravest, CheckedAny) = (ExitCodes.Graver(gravest, ExitCodes.Of(result.Verdict)), true);
        }
    }

    private void Refuse(IReadOnlyList<InputError> errors)
    {
        gravest = ExitCode.BadInput;
        screen.Summary?.AddRefused();
        (report as RowReport)?.AddRefused(errors);
        foreach (InputError error in errors)
        {
            screen.Report(error, isInReport: report is RowReport);
            Array.ForEach(hooks, hook => hook.Refused?.Invoke(error));
            if (report is not RowReport)
            {
                report.Add(error);
            }
        }
    }
}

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
        var checker = new BatchChecker(checkers, hooks, report, guard, isSummarised: screen.Summary is not null);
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
        if (ids.Repeat(design.Source, design.Id, design.Place) is var repeat && (repeat is not null || design.Errors.Count > 0))
        {
            Refuse(repeat is null ? design.Errors : [.. design.Errors, repeat]);
            return;
        }

        foreach (CheckOutcome outcome in design.Outcomes)
        {
            if (outcome.Write is null)
            {
                Refuse(outcome.Errors);
                continue;
            }

            foreach (CheckHooks hook in hooks)
            {
                hook.Observe?.Invoke(outcome.Result!);
            }

            outcome.Write();
            screen.Summary?.Add(outcome.Result!);
            (gravest, CheckedAny) = (ExitCodes.Graver(gravest, ExitCodes.Of(outcome.Verdict)), true);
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

using System.CommandLine;
using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Inputs;
using RulesSedimentation.Reports;

namespace RulesSedimentation.Cli;

/// <summary><c>sedcheck check</c>: findings and a verdict for each design.</summary>
internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        List<CheckExtra> extras = Features.CheckExtras();
        var command = new Command("check", "Findings and a verdict for each design.")
        {
            Options.Files("Design files and sheets, folders, wildcards, or - for standard input."),
            Options.Standard(), Options.Criteria(), Options.AsOf(), Options.Strict(), Options.Set(), Options.Override(),
            Options.Format(Features.Formats().Select(format => format.Name)), Options.Output(), Options.Units(), Options.Explain(),
        };
        foreach (Option option in DesignInput.Options().Concat(extras.SelectMany(extra => extra.Options)))
        {
            command.Add(option);
        }

        command.Action = new Step(terminal, run => Run(run, extras));
        return command;
    }

    private static ReportFormat FormatOf(Invocation run)
    {
        List<ReportFormat> formats = Features.Formats();
        return run.Choice("--format", [.. formats.Select(format => format.Name)]) is { } name
            ? formats.First(format => format.Name == name)
            : formats.Find(format => format.Extension?.Equals(Path.GetExtension(run.OutputPath), StringComparison.OrdinalIgnoreCase) == true) ?? TextReport.Format;
    }

    private static ExitCode Run(Invocation run, List<CheckExtra> extras)
    {
        Task.Run(Checker.Prepare);
        ReportFormat format = FormatOf(run);
        ReportOptions look = run.ReportOptions;
        Standard[] standards = run.Standards();
        using var screen = new BatchScreen(run);
        SheetOptions sheet = DesignInput.SheetOptionsOf(run, standards) with { Notify = screen.Note, Progress = screen.SetProgress };
        IEnumerable<PendingDesign> designs = new InputFiles(run, run.Files).Split(run.ReadOptions(standards), sheet);
        CheckHooks[] hooks = [.. extras.Select(extra => extra.Begin(run, format))];
        Checker[] checkers = [.. standards.Select(standard => new Checker(standard, run.IsStrict) { Amendments = [.. hooks.SelectMany(hook => hook.Amendments)] })];

        Output.RefuseScreen(run, format.Name);
        using Output output = run.OpenOutput();
        BatchRun batch;
        using (ReportWriter report = format.Open(output.Stream, look))
        {
            batch = new(report, hooks, screen, new(run.OutputPath));
            batch.Run(run.OutputPath is null ? ClosedPipe.StopsReading(designs, run.Terminal.Output) : designs, checkers);
        }

        // A report of nothing but errors must not replace a good one.
        if (batch.CheckedAny || !File.Exists(run.OutputPath))
        {
            output.Commit();
        }
        else
        {
            screen.Note($"Nothing was checked, so {run.OutputPath} is left as it was.");
        }

        screen.Conclude();
        return batch.Exit;
    }
}

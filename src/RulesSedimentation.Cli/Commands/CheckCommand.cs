using System.CommandLine;
using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Reports;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Cli;

/// <summary><c>sedcheck check</c>: findings and a verdict for each design.</summary>
internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        List<CheckExtra> extras = Features.CheckExtras();
        var command = new Command("check", "Findings and a verdict for each design.")
        {
            Options.Files(), Options.Standard(), Options.Criteria(), Options.AsOf(), Options.Strict(), Options.Set(), Options.Override(),
            Options.Format(Features.Formats().Select(format => format.Name)), Options.Output(), Options.Units(), Options.Explain(),
        };
        foreach (Option option in extras.SelectMany(extra => extra.Options))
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
        IEnumerable<ReadResult<Design>> designs = DesignInput.Read(run, run.ReadOptions(standards));
        CheckHooks[] hooks = [.. extras.Select(extra => extra.Begin(run, format))];
        Checker[] checkers = [.. standards.Select(standard => new Checker(standard, run.IsStrict) { Amendments = [.. hooks.SelectMany(hook => hook.Amendments)] })];

        using Output output = run.OpenOutput();
        ExitCode exit = ExitCode.Success;
        bool checkedAny = false;
        using (ReportWriter report = format.Open(output.Stream, look))
        {
            void Refuse(IEnumerable<InputError> errors)
            {
                foreach (InputError error in errors)
                {
                    run.Report(error);
                    report.Add(error);
                    exit = ExitCode.BadInput;
                }
            }

            foreach (ReadResult<Design> read in designs)
            {
                Refuse(read.Errors);
                foreach (Checker checker in read.Succeeded ? checkers : [])
                {
                    CheckResult result = checker.Check(read.Value!);
                    Refuse(result.Errors);
                    if (result.Errors.Count == 0)
                    {
                        Array.ForEach(hooks, hook => hook.Enrich?.Invoke(result, checker));
                        Array.ForEach(hooks, hook => hook.Observe?.Invoke(result));
                        report.Add(result);
                        (exit, checkedAny) = (ExitCodes.Graver(exit, ExitCodes.Of(result.Verdict)), true);
                    }
                }
            }

            Array.ForEach(hooks, hook => hook.Finish?.Invoke());
            report.Finish();
        }

        // A report of nothing but errors must not replace a good one.
        if (checkedAny || !File.Exists(run.OutputPath))
        {
            output.Commit();
        }

        return checkedAny ? exit : ExitCode.BadInput;
    }
}

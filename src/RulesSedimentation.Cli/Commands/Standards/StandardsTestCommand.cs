using System.CommandLine;
using RulesSedimentation.Authoring;
using RulesSedimentation.Checking;
using RulesSedimentation.Reports;

namespace RulesSedimentation.Cli;

/// <summary><c>sedcheck standards test</c>: runs the examples that criteria files carry.</summary>
internal static class StandardsTestCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("test", "Run the examples in criteria files. Exit 1 on a wrong outcome, 3 if a shall lacks a passing or a failing example.")
        {
            StandardsOptions.Drafts(), Options.Criteria(), Options.Format("text", "json"), Options.Output(),
        };
        command.Action = new Step(terminal, Run);
        return command;
    }

    private static ExitCode Run(Invocation run)
    {
        Task.Run(Checker.Prepare);
        List<ExampleRun> files = Draft.Select(run.Library, run.Files).ConvertAll(ExampleRun.Of);
        StandardsOptions.Write(run, page => AuthoringReport.WriteText(page, files), json => AuthoringReport.WriteJson(json, files));
        return files.Min(file => file.Outcome) switch
        {
            TestOutcome.Broken => ExitCode.BadInput,
            TestOutcome.Failed => ExitCode.Failed,
            TestOutcome.Untested => ExitCode.Undecided,
            _ => ExitCode.Success,
        };
    }
}

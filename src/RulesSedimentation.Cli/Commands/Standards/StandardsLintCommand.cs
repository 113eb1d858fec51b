using System.CommandLine;
using RulesSedimentation.Authoring;
using RulesSedimentation.Reports;

namespace RulesSedimentation.Cli;

/// <summary><c>sedcheck standards lint</c>: the faults for which a check refuses a file, and warnings.</summary>
internal static class StandardsLintCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("lint", "Find mistakes in criteria files. Exit 2 on an error.")
        {
            StandardsOptions.Drafts(), Options.Criteria(), Options.Flag("--strict", "Exit 1 on a warning."), Options.Format("text", "json"), Options.Output(),
        };
        command.Action = new Step(terminal, Run);
        return command;
    }

    private static ExitCode Run(Invocation run)
    {
        List<Lint> files = Draft.Select(run.Library, run.Files).ConvertAll(Lint.Of);
        StandardsOptions.Write(run, page => AuthoringReport.WriteText(page, files), json => AuthoringReport.WriteJson(json, files));
        return files.Exists(file => file.Errors.Count > 0) ? ExitCode.BadInput
            : run.IsStrict && files.Exists(file => file.Warnings.Count > 0) ? ExitCode.Failed
            : ExitCode.Success;
    }
}

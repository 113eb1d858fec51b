using System.CommandLine;
using RulesSedimentation.Reports;

namespace RulesSedimentation.Cli;

/// <summary><c>sedcheck standards show</c>: all that one standard asks, and where it comes from.</summary>
internal static class StandardsShowCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("show", "A standard's limits, source and gaps.")
        {
            StandardsOptions.Standards("ID[@VERSION]|PATH", "The standard."), Options.Criteria(), Options.AsOf(), StandardsOptions.Units(), Options.Format("text", "json"), Options.Output(),
        };
        command.Action = new Step(terminal, Run);
        return command;
    }

    private static ExitCode Run(Invocation run)
    {
        var view = StandardView.Of(StandardsOptions.Load(run, "standards show", "ID")[0], run.ReportOptions.Units);
        StandardsOptions.Write(run, page => StandardText.Write(page, view), json => StandardJson.WriteMembers(json, view));
        return ExitCode.Success;
    }
}

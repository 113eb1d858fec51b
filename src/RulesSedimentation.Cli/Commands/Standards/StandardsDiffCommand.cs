using System.CommandLine;
using RulesSedimentation.Authoring;
using RulesSedimentation.Criteria;
using RulesSedimentation.Quantities;
using RulesSedimentation.Reports;

namespace RulesSedimentation.Cli;

/// <summary><c>sedcheck standards diff</c>: what one standard asks that another does not.</summary>
internal static class StandardsDiffCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("diff", "What is tighter, looser, added and removed between two standards.")
        {
            StandardsOptions.Standards("OLD NEW", "Two standards, each as ID, ID@VERSION or a path."),
            Options.Criteria(), Options.AsOf(), StandardsOptions.Units(), Options.Format("text", "json"), Options.Output(),
        };
        command.Action = new Step(terminal, Run);
        return command;
    }

    private static ExitCode Run(Invocation run)
    {
        Standard[] pair = StandardsOptions.Load(run, "standards diff", "OLD", "NEW");
        StandardDiff diff = BadInputException.Unless(StandardDiff.Between(pair[0], pair[1]))[0];
        UnitSystem? units = run.ReportOptions.Units;
        StandardsOptions.Write(run, page => StandardDiffReport.WriteText(page, diff, units), json => StandardDiffReport.WriteJson(json, diff, units));
        return ExitCode.Success;
    }
}

using System.CommandLine;
using RulesSedimentation.Criteria;
using RulesSedimentation.Reports;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Cli;

/// <summary><c>sedcheck standards list</c>: every version of every standard on offer.</summary>
internal static class StandardsListCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("list", "The standards on offer.") { Options.Criteria(), Options.AsOf(), Options.Format("text", "json"), Options.Output() };
        command.Action = new Step(terminal, Run);
        return command;
    }

    private static ExitCode Run(Invocation run)
    {
        StandardLibrary library = run.Library with { Notify = null };
        (List<Listed> listed, List<InputError> errors) = StandardList.Of(library, file => library.Load(new ReadResult<CriteriaFile>(file)));
        errors.ForEach(run.Report);
        StandardsOptions.Write(run, page => StandardList.WriteText(page, listed), json =>
        {
            StandardList.WriteJson(json, listed);
            json.WriteObjects("errors", errors, json.WriteError, evenIfEmpty: true);
        });
        return errors.Count == 0 ? ExitCode.Success : ExitCode.BadInput;
    }
}

using System.CommandLine;
using RulesSedimentation.Designs;
using RulesSedimentation.Inputs;
using RulesSedimentation.Quantities;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Cli;

/// <summary><c>sedcheck init</c>: a starter design to type over.</summary>
internal static class InitCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("init", "Write a starter design to type over.")
        {
            Options.One("--service", "NAME", $"One of: {string.Join(", ", StageFields.Service.Choices)}. Default: primary."),
            Options.One("--shape", "NAME", $"One of: {string.Join(", ", TankFields.Shape.Choices)}. Default: rectangular."),
            Options.One("--units", "si|us", "Default: si."), Options.Output(), Options.Flag("--force", "Replace the output file if it exists."),
        };
        command.Action = new Step(terminal, Run);
        return command;
    }

    private static ExitCode Run(Invocation run)
    {
        if (File.Exists(run.OutputPath) && !run.Flag("--force"))
        {
            throw BadInputException.Option(run.OutputPath, "The file exists, and may hold your work.", "Choose another name, or add --force.");
        }

        Design starter = Starters.For(
            run.Choice("--service", StageFields.Service.Choices) ?? "primary",
            run.Choice("--shape", TankFields.Shape.Choices) ?? "rectangular",
            run.ReportOptions.Units ?? UnitSystem.Si);
        run.WriteJson(json => NodeWriter.Write(json, DesignDocument.Of(starter)));
        return ExitCode.Success;
    }
}

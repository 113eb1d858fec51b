using System.CommandLine;
using RulesSedimentation.Designs;
using RulesSedimentation.Inputs;
using RulesSedimentation.Quantities;
using RulesSedimentation.Reports;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Cli;

/// <summary><c>sedcheck init</c>: a starter design or sheet to type over.</summary>
internal static class InitCommand
{
    private static readonly string[] Formats = ["json", "xlsx", "csv"];

    public static Command Create(Terminal terminal)
    {
        var command = new Command("init", "Write a starter design, or a sheet for a whole register, to type over.")
        {
            Options.One("--service", "NAME", $"One of: {string.Join(", ", StageFields.Service.Choices)}. Default: primary."),
            Options.One("--shape", "NAME", $"One of: {string.Join(", ", TankFields.Shape.Choices)}. Default: rectangular."),
            Options.Format(Formats), Options.Standard("A sheet gets a column for each of its questions. Default: textbook."), Options.Criteria(),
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

        UnitSystem units = run.ReportOptions.Units ?? UnitSystem.Si;
        Design starter = Starters.For(
            run.Choice("--service", StageFields.Service.Choices) ?? "primary",
            run.Choice("--shape", TankFields.Shape.Choices) ?? "rectangular",
            units);
        string? format = run.Choice("--format", Formats) ?? Path.GetExtension(run.OutputPath)?.TrimStart('.').ToLowerInvariant();
        if (format is not ("xlsx" or "csv"))
        {
            run.WriteJson(json => NodeWriter.Write(json, DesignDocument.Of(starter)));
            return ExitCode.Success;
        }

        Output.RefuseScreen(run, format);
        var template = new Template(starter, run.Standards().SelectMany(standard => standard.Attributes), units);
        using Output output = run.OpenOutput();
        Action<Stream> write = format == "csv" ? template.WriteCsv : template.WriteWorkbook;
        write(output.Stream);
        output.Commit();
        return ExitCode.Success;
    }
}

using System.CommandLine;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Cli;

/// <summary><c>sedcheck standards schema</c>: a JSON Schema for an editor, which needs no checkout and no network.</summary>
internal static class StandardsSchemaCommand
{
    private const string Folder = "schemas/";
    private const string Ending = ".schema.json";

    public static Command Create(Terminal terminal)
    {
        var command = new Command("schema", "Write the JSON Schema that lets an editor complete and explain a file.")
        {
            new Argument<string>("KIND") { Description = "The kind of file, such as criteria or design. Default: criteria.", Arity = ArgumentArity.ZeroOrOne }, Options.Output(),
        };
        command.Action = new Step(terminal, Run);
        return command;
    }

    private static ExitCode Run(Invocation run)
    {
        string[] kinds = [.. EmbeddedFiles.Names.Where(name => name.StartsWith(Folder, StringComparison.Ordinal) && name.EndsWith(Ending, StringComparison.Ordinal))
            .Select(name => name[Folder.Length..^Ending.Length]).Order(StringComparer.Ordinal)];
        string text = EmbeddedFiles.Text(Folder + (run.Choice("KIND", kinds) ?? "criteria") + Ending);
        using Output output = run.OpenOutput();
        StandardsOptions.WriteVerbatim(output, text);
        return ExitCode.Success;
    }
}

using System.CommandLine;
using System.Text.Json;
using RulesSedimentation.Criteria;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Cli;

/// <summary><c>sedcheck standards new</c>: a criteria file to type over, with its schema beside it for an editor.</summary>
internal static class StandardsNewCommand
{
    private const string SchemaName = "criteria.schema.json";

    public static Command Create(Terminal terminal)
    {
        var command = new Command("new", "Write a criteria file to type over.")
        {
            new Argument<string>("ID") { Description = "The new standard's id. Default: my-standard.", Arity = ArgumentArity.ZeroOrOne },
            Options.Output(), Options.Flag("--force", "Replace the output file if it exists."),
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

        string text = EmbeddedFiles.Text("new-standard.json").Replace("{id}", JsonEncodedText.Encode(run.Text("ID") ?? "my-standard").Value, StringComparison.Ordinal);
        if (CriteriaFile.From(NodeParser.Parse(text, "ID"), path: null).Errors is [InputError fault, ..])
        {
            throw BadInputException.Option("ID", fault.Problem, fault.Remedy);
        }

        using (Output output = run.OpenOutput())
        {
            StandardsOptions.WriteVerbatim(output, text);
        }

        if (run.OutputPath is not { } path || !path.EndsWith(".json", StringComparison.OrdinalIgnoreCase))
        {
            run.Note($"For an editor's help, put the schema beside the file: sedcheck standards schema --output {SchemaName}");
        }
        else if (Path.Combine(Path.GetDirectoryName(path) ?? "", SchemaName) is var schema && !File.Exists(schema))
        {
            using var output = Output.ToFile(schema, []);
            StandardsOptions.WriteVerbatim(output, EmbeddedFiles.Text("schemas/" + SchemaName));
            run.Note($"Also wrote {schema}, with which an editor completes and explains the file.");
        }

        return ExitCode.Success;
    }
}

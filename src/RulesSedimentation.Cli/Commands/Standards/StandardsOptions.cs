using System.CommandLine;
using System.Text.Json;
using RulesSedimentation.Criteria;
using RulesSedimentation.Reports;

namespace RulesSedimentation.Cli;

/// <summary>What the <c>standards</c> commands share.</summary>
internal static class StandardsOptions
{
    /// <summary>The standards are the command's file arguments, so that --output cannot replace one of them.</summary>
    public static Argument<string[]> Standards(string name, string description) => new(Options.FilesName) { HelpName = name, Description = description, Arity = ArgumentArity.ZeroOrMore };

    public static Argument<string[]> Drafts() => Standards("ID|PATH|FOLDER", "Criteria files. Default: all shipped ones, and those under --criteria.");

    /// <summary>The standards that a command's arguments name, which must be as many as in its example.</summary>
    public static Standard[] Load(Invocation run, string command, params string[] example) => run.Files.Length == example.Length
        ? BadInputException.Unless(run.Files.Select(reference => run.Library.Load(reference, new(command))))
        : throw BadInputException.Option(command, $"It takes {(example.Length == 1 ? "one standard" : "two standards")}.", $"For example: sedcheck {command} {string.Join(' ', example)}");

    public static Option<string> Units() => Options.One("--units", "si|us", "Convert limits to these units. Default: the source's own.");

    public static void Write(Invocation run, Action<TextPage> text, Action<Utf8JsonWriter> members)
    {
        if (!run.WantsJson())
        {
            run.WriteText(text);
            return;
        }

        run.WriteJson(json =>
        {
            json.WriteStartObject();
            json.WriteHeader();
            members(json);
            json.WriteEndObject();
        });
    }

    public static void WriteVerbatim(Output output, string text)
    {
        using (StreamWriter writer = TextPage.WriterOn(output.Stream))
        {
            writer.Write(text.ReplaceLineEndings("\n"));
        }

        output.Commit();
    }
}

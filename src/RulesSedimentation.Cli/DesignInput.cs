using System.CommandLine;
using System.Text;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Inputs;
using RulesSedimentation.Quantities;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Cli;

/// <summary>Reads the designs that a command's file arguments name: files, folders, wildcards and standard input.</summary>
internal static class DesignInput
{
    /// <summary>The options for sheets, which any command that reads designs may add.</summary>
    public static Option[] Options() =>
    [
        Cli.Options.Many("--column", "HEADER=FIELD", "What a sheet's column holds: \"Qdes=flow.average (MGD)\", \"Notes=ignore\"."),
        Cli.Options.One("--decimal", "point|comma", "A sheet's decimal mark, where its numbers do not show it."),
        Cli.Options.Many("--sheet", "NAME", "A worksheet to read. Default: every visible one that holds designs."),
        Cli.Options.One("--encoding", "NAME", "A text file's code page, such as gbk. Default: UTF-8, else Windows-1252."),
    ];

    public static IEnumerable<ReadResult<Design>> Read(Invocation run, ReadOptions options) => Read(run, run.Files, options);

    public static IEnumerable<ReadResult<Design>> Read(Invocation run, IEnumerable<string> files, ReadOptions options)
    {
        string[] named = [.. files];

        // Only a sheet needs the standards' questions, and some commands load no standard otherwise.
        SheetOptions sheet = SheetOptionsOf(run, named.All(file => file.EndsWith(".json", StringComparison.OrdinalIgnoreCase)) ? [] : run.Standards());
        return RepeatedIds.Build(new InputFiles(run, named).Split(options, sheet), sheet.Notify).Select(new LabFileGuard(run.OutputPath).Admit);
    }

    public static SheetOptions SheetOptionsOf(Invocation run, IEnumerable<Standard> standards)
    {
        Field[] questions = [.. standards.SelectMany(standard => standard.Attributes)];
        return new()
        {
            Attributes = questions,
            Columns = BadInputException.Unless(run.Texts("--column").Select(text => ColumnMapping.Parse(text, new("--column"), questions))),
            Mark = run.Choice("--decimal", ["point", "comma"]) switch { null => DecimalMark.Auto, "point" => DecimalMark.Point, _ => DecimalMark.Comma },
            Worksheets = run.Texts("--sheet"),
            Encoding = run.Text("--encoding") is { } name ? EncodingOf(name) : null,
            Notify = run.Note,
        };
    }

    private static Encoding EncodingOf(string name) => TextDecoder.Named(name)
        ?? throw BadInputException.Option("--encoding", $"{Spelling.Quote(name)} is not an encoding.", "Give a name or a code page, such as windows-1251, gbk or 949.");
}

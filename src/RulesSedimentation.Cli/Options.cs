using System.CommandLine;

namespace RulesSedimentation.Cli;

/// <summary>The options that several commands share. Each command gets its own, and <see cref="Invocation"/> finds them by name.</summary>
internal static class Options
{
    public const string FilesName = "FILE";

    public static Argument<string[]> Files(string description = "Design files, or - for standard input.") => new(FilesName) { Description = description, Arity = ArgumentArity.OneOrMore };

    public static Option<string[]> Standard(string absent = "Default: textbook.") => Many("--standard", "ID[@VERSION]|PATH", $"A standard; repeat for several. {absent}");

    public static Option<string[]> Criteria() => Many("--criteria", "DIR", "A folder of your own criteria files.");

    public static Option<string> AsOf() => One("--as-of", "DATE", "Use the editions in force on this day (2026-01-31).");

    public static Option<string> Units() => One("--units", "si|us", "The units that people see. Default: the design's own.");

    public static Option<string> Format(params IEnumerable<string> formats) => One("--format", "NAME", $"One of: {string.Join(", ", formats)}.");

    public static Option<string> Output()
    {
        Option<string> option = One("--output", "FILE", "Write here, not to standard output.");
        option.Aliases.Add("-o");
        return option;
    }

    public static Option<bool> Explain() => Flag("--explain", "Show each formula with its numbers put in.");

    public static Option<bool> Strict() => Flag("--strict", "Let warnings, unknowns, assumptions and open reviews of any level count against the verdict.");

    public static Option<string[]> Set() => Many("--set", "FIELD=VALUE", "Fill a value that a design leaves out.");

    public static Option<string[]> Override() => Many("--override", "FIELD=VALUE", "Replace a submitted value.");

    public static Option<string> One(string name, string value, string description) => new(name) { HelpName = value, Description = description };

    public static Option<string[]> Many(string name, string value, string description) => new(name) { HelpName = value, Description = description, Arity = ArgumentArity.OneOrMore };

    public static Option<bool> Flag(string name, string description) => new(name) { Description = description, Arity = ArgumentArity.Zero };
}

using System.CommandLine;
using System.Globalization;
using System.Text.Json;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Quantities;
using RulesSedimentation.Reports;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Cli;

/// <summary>One run of a command: what its shared options mean, and its streams. An option that the command lacks reads as not given.</summary>
internal sealed class Invocation(ParseResult parsed, Terminal terminal)
{
    private static readonly string[] DateForms = ["yyyy-M-d", "yyyy/M/d", "yyyy.M.d", "yyyyMMdd", "d MMM yyyy", "d MMMM yyyy", "d-MMM-yyyy", "MMM d, yyyy", "MMMM d, yyyy"];

    private StandardLibrary? library;
    private Standard[]? standards;

    public Terminal Terminal => terminal;

    public string? OutputPath => Text("--output") is var path && path != "-" ? path : null;

    public bool IsStrict => Flag("--strict");

    public StandardLibrary Library => library ??= Texts("--criteria").Aggregate(
        new StandardLibrary { AsOf = Date("--as-of"), Notify = Note },
        (known, folder) => BadInputException.Unless(known.WithFolder(folder))[0]);

    public ReportOptions ReportOptions => new(
        Choice("--units", ["si", "us"]) switch { null => null, "us" => UnitSystem.Us, _ => UnitSystem.Si },
        Flag("--explain"),
        OutputPath is null && terminal.ShowsColour);

    /// <summary>The file arguments. A mistyped option would otherwise be taken for one, and the run would go on without it.</summary>
    public string[] Files => Texts(Options.FilesName) is var files && Array.Find(files, file => file.StartsWith("--", StringComparison.Ordinal) && !File.Exists(file)) is { } unknown
        ? throw BadInputException.Option(unknown, "There is no such option.", Spelling.Suggest(unknown, [.. parsed.CommandResult.Command.Options.Select(option => option.Name)]))
        : files;

    public static void Report(Terminal terminal, InputError error) => terminal.Error.WriteLine(TextPage.Safe($"error: {error}"));

    public void Report(InputError error) => Report(terminal, error);

    public void Note(string text) => terminal.Error.WriteLine(TextPage.Safe($"note: {text}"));

    public string? Text(string name) => Has(name) ? parsed.GetValue<string>(name) : null;

    public string[] Texts(string name) => (Has(name) ? parsed.GetValue<string[]>(name) : null) ?? [];

    public bool Flag(string name) => Has(name) && parsed.GetValue<bool>(name);

    /// <summary>One of some words, in any letter case; null if the option is not given.</summary>
    public string? Choice(string name, IReadOnlyCollection<string> choices) => Text(name) is not { } given
        ? null
        : choices.FirstOrDefault(choice => choice.Equals(given, StringComparison.OrdinalIgnoreCase))
            ?? throw BadInputException.Option(name, $"{Spelling.Quote(given)} is not one of the choices.", $"Use one of: {string.Join(", ", choices)}.");

    /// <summary>Whether a command that writes text or JSON is to write JSON.</summary>
    public bool WantsJson() => (Choice("--format", ["text", "json"]) ?? Path.GetExtension(OutputPath)?.TrimStart('.').ToLowerInvariant()) == "json";

    public DateOnly? Date(string name) => Text(name) is not { } given ? null
        : DateOnly.TryParseExact(given.Trim(), DateForms, CultureInfo.InvariantCulture, DateTimeStyles.None, out DateOnly day) ? day
        : throw BadInputException.Option(name, $"{Spelling.Quote(given)} is not a date that can be read only one way.", "Write it as year-month-day: 2026-01-31.");

    /// <summary>The standards named, or the default one.</summary>
    public Standard[] Standards() => standards ??= BadInputException.Unless(Texts("--standard").DefaultIfEmpty(StandardLibrary.DefaultId).Select(Library.Load));

    public ReadOptions ReadOptions(IEnumerable<Standard> chosen)
    {
        string[] asked = [.. chosen.SelectMany(standard => standard.Attributes).Select(attribute => attribute.Key).Distinct()];
        return new()
        {
            Adjustments = BadInputException.Unless(Texts("--override").Select(text => Adjustment.Parse(text, Origin.Overridden, asked))
                .Concat(Texts("--set").Select(text => Adjustment.Parse(text, Origin.Set, asked)))),
        };
    }

    /// <summary>Standard output, or the <c>--output</c> file.</summary>
    public Output OpenOutput() => OutputPath is { } path ? Output.ToFile(path, [.. Texts(Options.FilesName), .. Texts("--standard")]) : Output.ToStream(terminal.Output);

    /// <summary>Writes a whole text result.</summary>
    public void WriteText(Action<TextPage> write)
    {
        using Output output = OpenOutput();
        using (StreamWriter writer = TextPage.WriterOn(output.Stream))
        {
            write(new(writer, ReportOptions.Colour));
        }

        output.Commit();
    }

    /// <summary>Writes a whole JSON result.</summary>
    public void WriteJson(Action<Utf8JsonWriter> write)
    {
        using Output output = OpenOutput();
        using (Utf8JsonWriter json = JsonOutput.Open(output.Stream))
        {
            write(json);
            json.EndLine(output.Stream);
        }

        output.Commit();
    }

    private bool Has(string name) =>
        parsed.CommandResult.Command.Options.Any(option => option.Name == name) || parsed.CommandResult.Command.Arguments.Any(argument => argument.Name == name);
}

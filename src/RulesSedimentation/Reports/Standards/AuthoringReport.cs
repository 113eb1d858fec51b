using System.Text.Json;
using RulesSedimentation.Authoring;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Reports;

/// <summary>What linting and testing criteria files found, as text and as JSON.</summary>
internal static class AuthoringReport
{
    private const int Margin = 10;

    public static void WriteText(TextPage page, IReadOnlyList<Lint> files)
    {
        foreach (Lint file in files)
        {
            (string label, Ink ink) = file.Errors.Count > 0 ? ("REFUSED", Ink.Red) : file.Warnings.Count > 0 ? ("WARNED", Ink.Yellow) : ("ok", Ink.Green);
            page.Item(label, Margin, file.Name, ink);
            List(page, "error", file.Errors, file.Name);
            List(page, "warning", file.Warnings, file.Name);
        }

        page.Blank();
        page.Paragraph($"{Count(files.Count, "file")}: {Count(files.Sum(file => file.Errors.Count), "error")}, {Count(files.Sum(file => file.Warnings.Count), "warning")}.");
    }

    public static void WriteText(TextPage page, IReadOnlyList<ExampleRun> files)
    {
        foreach (ExampleRun file in files)
        {
            (string label, Ink ink) = file.Outcome switch
            {
                TestOutcome.Passed => ("ok", Ink.Green),
                TestOutcome.Untested => ("UNTESTED", Ink.Yellow),
                _ => (file.Outcome.ToString().ToUpperInvariant(), Ink.Red),
            };
            page.Item(label, Margin, $"{file.Name}: {Count(file.Examples, "example")}", ink);
            List(page, "error", file.Errors, file.Name);
            List(page, "wrong", file.Failures, file.Name);
            List(page, "gap", file.Untested, file.Name);
        }

        page.Blank();
        page.Paragraph($"{Count(files.Count, "file")}, {Count(files.Sum(file => file.Examples), "example")}: {Count(files.Sum(file => file.Errors.Count), "error")}, "
            + $"{Count(files.Sum(file => file.Failures.Count), "wrong outcome")}, {Count(files.Sum(file => file.Untested.Count), "gap")} in the testing.");
    }

    public static void WriteJson(Utf8JsonWriter json, IReadOnlyList<Lint> files) => json.WriteObjects("files", files, file =>
    {
        json.WriteString("name", file.Name);
        List(json, "errors", file.Errors);
        List(json, "warnings", file.Warnings);
    });

    public static void WriteJson(Utf8JsonWriter json, IReadOnlyList<ExampleRun> files) => json.WriteObjects("files", files, file =>
    {
        json.WriteString("name", file.Name);
        json.WriteString("outcome", file.Outcome.ToString().ToLowerInvariant());
        json.WriteNumber("examples", file.Examples);
        List(json, "errors", file.Errors);
        List(json, "failures", file.Failures);
        List(json, "untested", file.Untested);
    });

    private static string Count(int number, string noun) => FormattableString.Invariant($"{number} {noun}{(number == 1 ? "" : "s")}");

    private static void List(Utf8JsonWriter json, string name, IEnumerable<InputError> faults) => json.WriteObjects(name, faults, json.WriteError, evenIfEmpty: true);

    private static void List(TextPage page, string label, IEnumerable<InputError> faults, string file)
    {
        foreach (InputError fault in faults)
        {
            string place = fault.File != file ? $"{fault.Place}: " : fault.Line is { } line ? FormattableString.Invariant($"line {line}: ") : "";
            page.Item("  " + label, Margin, $"{place}{(fault.Field is null ? "" : fault.Field + ": ")}{fault.Problem} {fault.Remedy} [{fault.Code}]");
        }
    }
}

using System.CommandLine;
using System.Text;
using RulesSedimentation.Auditing;
using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Inputs;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Cli;

/// <summary>What the reviewer's commands share.</summary>
internal static class AuditRun
{
    public static Option<string> VariancesOption() => Options.One("--variances", "FILE", "The reviewer's variances and reviews; sedcheck review writes one to fill in.");

    public static Option<string> DateOption() => Options.One("--date", "DATE", "The day that variances are judged on, and a record is dated (2026-01-31). Default: today.");

    public static DateOnly Day(Invocation run) => run.Text("--date") is not { } given ? DateOnly.FromDateTime(DateTime.Now)
        : Dates.Parse(given) is var read && read.Day is { } day ? day
        : throw BadInputException.Option("--date", $"{Spelling.Quote(given)} {read.Problem}.", Dates.Remedy);

    /// <summary>An option that names a file. An empty name comes from a script's unset variable.</summary>
    public static string? FileOf(Invocation run, string option) =>
        run.Text(option) is var path && path is "" ? throw BadInputException.Option(option, "The file name is empty.", "Name a file, or leave the option out.") : path;

    public static Variances? ReadVariances(Invocation run)
    {
        if (FileOf(run, "--variances") is not { } path)
        {
            return null;
        }

        RefuseToOverwrite(run.OutputPath, [path]);
        string text = BadInputException.Unless(TextFile.Read(path, Variances.MostMegabytes))[0];

        // One byte for each letter, and not all of them ASCII: a code page, and nothing in the file says which.
        if (!Ascii.IsValid(text) && new FileInfo(path).Length == text.Length)
        {
            run.Note($"{path} is not UTF-8, and was read as Windows-1252. If names or reasons look wrong, save it as UTF-8.");
        }

        return BadInputException.Unless(Variances.Parse(text, path))[0];
    }

    /// <summary>Ends the command now if the file could not be written later, or is one of the inputs.</summary>
    public static void RefuseToOverwrite(string? path, IEnumerable<string> inputs)
    {
        if (path is not null)
        {
            Output.ToFile(path, inputs).Dispose();
        }
    }

    /// <summary>A file, or standard input, up to the size of the largest record.</summary>
    public static ReadResult<string> ReadText(Invocation run, string path) =>
        path == "-" ? TextFile.Read(run.Terminal.Input, NameOf(path), AuditRecord.MostMegabytes) : TextFile.Read(path, AuditRecord.MostMegabytes);

    public static string NameOf(string path) => path == "-" ? "standard input" : path;

    public static AuditRecord ParseRecord(string text, string path) =>
        BadInputException.Unless(new RecordReader(inputs => DesignReader.Read(inputs, ReadOptions.Default)).Parse(text, NameOf(path)))[0];

    /// <summary>Whether it can be read only once. A named pipe looks like an empty file.</summary>
    public static bool IsPipe(string path) => path == "-" || path.StartsWith("/dev/", StringComparison.Ordinal) || (File.Exists(path) && new FileInfo(path).Length == 0);

    /// <summary>Each design under each standard. What cannot be read or checked is added to the errors, and the rest goes on.</summary>
    public static IEnumerable<CheckResult> Check(IEnumerable<ReadResult<Design>> read, Standard[] standards, bool strict, List<InputError> errors, Variances? variances = null, DateOnly day = default)
    {
        ReadResult<Design>[] all = [.. read];
        errors.AddRange(all.SelectMany(design => design.Errors));
        Design[] designs = [.. all.Where(design => design.Succeeded).Select(design => design.Value!)];
        Amendment[] amendments = variances is null ? [] : [variances.Among(designs).On(day, standards)];
        Checker[] checkers = [.. standards.Select(standard => new Checker(standard, strict) { Amendments = amendments })];
        foreach (CheckResult result in designs.SelectMany(design => checkers.Select(checker => checker.Check(design))))
        {
            errors.AddRange(result.Errors);
            if (result.Errors.Count == 0)
            {
                yield return result;
            }
        }
    }
}

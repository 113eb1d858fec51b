using RulesSedimentation.Designs;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Inputs;

/// <summary>Finds the CSV file that a design names. The submitter writes the name, so it cannot lead out of the design's folder.</summary>
internal static class LabFile
{
    private const int MostMegabytes = 4;

    private static readonly string[] Endings = [".csv", ".tsv", ".txt"];

    /// <param name="table">The table that the file holds.</param>
    /// <param name="name">The file's name as the design gives it.</param>
    /// <param name="at">Where the design gives it.</param>
    /// <param name="folder">The design's folder; null if it has none.</param>
    public static ReadResult<Entry> Read(Field table, string name, Location at, string? folder)
    {
        ReadResult<Entry> Refuse(string code, string problem, string remedy) => new(at.Error(code, table.Path, problem, remedy));

        string[] steps = name.Trim().Split('/', '\\');
        if (folder is null)
        {
            return Refuse("file-not-allowed", "This design was not read from a folder, so it cannot name a file.", $"Write the rows in the design, each with {LabRows.Needs(table)}.");
        }

        if (!Endings.Contains(Path.GetExtension(steps[^1]), StringComparer.OrdinalIgnoreCase))
        {
            return Refuse("wrong-type", $"{Spelling.Quote(name)} is not the name of a CSV file.", $"Save the table as CSV beside the design, or give rows, each with {LabRows.Needs(table)}.");
        }

        string path = Path.Join([folder, .. steps]);
        try
        {
            if (steps[0].Length == 0 || steps.Any(step => step.TrimEnd() == ".." || step.Contains(':', StringComparison.Ordinal)) || PassesLink(folder, steps))
            {
                return Refuse("file-not-allowed", $"{Spelling.Quote(name)} is a link, or lies outside the design's folder.", "Put the file itself beside the design, or in a folder below it.");
            }

            if (new FileInfo(path) is { Exists: true, Length: 0 })
            {
                return Refuse("empty-file", $"{Spelling.Quote(name)} is empty.", "Save the table again.");
            }
        }
        catch (Exception fault) when (TextFile.IsFileFault(fault))
        {
            InputError error = TextFile.Unreadable(path, fault);
            return Refuse(error.Code, $"{Spelling.Quote(name)}: {error.Problem}", error.Remedy);
        }

        ReadResult<string> text = TextFile.Read(path, MostMegabytes);
        return text.Succeeded ? LabCsv.Read(table, text.Value, path) : Refuse(text.Errors[0].Code, $"{Spelling.Quote(name)}: {text.Errors[0].Problem}", text.Errors[0].Remedy);
    }

    private static bool PassesLink(string folder, string[] steps) =>
        Enumerable.Range(1, steps.Length).Any(count => new FileInfo(Path.Join([folder, .. steps[..count]])).LinkTarget is not null);
}

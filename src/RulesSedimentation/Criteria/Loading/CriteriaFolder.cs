using RulesSedimentation.Sources;

namespace RulesSedimentation.Criteria;

/// <summary>Finds the criteria files under a folder, passing over its other JSON files.</summary>
internal static class CriteriaFolder
{
    private const int MostFiles = 10_000;

    /// <summary>Each file or its faults, in the order of their paths. A file that is not valid JSON counts: it might be the version wanted.</summary>
    public static ReadResult<List<(string Path, ReadResult<CriteriaFile> File)>> Read(string folder)
    {
        var at = new Location(folder);
        if (!Directory.Exists(folder))
        {
            return new(at.Error("file-not-found", null, "There is no such folder.", "Give --criteria the folder that holds your criteria files."));
        }

        var search = new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 8, MatchCasing = MatchCasing.CaseInsensitive, IgnoreInaccessible = false };
        string[] paths;
        try
        {
            paths = [.. Directory.EnumerateFiles(folder, "*.json", search).Take(MostFiles + 1).OrderBy(path => path.Replace('\\', '/'), StringComparer.Ordinal)];
        }
        catch (Exception fault) when (TextFile.IsFileFault(fault))
        {
            return new(at.Error("file-unreadable", null, "The folder, or one inside it, cannot be read.", "Check that you may read all of it."));
        }

        return paths.Length > MostFiles
            ? new(at.Error("too-many", null, FormattableString.Invariant($"The folder holds more than {MostFiles} JSON files."), "Name the folder that holds only your criteria files."))
            : new(paths.Select(path => (Path: path, Parsed: CriteriaFile.Parse(path)))
                .Where(file => file.Parsed.Value is not { } node || (node["criteria"] ?? node["extends"] ?? node["source"]) is not null)
                .Select(file => (file.Path, CriteriaFile.From(file.Parsed, file.Path))).ToList());
    }
}

using System.IO.Enumeration;
using RulesSedimentation.Inputs;

namespace RulesSedimentation.Cli;

/// <summary>Finds the files of a folder or a wildcard, in the same order on every system. Windows shells leave wildcards to the program.</summary>
internal static class FileSearch
{
    private static readonly EnumerationOptions Visible = new() { IgnoreInaccessible = false };

    public static bool IsPattern(string argument) => argument.AsSpan(Path.GetPathRoot(argument.AsSpan()).Length).ContainsAny('*', '?') && !Path.Exists(argument);

    /// <summary>Excel keeps one of these beside each workbook that is open.</summary>
    public static bool IsLockFile(string path) => Path.GetFileName(path.AsSpan()).StartsWith("~$", StringComparison.Ordinal);

    /// <summary>Every file under a folder that has the ending of a format.</summary>
    public static IEnumerable<string> Under(string folder) => Folders(folder).SelectMany(inner => Entries(inner, "*")).Where(path => HasKnownEnding(path) && File.Exists(path));

    /// <summary>The files that match, where ** stands for any depth of folders.</summary>
    public static IEnumerable<string> Matching(string pattern)
    {
        string root = Path.GetPathRoot(pattern) ?? "";
        IEnumerable<string> found = [root];
        foreach (string part in pattern[root.Length..].Split([Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar], StringSplitOptions.RemoveEmptyEntries))
        {
            found = found.Where(folder => folder.Length == 0 || Directory.Exists(folder))
                .SelectMany(folder => part == "**" ? Folders(folder) : part.AsSpan().ContainsAny('*', '?') ? Entries(folder, part) : [Path.Join(folder, part)]);
        }

        bool namesEnding = Path.GetExtension(pattern) is { Length: > 1 } ending && !ending.Contains('*', StringComparison.Ordinal);
        return found.SelectMany(path => Directory.Exists(path) ? Under(path) : File.Exists(path) && (namesEnding || HasKnownEnding(path)) ? [path] : []).Distinct();
    }

    private static bool HasKnownEnding(string path) => DesignSource.Extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase);

    /// <summary>A folder and all within it. Links to folders are not followed, since they may loop.</summary>
    private static IEnumerable<string> Folders(string folder) =>
        Entries(folder, "*").Where(path => Directory.Exists(path) && new DirectoryInfo(path).LinkTarget is null).SelectMany(Folders).Prepend(folder);

    private static IEnumerable<string> Entries(string folder, string pattern) => Directory.EnumerateFileSystemEntries(folder.Length == 0 ? "." : folder, "*", Visible)
        .Select(path => Path.GetFileName(path))
        .Where(name => FileSystemName.MatchesSimpleExpression(pattern, name) && !IsLockFile(name) && !name.StartsWith('.'))
        .Order(StringComparer.Ordinal)
        .Select(name => Path.Join(folder, name));
}

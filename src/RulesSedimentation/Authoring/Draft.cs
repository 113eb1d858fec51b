using RulesSedimentation.Criteria;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Authoring;

/// <summary>A criteria file that its author wants linted or tested, loaded exactly as a check would load it.</summary>
/// <param name="Name">Its path, or else its id and version.</param>
/// <param name="File">The file, if it has the right shape.</param>
/// <param name="Loaded">The standard, or why a check refuses it.</param>
internal sealed record Draft(string Name, CriteriaFile? File, ReadResult<Standard> Loaded)
{
    public static Draft Of(StandardLibrary library, string name, ReadResult<CriteriaFile> file) => new(file.Value?.Path ?? file.Value?.ToString() ?? name, file.Value, library.Load(file));

    /// <summary>The files that ids, paths and folders name; all of the library's if nothing is named.</summary>
    public static List<Draft> Select(StandardLibrary library, IReadOnlyList<string> references) => references.Count == 0
        ? [.. library.Files.Select(file => Of(library, file.ToString(), new(file)))]
        : [.. references.SelectMany(reference => IsFolder(library, reference) ? InFolder(library, reference) : [Of(library, reference, library.Find(reference, new(reference), folder: null))])];

    /// <summary>A folder named for a standard is how versions are kept, and may hold a copy of a shipped one.</summary>
    private static bool IsFolder(StandardLibrary library, string reference) =>
        Directory.Exists(reference) && !library.Files.Any(file => file.Id.Equals(reference, StringComparison.OrdinalIgnoreCase));

    /// <summary>The files of a folder may extend one another by id.</summary>
    private static List<Draft> InFolder(StandardLibrary library, string folder)
    {
        ReadResult<List<(string Path, ReadResult<CriteriaFile> File)>> found = CriteriaFolder.Read(folder);
        if (found.Value is not { Count: > 0 } entries)
        {
            return [new(folder, null, new(found.Errors.DefaultIfEmpty(new Location(folder).Error("empty-file", null, "The folder holds no criteria file.", "Check that it is the right folder."))))];
        }

        List<(string Path, ReadResult<CriteriaFile> File)> admitted = [];
        foreach ((string path, ReadResult<CriteriaFile> file) in entries)
        {
            ReadResult<StandardLibrary> larger = library.With([file]);
            library = larger.Value ?? library;
            admitted.Add((path, larger.Succeeded ? file : new(larger.Errors)));
        }

        return admitted.ConvertAll(entry => Of(library, entry.Path, entry.File));
    }
}

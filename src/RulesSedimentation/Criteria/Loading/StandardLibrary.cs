using System.Globalization;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Criteria;

/// <summary>The standards to choose from: the shipped ones, and those in a firm's folders.</summary>
internal sealed record StandardLibrary
{
    public const string DefaultId = "textbook";

    private const int MostFiles = 10_000;

    private static readonly Location Option = new("--standard");

    public IReadOnlyList<CriteriaFile> Files { get; private init; } = CriteriaFile.Shipped;

    /// <summary>Choose the versions in force on this day, not the newest.</summary>
    public DateOnly? AsOf { get; init; }

    /// <summary>False where references come from strangers, who must not reach the disk.</summary>
    public bool AllowsPaths { get; init; } = true;

    /// <summary>Told of anything that a user should know about the version chosen.</summary>
    public Action<string>? Notify { get; init; }

    /// <summary>This library with every criteria file under a folder. A broken file is an error: it might be the version wanted.</summary>
    public ReadResult<StandardLibrary> WithFolder(string folder)
    {
        if (!Directory.Exists(folder))
        {
            return new(new Location(folder).Error("file-not-found", null, "There is no such folder.", "Give --criteria the folder that holds your criteria files."));
        }

        var search = new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 8, MatchCasing = MatchCasing.CaseInsensitive };
        string[] paths = [.. Directory.EnumerateFiles(folder, "*.json", search).Take(MostFiles + 1).Order(StringComparer.Ordinal)];
        return paths.Length > MostFiles
            ? new(new Location(folder).Error("too-many", null, FormattableString.Invariant($"The folder holds more than {MostFiles} JSON files."), "Name the folder that holds only your criteria files."))
            : With(paths.Select(path => (Path: path, Parsed: CriteriaFile.Parse(path)))
                .Where(file => file.Parsed.Value is not { } node || (node["criteria"] ?? node["extends"] ?? node["source"]) is not null)
                .Select(file => CriteriaFile.From(file.Parsed, file.Path)));
    }

    public ReadResult<StandardLibrary> With(IEnumerable<ReadResult<CriteriaFile>> added)
    {
        List<CriteriaFile> files = [.. Files];
        List<InputError> errors = [];
        foreach (ReadResult<CriteriaFile> read in added)
        {
            errors.AddRange(read.Errors);
            if (read.Value is not { IsShipped: false } file)
            {
                continue;
            }

            if (files.Find(other => other.Id == file.Id && other.Version == file.Version) is not { } twin)
            {
                files.Add(file);
            }
            else if (NodeWriter.Sha256(twin.Root) != NodeWriter.Sha256(file.Root))
            {
                errors.Add(file.Root["version"]!.Error("repeated-id", $"{twin.Root.Location.File} is also {file}, with other content.", "Give one of them a new version."));
            }
        }

        return errors.Count == 0 ? new(this with { Files = files }) : new(errors);
    }

    /// <summary>Loads <c>ID</c>, <c>ID@VERSION</c> or a path.</summary>
    public ReadResult<Standard> Load(string reference) => Load(Find(reference, Option, folder: null));

    /// <summary>Loads a criteria file that is at hand as text.</summary>
    public ReadResult<Standard> LoadText(string json, string name) => Load(CriteriaFile.From(NodeParser.Parse(json, name), path: null));

    public ReadResult<Standard> Load(ReadResult<CriteriaFile> file) => file.Succeeded ? new StandardResolver(this).Resolve(file.Value) : new(file.Errors);

    public ReadResult<CriteriaFile> Find(string reference, Location at, string? folder)
    {
        string[] name = reference.Trim().Split('@', 2);
        CriteriaFile[] versions = [.. Files.Where(file => file.Id.Equals(name[0], StringComparison.OrdinalIgnoreCase)).OrderByDescending(file => file.Version)];
        if (versions.Length > 0)
        {
            return name.Length == 1 ? InForce(versions, at)
                : Array.Find(versions, file => file.Version.ToString() == name[1]) is { } pinned ? InForce([pinned], at)
                : new(at.Error("unknown-standard", null, $"{versions[0].Id} has no version {Spelling.Quote(name[1])}.", $"Use one of: {string.Join(", ", versions.Select(file => file.Version))}."));
        }

        string path = folder is null ? reference : Path.Combine(folder, reference.Replace('\\', '/'));
        if (AllowsPaths && (reference.EndsWith(".json", StringComparison.OrdinalIgnoreCase) || reference.AsSpan().ContainsAny('/', '\\') || File.Exists(path)))
        {
            return CriteriaFile.From(CriteriaFile.Parse(path), path);
        }

        return new(at.Error("unknown-standard", null, $"There is no standard {Spelling.Quote(reference)}.", Spelling.Suggest(name[0], [.. Files.Select(file => file.Id).Distinct()])));
    }

    private static string Day(DateOnly? day) => day?.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture) ?? "";

    private ReadResult<CriteriaFile> InForce(CriteriaFile[] newestFirst, Location at)
    {
        if ((AsOf is null ? newestFirst[0] : newestFirst.Where(file => file.Effective <= AsOf).MaxBy(file => file.Effective)) is { } chosen)
        {
            return new(chosen);
        }

        if (Array.Find(newestFirst, file => file.Effective is null) is { } undated)
        {
            Notify?.Invoke($"{undated} gives no effective date, so it is not known whether it was in force on {Day(AsOf)}.");
            return new(undated);
        }

        CriteriaFile first = newestFirst.MinBy(file => file.Effective)!;
        return new(at.Error("not-in-force", null, $"{first} came into force on {Day(first.Effective)}, after {Day(AsOf)}.", "Leave --as-of out, or give a criteria file for the earlier edition."));
    }
}

using System.Globalization;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Criteria;

/// <summary>The standards to choose from: the shipped ones, and those in a firm's folders.</summary>
internal sealed record StandardLibrary
{
    public const string DefaultId = "textbook";

    private static readonly Location Option = new("--standard");

    public IReadOnlyList<CriteriaFile> Files { get; private init; } = CriteriaFile.Shipped;

    /// <summary>Choose the versions in force on this day, not the newest.</summary>
    public DateOnly? AsOf { get; init; }

    /// <summary>False where references come from strangers, who must not reach the disk.</summary>
    public bool AllowsPaths { get; init; } = true;

    /// <summary>Told of anything that a user should know about the version chosen.</summary>
    public Action<string>? Notify { get; init; }

    /// <summary>This library with every criteria file under a folder. A broken file is an error: it might be the version wanted.</summary>
    public ReadResult<StandardLibrary> WithFolder(string folder) =>
        CriteriaFolder.Read(folder) is var found && found.Succeeded ? With(found.Value.Select(entry => entry.File)) : new(found.Errors);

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
    public ReadResult<Standard> Load(string reference) => Load(reference, Option);

    /// <summary>The same, with errors laid at another door than <c>--standard</c>.</summary>
    public ReadResult<Standard> Load(string reference, Location at) => Load(Find(reference, at, folder: null));

    /// <summary>Loads a criteria file that is at hand as text.</summary>
    public ReadResult<Standard> LoadText(string json, string name) => Load(CriteriaFile.From(NodeParser.Parse(json, name), path: null));

    public ReadResult<Standard> Load(ReadResult<CriteriaFile> file) => file.Succeeded ? new StandardResolver(this).Resolve(file.Value) : new(file.Errors);

    /// <summary>The file that <c>ID</c>, <c>ID@VERSION</c> or a path names.</summary>
    public ReadResult<CriteriaFile> Find(string reference, Location at, string? folder)
    {
        string[] name = reference.Split('@', 2, StringSplitOptions.TrimEntries);
        CriteriaFile[] versions = [.. Files.Where(file => file.Id.Equals(name[0], StringComparison.OrdinalIgnoreCase)).OrderByDescending(file => file.Version)];
        if (versions.Length > 0 && (name.Length == 1 || !LooksLikePath(reference)))
        {
            return name.Length == 1 ? InForce(versions, at)
                : Array.Find(versions, file => file.Version.ToString() == name[1]) is { } pinned ? InForce([pinned], at)
                : new(at.Error("unknown-standard", null, $"{versions[0].Id} has no version {Spelling.Quote(name[1])}.", $"Use one of: {string.Join(", ", versions.Select(file => file.Version))}."));
        }

        string path = folder is null ? reference : Path.Combine(folder, reference.Replace('\\', '/'));
        if (AllowsPaths && (LooksLikePath(reference) || (folder is null && File.Exists(path))))
        {
            ReadResult<CriteriaFile> read = CriteriaFile.From(CriteriaFile.Parse(path), path);
            return read.Succeeded ? InForce([read.Value], at) : read;
        }

        const string Otherwise = "sedcheck standards list shows them; add --criteria DIR for a folder of your own.";
        return new(at.Error("unknown-standard", null, $"There is no standard {Spelling.Quote(reference)}.", Spelling.Suggest(name[0], [.. Files.Select(file => file.Id).Distinct()], Otherwise)));
    }

    /// <summary>The file that an entry of <c>extends</c> names. A share or a device could reach the network or never end, so paths are relative.</summary>
    public ReadResult<CriteriaFile> FindParent(Node reference, CriteriaFile child)
    {
        string text = reference.Text;
        bool strays = text is ['/' or '\\', ..] || text.Contains(':', StringComparison.Ordinal) || !text.EndsWith(".json", StringComparison.OrdinalIgnoreCase);
        return LooksLikePath(text) && strays
            ? new(reference.Error("bad-path", $"{Spelling.Quote(text)} is not a path from this file to a .json file.", "Write it like \"../base/1.0.0.json\", or as ID@VERSION."))
            : Find(text, reference.Location, Path.GetDirectoryName(child.Path) ?? "");
    }

    private static bool LooksLikePath(string reference) => reference.EndsWith(".json", StringComparison.OrdinalIgnoreCase) || reference.AsSpan().ContainsAny('/', '\\');

    private static string Day(DateOnly? day) => day?.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture) ?? "";

    private ReadResult<CriteriaFile> InForce(CriteriaFile[] newestFirst, Location at)
    {
        if ((AsOf is null ? newestFirst[0] : newestFirst.Where(file => file.Effective <= AsOf).MaxBy(file => file.Effective)) is { } chosen)
        {
            if (AsOf is not null && Array.Find(newestFirst, file => file.Effective is null && file.Version > chosen.Version) is { } passedOver)
            {
                Notify?.Invoke($"{passedOver} gives no effective date, so {chosen} is used for {Day(AsOf)}.");
            }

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

using System.Globalization;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Criteria;

/// <summary>One criteria file, known by id and version and read only when it is needed.</summary>
internal sealed class CriteriaFile
{
    private const int MostMegabytes = 8;
    private const string ShippedFolder = "criteria/";

    private readonly Lazy<Node> root;

    private CriteriaFile(string id, string version, Func<Node> read)
    {
        (Id, Version) = (id, System.Version.Parse(version));
        root = new(read);
    }

    /// <summary>The files that are built in. Tests hold them to the schema, so they are not validated again at each start.</summary>
    public static IReadOnlyList<CriteriaFile> Shipped { get; } =
    [
        .. EmbeddedFiles.Names.Where(name => name.StartsWith(ShippedFolder, StringComparison.Ordinal)).Order(StringComparer.Ordinal).Select(name =>
            new CriteriaFile(name.Split('/')[1], name.Split('/')[2][..^".json".Length], () => NodeParser.Parse(EmbeddedFiles.Text(name), name).ValueOrThrow()) { IsShipped = true }),
    ];

    public string Id { get; }

    public Version Version { get; }

    /// <summary>Built in, or a copy of a built-in file that differs at most in its examples.</summary>
    public bool IsShipped { get; private init; }

    /// <summary>Where it is on disk, if it is.</summary>
    public string? Path { get; private init; }

    public Node Root => root.Value;

    public bool IsRead => root.IsValueCreated;

    public DateOnly? Effective => DateOf(Root["source"]?["effective"]);

    public static ReadResult<Node> Parse(string path) => TextFile.Read(path, MostMegabytes) switch
    {
        { Value: null } unread => new(unread.Errors),
        { Value: { } text } when GarbledAt(text) is >= 0 and int at => new(new Location(path, 1 + text.AsSpan(0, at).Count('\n'))
            .Error("unknown-encoding", null, "The letters here are garbled: the file is in a code page that it does not name.", "Save it as UTF-8.")),
        { Value: { } text } => NodeParser.Parse(text, path),
    };

    /// <summary>A user's file, once it has passed the schema and is known not to pose as a shipped one.</summary>
    public static ReadResult<CriteriaFile> From(ReadResult<Node> parsed, string? path)
    {
        ReadResult<Node> valid = parsed.Succeeded ? CriteriaSchema.Validate(parsed.Value) : parsed;
        if (!valid.Succeeded)
        {
            return new(valid.Errors);
        }

        Node node = valid.Value;
        string id = node.TextOf("id")!;
        bool isCopy = Shipped.Any(shipped => shipped.Id == id && Fingerprint(shipped.Root) == Fingerprint(node));
        InputError[] faults = [.. Faults(node), .. !isCopy && Shipped.Any(shipped => shipped.Id == id) ? [IdTaken(node)] : Array.Empty<InputError>()];
        return faults.Length > 0 ? new(faults) : new(new CriteriaFile(id, node.TextOf("version")!, () => node) { Path = path, IsShipped = isCopy });
    }

    /// <summary>What the schema cannot see in a file's heading.</summary>
    public static IEnumerable<InputError> Faults(Node file)
    {
        if (file["source"]!["effective"] is { } effective && DateOf(effective) is null)
        {
            yield return effective.Error("bad-date", $"{Spelling.Quote(effective.Text)} is not a day of the calendar.", "Write it as year-month-day: 2025-10-01.");
        }

        if (file.TextOf("id") is "input" or "stated")
        {
            yield return IdTaken(file);
        }
    }

    public override string ToString() => $"{Id}@{Version}";

    /// <summary>Another code page read as a Western one gives runs of accented letters that no language has. Titles go into signed reports.</summary>
    private static int GarbledAt(string text)
    {
        for (int i = 0, run = 0; i < text.Length; i++)
        {
            run = text[i] is > '\u00A0' and <= '\u00FF' ? run + 1 : 0;
            if (run == 4 || (run > 1 && text[i - 1] == '\u00C3' && text[i] < '\u00C0'))
            {
                return i;
            }
        }

        return -1;
    }

    private static InputError IdTaken(Node file) => file["id"]!.Error(
        "id-taken",
        $"sedcheck itself uses the id \"{file.TextOf("id")}\", and this file cannot stand in for it.",
        "Give the file an id of its own. To change a shipped standard, name it under extends.");

    private static string Fingerprint(Node file) => NodeWriter.Sha256(file.Without("$schema", "examples"));

    private static DateOnly? DateOf(Node? node) => DateOnly.TryParseExact(node?.Text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out DateOnly day) ? day : null;
}

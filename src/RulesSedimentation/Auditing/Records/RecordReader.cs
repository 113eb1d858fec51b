using System.Text.Json;
using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Auditing;

/// <summary>Reads a record. One that was edited is still read, so that the edit can be named; one that cannot be replayed is damaged.</summary>
/// <param name="readDesign">Reads a result's inputs, as from a design file.</param>
internal sealed class RecordReader(Func<Node, ReadResult<Design>> readDesign)
{
    private const int MostErrors = 20;
    private const string Remedy = "The record is damaged: use an earlier copy of it.";

    private readonly List<InputError> errors = [];

    /// <summary>How many of the errors are about a design, criteria or variances, and not about the record's own form.</summary>
    private int refusedContent;

    /// <summary>By its text, so that a record which is cut short is still known for one.</summary>
    public static bool LooksLikeRecord(string text) =>
        text.AsSpan().TrimStart() is ['{', ..] && text.Contains($"\"{AuditRecord.Kind}\"", StringComparison.Ordinal) && text.Contains("\"kind\"", StringComparison.Ordinal) && text.Contains("\"tool\"", StringComparison.Ordinal);

    public ReadResult<AuditRecord> Parse(string json, string name) => NodeParser.Parse(json.TrimStart('\uFEFF'), name) switch
    {
        { Value: null } broken => new(broken.Errors),
        { Value: { } root } when root.TextOf("kind") != AuditRecord.Kind =>
            new(root.Location.Error("not-a-record", null, "This is not a record.", "sedcheck check --record FILE writes one.")),
        { Value: { } root } when root["schemaVersion"] is { Text: not ("1" or "1.0") } version =>
            new(version.Error("newer-version", $"The record is of format {Spelling.Quote(version.Text)}, and this sedcheck reads format 1.", "Update sedcheck.")),
        { Value: { } root } => Read(root),
    };

    private ReadResult<AuditRecord> Read(Node root)
    {
        foreach (Node repeated in root.Children.GroupBy(member => member.Key, StringComparer.OrdinalIgnoreCase).SelectMany(same => same.Skip(1)))
        {
            Damaged(repeated, Spelling.Quote(repeated.Key), "This key is given twice.");
        }

        string? version = Need(root, "", "tool", JsonValueKind.Object) is { } tool ? Need(tool, "tool.", "version", JsonValueKind.String)?.Text : null;
        string? sha256 = Need(root, "", Seal.Own, JsonValueKind.String)?.Text;
        Need(root, "", Seal.Parts, JsonValueKind.Object);
        DateOnly? date = ReadDate(root);
        Variances? variances = root["variances"] is { } file ? Keep(VariancesReader.Read(file))?.Sharing(root.ChildrenOf(AuditRecord.SharedIds).Select(id => id.Text)) : null;
        (Node Entry, Standard? Standard)[] standards = [.. Items(root, "standards").Select(item => (item.Node, ReadStandard(item.Node, item.Path)))];
        ResultState?[] results = [.. Items(root, Seal.Results).Select(item => ReadResult(item.Node, item.Path, standards))];
        if (errors.Count > 0 && errors.Count == refusedContent && !Seal.Edits(root).Any())
        {
            string remedy = $"The record matches its hashes, but this sedcheck does not accept what it holds. Replay it with version {Spelling.Quote(version!)}, which wrote it.";
            return new(errors.Take(MostErrors).Select(error => error.Location.Error("unreadable-record", error.Field, error.Problem, remedy)));
        }

        return errors.Count > 0
            ? new(errors.Take(MostErrors))
            : new(new AuditRecord(version!, date!.Value, variances, results!, root.ChildrenOf("notChecked").Count, sha256!, [.. Seal.Edits(root)]));
    }

    private DateOnly? ReadDate(Node root)
    {
        Node? text = Need(root, "", "date", JsonValueKind.String);
        DateOnly? day = text is null ? null : Dates.Parse(text.Text).Day;
        if (text is not null && day is null)
        {
            Damaged(text, "date", $"{Spelling.Quote(text.Text)} is not a date that can be read one way.");
        }

        return day;
    }

    private Standard? ReadStandard(Node entry, string path) => Need(entry, path, "resolved", JsonValueKind.Object) is { } resolved ? Keep(StandardCompiler.Restore(resolved with { Key = "" })) : null;

    private ResultState? ReadResult(Node result, string path, (Node Entry, Standard? Standard)[] standards)
    {
        Design? design = Need(result, path, "inputs", JsonValueKind.Object) is { } inputs ? Keep(readDesign(inputs)) : null;
        Need(result, path, "counts", JsonValueKind.Object);
        NeedName<Verdict>(result, path, "verdict", Names.Of);
        foreach ((int index, Node finding) in (Need(result, path, "findings", JsonValueKind.Array)?.Children ?? []).Index())
        {
            string inner = FormattableString.Invariant($"{path}findings[{index}].");
            Need(finding, inner, "criterion", JsonValueKind.String);
            NeedName<Status>(finding, inner, "status", Names.Of);
        }

        if (Need(result, path, "standard", JsonValueKind.Object) is not { } named)
        {
            return null;
        }

        // By id where a hash was edited, so that this is told as an edit.
        int found = Array.FindIndex(standards, known => known.Entry.TextOf("sha256") == named.TextOf("sha256"));
        found = found >= 0 ? found : Array.FindIndex(standards, known => known.Entry.TextOf("id") == named.TextOf("id"));
        if (found < 0)
        {
            Damaged(named, path + "standard", "The record does not hold the criteria of this standard.");
        }

        return design is not null && found >= 0 && standards[found].Standard is { } standard ? new(design, standard, result) : null;
    }

    private IEnumerable<(Node Node, string Path)> Items(Node root, string key)
    {
        Node? list = Need(root, "", key, JsonValueKind.Array);
        if (list is { Children.Count: 0 })
        {
            Damaged(list, key, "The list is empty.");
        }

        return (list?.Children ?? []).Select((item, index) => (item, FormattableString.Invariant($"{key}[{index}]."))).TakeWhile(_ => errors.Count < MostErrors);
    }

    private Node? Need(Node parent, string path, string key, JsonValueKind kind)
    {
        if (parent[key]?.Kind == kind)
        {
            return parent[key];
        }

        Damaged(parent[key] ?? parent, path + key, parent[key] is null ? "This is missing." : "This is of the wrong type.");
        return null;
    }

    private void NeedName<T>(Node parent, string path, string key, Func<T, string> name)
        where T : struct, Enum
    {
        if (Need(parent, path, key, JsonValueKind.String) is { } text && ResultState.Named(text, name) is null)
        {
            Damaged(text, path + key, $"{Spelling.Quote(text.Text)} is not a {key}.");
        }
    }

    private T? Keep<T>(ReadResult<T> read)
        where T : class
    {
        refusedContent += read.Errors.Count;
        errors.AddRange(read.Errors.Select(error => error.Location.Error("damaged-record", error.Field, error.Problem, Remedy)));
        return read.Value;
    }

    private void Damaged(Node at, string field, string problem) => errors.Add(at.Location.Error("damaged-record", field, problem, Remedy));
}

using System.Globalization;
using System.Text.Json;
using Json.Schema;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Criteria;

/// <summary>Holds a criteria file to its JSON Schema, after trimming its text and putting its keys and keywords in the schema's own letter case.</summary>
internal static class CriteriaSchema
{
    private const int CurrentVersion = 1;
    private const int MostValues = 100_000;
    private const int DeepestNesting = 32;

    private static readonly string Text = EmbeddedFiles.Text("schemas/criteria.schema.json");
    private static readonly Node Document = NodeParser.Parse(Text, "schema").ValueOrThrow();
    private static readonly JsonSchema Schema = JsonSchema.FromText(Text, new BuildOptions { SchemaRegistry = new() });
    private static readonly Dictionary<string, string> Words = SchemaWords(Document).Distinct().ToDictionary(word => word, StringComparer.OrdinalIgnoreCase);

    // The schema resolves its references on first use, which is not thread-safe.
    private static readonly Lock Gate = new();

    /// <param name="file">The file as parsed.</param>
    /// <param name="room">How much deeper than a file it may nest.</param>
    public static ReadResult<Node> Validate(Node file, int room = 0)
    {
        if ((VersionFault(file) ?? SizeFault(file, room)) is { } fault)
        {
            return new(fault);
        }

        List<InputError> errors = [];
        Node tidy = Tidy(file, errors);
        tidy = tidy with { Children = [.. tidy.Children.Select(member => member.Key == "schemaVersion" ? member with { Kind = JsonValueKind.Number, Text = "1" } : member)] };
        using var json = JsonDocument.Parse(NodeWriter.ToUtf8(tidy));
        lock (Gate)
        {
            if (!Schema.Evaluate(json.RootElement).IsValid)
            {
                errors.AddRange(SchemaFaults.Describe(Schema.Evaluate(json.RootElement, new EvaluationOptions { OutputFormat = OutputFormat.List }), Document, tidy)
                    .DefaultIfEmpty(tidy.Error("wrong-type", "The file does not fit the criteria schema.", "Open it in an editor with the schema to see where.")));
            }
        }

        return errors.Count == 0 ? new(tidy) : new(errors.OrderBy(error => error.Line));
    }

    public static InputError? SizeFault(Node file, int room = 0)
    {
        int values = 0;
        bool Fits(Node node, int depth) => ++values <= MostValues && depth <= DeepestNesting + room && node.Children.All(child => Fits(child, depth + 1));
        return Fits(file, 1) ? null
            : values > MostValues ? file.Error("too-large", FormattableString.Invariant($"The criteria hold more than {MostValues} values."), "Split them into several standards.")
            : file.Error("too-deep", FormattableString.Invariant($"Brackets are nested more than {DeepestNesting} deep."), "Flatten the conditions or the tables.");
    }

    private static InputError? VersionFault(Node file)
    {
        if (!file.IsObject || (file["tanks"] is not null && file["source"] is null))
        {
            return file.Error("not-criteria", "This is not a criteria file.", "A criteria file is an object with an id, a source and criteria: sedcheck standards new writes one.");
        }

        if (file["schemaVersion"] is not { } version)
        {
            return null;
        }

        double number = double.TryParse(version.Text, CultureInfo.InvariantCulture, out double read) ? read : 0;
        return number > CurrentVersion ? version.Error("newer-version", $"The file is of format {Spelling.Quote(version.Text)}, and this sedcheck reads format 1.", "Update sedcheck.")
            : number != CurrentVersion ? version.Error("wrong-type", "This must be the number 1.", "The edition of the standard goes under version.")
            : null;
    }

    private static IEnumerable<string> SchemaWords(Node schema) =>
    [
        .. schema.Key is "properties" ? schema.Children.Select(member => member.Key) : schema.Key is "enum" ? schema.Children.Select(item => item.Text) : [],
        .. schema.Children.SelectMany(SchemaWords),
    ];

    private static Node Keyword(Node node) => node.Kind == JsonValueKind.String ? node with { Text = Words.GetValueOrDefault(node.Text.Trim(), node.Text) } : node;

    private static Node Tidy(Node node, List<InputError> errors) => node switch
    {
        { Key: "design" or "with" or "assume", IsObject: true } => node with { Children = Members(node, errors) },
        { Key: "expect", IsObject: true } => node with { Children = [.. Members(node, errors).Select(Keyword)] },
        { Key: "unset", IsArray: true } => node with { Children = [.. node.Children.Select(Keyword)] },
        { Key: "attributes" or "facts", IsObject: true } =>
            node with { Children = [.. Members(node, errors).Select(member => Tidy(member with { Key = "" }, errors) with { Key = member.Key })] },
        { IsObject: true } => node with { Children = [.. Members(node, errors).Select(member => Tidy(member with { Key = Words.GetValueOrDefault(member.Key, member.Key) }, errors))] },
        { IsArray: true } => node with { Children = [.. node.Children.Select(item => Tidy(item, errors))] },
        { Key: "level" or "at" or "returnSludge" or "outOfService" or "seen" or "transcription" or "type" or "outside" or "verdict" } => Keyword(node),
        _ => node with { Text = node.Text.Trim() },
    };

    private static List<Node> Members(Node node, List<InputError> errors)
    {
        HashSet<string> seen = new(StringComparer.OrdinalIgnoreCase);
        List<Node> members = [];
        foreach (Node member in node.Children)
        {
            if (seen.Add(member.Key))
            {
                members.Add(member);
            }
            else
            {
                errors.Add(member.Error("repeated-key", "This key is given twice.", "Keep one."));
            }
        }

        return members;
    }
}

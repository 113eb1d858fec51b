using System.Globalization;
using System.Text.Json;
using Json.Schema;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Criteria;

/// <summary>Holds a criteria file to its JSON Schema, after putting its keys and keywords in the schema's own letter case.</summary>
internal static class CriteriaSchema
{
    private const int CurrentVersion = 1;

    private static readonly string Text = EmbeddedFiles.Text("schemas/criteria.schema.json");
    private static readonly Node Document = NodeParser.Parse(Text, "schema").ValueOrThrow();
    private static readonly JsonSchema Schema = JsonSchema.FromText(Text, new BuildOptions { SchemaRegistry = new() });
    private static readonly Dictionary<string, string> Words = SchemaWords(Document).Distinct().ToDictionary(word => word, StringComparer.OrdinalIgnoreCase);

    // The schema resolves its references on first use, which is not thread-safe.
    private static readonly Lock Gate = new();

    public static ReadResult<Node> Validate(Node file)
    {
        if (file["schemaVersion"] is { } version && double.TryParse(version.Text, CultureInfo.InvariantCulture, out double number) && number > CurrentVersion)
        {
            return new(version.Error("newer-version", $"The file is of format {version.Text}, and this sedcheck reads format 1.", "Update sedcheck."));
        }

        List<InputError> errors = [];
        Node tidy = Tidy(file, errors);
        using var json = JsonDocument.Parse(NodeWriter.ToUtf8(tidy));
        lock (Gate)
        {
            EvaluationResults results = Schema.Evaluate(json.RootElement, new EvaluationOptions { OutputFormat = OutputFormat.List });
            errors.AddRange(results.IsValid ? [] : SchemaFaults.Describe(results, Document, tidy)
                .DefaultIfEmpty(tidy.Error("wrong-type", "The file does not fit the criteria schema.", "Open it in an editor with the schema to see where.")));
        }

        return errors.Count == 0 ? new(tidy) : new(errors.OrderBy(error => error.Line));
    }

    private static IEnumerable<string> SchemaWords(Node schema) =>
    [
        .. schema.Key is "properties" ? schema.Children.Select(member => member.Key) : schema.Key is "enum" ? schema.Children.Select(item => item.Text) : [],
        .. schema.Children.SelectMany(SchemaWords),
    ];

    private static Node Tidy(Node node, List<InputError> errors)
    {
        if (node.Key is "design" or "with" or "assume")
        {
            return node with { Children = node.IsObject ? Members(node, errors) : node.Children };
        }

        if (node.Kind == JsonValueKind.String && node.Key is "level" or "at" or "returnSludge" or "outOfService" or "seen" or "transcription" or "type" or "outside" or "verdict")
        {
            return node with { Text = Words.GetValueOrDefault(node.Text.Trim(), node.Text) };
        }

        bool keysAreNames = node.Key is "attributes" or "facts" or "expect";
        return node with
        {
            Children = node.IsObject
                ? [.. Members(node, errors).Select(member => keysAreNames
                    ? Tidy(member with { Key = "" }, errors) with { Key = member.Key }
                    : Tidy(member with { Key = Words.GetValueOrDefault(member.Key, member.Key) }, errors))]
                : [.. node.Children.Select(item => Tidy(item, errors))],
        };
    }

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

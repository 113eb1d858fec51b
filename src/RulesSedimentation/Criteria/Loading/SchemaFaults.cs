using System.Globalization;
using Json.Schema;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Criteria;

/// <summary>Words a schema validator's results for an engineer, each at its line.</summary>
internal static class SchemaFaults
{
    public static IEnumerable<InputError> Describe(EvaluationResults results, Node schema, Node file) =>
        (results.Details ?? []).Prepend(results)
            .SelectMany(result => (result.Errors?.Keys.AsEnumerable() ?? []).SelectMany(keyword =>
                Describe(keyword, Walk(schema, Uri.UnescapeDataString(result.SchemaLocation.Fragment).TrimStart('#')), Walk(file, result.InstanceLocation.ToString()))))
            .DistinctBy(error => error.ToString());

    /// <summary>The nodes from the root down to a JSON pointer's target, or as far as it can be followed.</summary>
    private static List<Node> Walk(Node root, string pointer)
    {
        List<Node> path = [root];
        foreach (string escaped in pointer.Split('/').Skip(1))
        {
            string step = escaped.Replace("~1", "/", StringComparison.Ordinal).Replace("~0", "~", StringComparison.Ordinal);
            Node? next = path[^1].IsArray && int.TryParse(step, CultureInfo.InvariantCulture, out int index)
                ? path[^1].Children.ElementAtOrDefault(index)
                : path[^1].Children.FirstOrDefault(member => member.Key == step);
            if (next is not null)
            {
                path.Add(next);
            }
        }

        return path;
    }

    private static IEnumerable<InputError> Describe(string keyword, List<Node> schemaPath, List<Node> filePath)
    {
        Node rule = schemaPath[^1];
        Node node = filePath[^1] with { Key = filePath.FindLast(step => step.Key.Length > 0)?.Key ?? "" };
        string help = schemaPath.Select(step => step["description"]).LastOrDefault(found => found is { IsScalar: true })?.Text ?? "";
        string[] Texts(string key) => [.. rule[key]!.OneOrMany.Select(item => item.Text)];
        return keyword switch
        {
            "" => [UnknownKey(node, schemaPath.FindLast(step => step["additionalProperties"] is not null && step["properties"] is not null)!)],
            "required" => Texts(keyword).Where(key => !node.Children.Any(member => member.Key == key)).Select(key => node.Location.Error("missing-field", key, $"\"{key}\" is required here.", "Add it.")),
            "type" => [node.Error("wrong-type", $"This must be {string.Join(" or ", Texts(keyword).Select(TypeWords))}.", help)],
            "enum" => [node.Error("unknown-choice", $"{Spelling.Quote(node.Text)} is not one of the choices.", Spelling.Suggest(node.Text, Texts(keyword)))],
            "pattern" when rule.Key == "propertyNames" => [node.Error("bad-name", "This is not a usable name.", "Use letters and digits only, starting with a letter: launderLength.")],
            "pattern" => [node.Error("bad-name", $"{Spelling.Quote(node.Text)} is not written as this needs.", help)],
            "minLength" or "minProperties" => [node.Error("too-few", "This is empty.", help)],
            "minItems" => [node.Error("too-few", $"This list needs at least {rule.TextOf(keyword)}.", help)],
            "maxItems" or "maxLength" or "maxProperties" => [node.Error("too-many", $"This is longer than the limit of {rule.TextOf(keyword)}.", "Shorten or split it.")],
            _ => [],
        };
    }

    private static InputError UnknownKey(Node node, Node rule) =>
        node.Error("unknown-key", "There is no such key here.", Spelling.Suggest(node.Key, [.. rule.ChildrenOf("properties").Select(known => known.Key)]));

    private static string TypeWords(string type) => type switch
    {
        "string" => "text in quotes",
        "number" => "a number",
        "boolean" => "true or false",
        "array" => "a list in [ ]",
        _ => "an object in { }",
    };
}

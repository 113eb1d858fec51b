using System.Text.Json.Nodes;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Designs;

/// <summary>The JSON Schema of a design file, made from the declared fields. A test keeps the published copy equal to it.</summary>
internal static class DesignSchema
{
    public static JsonObject Build() => new()
    {
        ["$id"] = "urn:sedcheck:design:1",
        ["$schema"] = "https://json-schema.org/draft/2020-12/schema",
        ["title"] = "sedcheck design file",
        ["description"] = "One treatment stage, or an array of them.",
        ["if"] = new JsonObject { ["type"] = "array" },
        ["then"] = new JsonObject { ["items"] = new JsonObject { ["$ref"] = "#/$defs/design" } },
        ["else"] = new JsonObject { ["$ref"] = "#/$defs/design" },
        ["$defs"] = new JsonObject { ["design"] = Design() },
    };

    public static JsonObject Design()
    {
        JsonObject design = Block("");
        JsonObject properties = design["properties"]!.AsObject();
        properties.Insert(0, "$schema", Typed("Where an editor finds this schema.", "string"));
        properties.Insert(1, "schemaVersion", new JsonObject { ["description"] = "The version of this format.", ["const"] = 1 });
        properties["tanks"] = List("One entry per group of identical tanks. Sizes are those of one tank.", Closed(Fields.OfTank));
        properties["attributes"] = Open("Answers to the questions that standards ask, by name.", "string", "number", "boolean");
        properties["stated"] = List("The submitter's own figures, which are compared with the recomputed ones.", Closed(
        [
            Field.Text("fact", "The fact's name") with { IsRequired = true },
            Field.Choice("at", "The flow case, where the fact has one", [.. FlowFields.Cases.Select(flow => flow.Key)]),
            Field.Text("tank", "The tank group's label, where there are several"),
            new Field("value", "The figure as printed, with its unit", FieldKind.Quantity) { IsRequired = true },
        ]));
        properties["sizing"] = Open("Targets for sizing, by fact, and roundTo.", "string", "number");
        design["required"]!.AsArray().Add("tanks");
        return design;
    }

    private static JsonArray Texts(IEnumerable<string> texts) => new([.. texts.Select(text => (JsonNode)text)]);

    private static JsonObject Typed(string description, params string[] types) =>
        new() { ["description"] = description, ["type"] = types.Length == 1 ? types[0] : Texts(types) };

    private static JsonObject List(string description, JsonObject item) => new() { ["description"] = description, ["type"] = "array", ["items"] = item };

    private static JsonObject Open(string description, params string[] types) =>
        new() { ["description"] = description, ["type"] = "object", ["additionalProperties"] = new JsonObject { ["type"] = Texts(types) } };

    private static JsonObject Closed(Field[] fields) => Closed(fields.Select(field => (field.Key, field.IsRequired, Of(field))));

    private static JsonObject Closed(IEnumerable<(string Key, bool Required, JsonObject Schema)> members)
    {
        (string Key, bool Required, JsonObject Schema)[] all = [.. members];
        return new()
        {
            ["type"] = "object",
            ["required"] = Texts(all.Where(member => member.Required).Select(member => member.Key)),
            ["properties"] = new JsonObject(all.Select(member => KeyValuePair.Create(member.Key, (JsonNode?)member.Schema))),
            ["additionalProperties"] = false,
        };
    }

    private static JsonObject Block(string prefix) => Closed(
        Fields.OfStage.Where(field => field.Path.StartsWith(prefix, StringComparison.Ordinal))
            .GroupBy(field => field.Path[prefix.Length..].Split('.')[0])
            .Select(key => (key.Key, key.Any(field => field.IsRequired), key.First().Path == prefix + key.Key ? Of(key.First()) : Block($"{prefix}{key.Key}."))));

    private static JsonObject Of(Field field)
    {
        string words = $"{field.Title}. {field.Description}".TrimEnd() + (field.Neutral is null ? "" : $" If absent: {field.Neutral}.");
        return field.Kind switch
        {
            FieldKind.Choice => new() { ["description"] = words, ["enum"] = Texts(field.Choices) },
            FieldKind.Flag => Typed(words, "boolean"),
            FieldKind.Text => Typed(words, "string"),
            FieldKind.Table => new() { ["description"] = words, ["type"] = Texts(["array", "string"]), ["items"] = Closed(field.Columns) },
            _ when field.Measure.NeedsUnit => Typed($"{words} Give {field.Measure.Name} with its unit, such as \"{field.Measure.Example}\".", "string"),
            _ => field.Measure == Measures.Count ? Typed(words, "integer") : Typed(words, "number", "string"),
        };
    }
}

using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using RulesSedimentation.Reports;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Web.Workbench;

/// <summary>Writes what the page shows. These answers are the page's own, and no promise to other programs.</summary>
internal static class View
{
    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web) { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull };

    public static void Write(Stream answer, object view) => JsonSerializer.Serialize(answer, view, Options);

    public static byte[] ToUtf8(object view) => JsonSerializer.SerializeToUtf8Bytes(view, Options);

    public static Listing[] Filled(params Listing[] listings) => Array.FindAll(listings, listing => listing.Items.Count > 0);

    public static JsonNode Of(Node node) => JsonNode.Parse(NodeWriter.ToUtf8(node).Span)!;

    public static object Of(InputError error) => new { error.File, error.Location.Sheet, error.Line, error.Field, error.Code, Message = error.Problem, error.Remedy };
}

using System.Text.Json;
using System.Text.Json.Nodes;
using RulesSedimentation.Designs;
using RulesSedimentation.Reports;
using RulesSedimentation.Web.Requests;

namespace RulesSedimentation.Web.Api;

/// <summary>The API's description. A design's schema is put in from the declared fields.</summary>
internal static class OpenApi
{
    public static void Write(Call call, Stream answer)
    {
        using Stream outline = typeof(OpenApi).Assembly.GetManifestResourceStream("openapi.json")!;
        JsonNode document = JsonNode.Parse(outline)!;
        JsonObject design = DesignSchema.Design();
        document["info"]!["version"] = JsonOutput.ToolVersion;
        document["components"]!["schemas"]!["Design"] = design;
        using Utf8JsonWriter json = JsonOutput.Open(answer);
        document.WriteTo(json);
        json.EndLine(answer);
    }
}

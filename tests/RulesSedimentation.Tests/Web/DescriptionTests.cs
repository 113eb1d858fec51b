using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using RulesSedimentation.Criteria;
using RulesSedimentation.Web.Hosting;

namespace RulesSedimentation.Tests.Web;

public sealed class DescriptionTests(Served served) : IClassFixture<Served>
{
    [Fact]
    public async Task The_OpenAPI_document_has_exactly_the_routes_and_their_parameters()
    {
        JsonNode document = (await served.Get("api/v1/openapi.json")).Ok;
        static string Line(string method, string path, IEnumerable<string> parameters) => $"{method.ToUpperInvariant()} {path} {string.Join(',', parameters.Order())}";

        IEnumerable<string> described = document["paths"].AsObject().SelectMany(path => path.Value.AsObject().Select(operation => Line(
            operation.Key, path.Key, operation.Value["parameters"].AsArray().Where(one => one["$ref"] is not null).Select(one => (string)document["components"]["parameters"][((string)one["$ref"]).Split('/')[^1]]["name"]))));

        Assert.Equal(Routes.All.Where(route => route.Path.StartsWith("/api/", StringComparison.Ordinal)).Select(route => Line(route.Method, route.Path, route.Parameters)).Order(), described.Order());
    }

    [Theory]
    [InlineData("check?remedies&standard=pst&standard=us-ten-states-wastewater", "sizing/overloaded-primary")]
    [InlineData("check?standard=nothing", "primary-clarifier")]
    [InlineData("facts", "plate-settler")]
    [InlineData("size", "sizing/new-primary")]
    [InlineData("capacity?standard=pst&standard=sst", "primary-clarifier")]
    [InlineData("standards", null)]
    [InlineData("standards/us-va-water", null)]
    public async Task Answers_are_as_the_document_says(string address, string? example)
    {
        JsonNode document = (await served.Get("api/v1/openapi.json")).Ok;
        Reply reply = example is null ? await served.Get($"api/v1/{address}") : await served.Post($"api/v1/{address}", Repository.Text($"examples/{example}.json"));
        JsonNode operation = document["paths"]["/api/v1/" + address.Split('?')[0].Replace("us-va-water", "{id}")][example is null ? "get" : "post"];
        JsonNode response = address.Contains("nothing") ? document["components"]["responses"]["Problem"] : operation["responses"]["200"];
        JsonNode schema = response["content"][reply.Response.Content.Headers.ContentType.MediaType]["schema"].DeepClone();
        schema["$defs"] = document["components"]["schemas"].DeepClone();
        JsonSchema built = JsonSchema.FromText(schema.ToJsonString().Replace("#/components/schemas/", "#/$defs/"), new() { SchemaRegistry = new(), Dialect = Dialect.Draft202012 });

        Assert.True(built.Evaluate(JsonElement.Parse(reply.Text)).IsValid, reply.Text);
        Assert.False(built.Evaluate(JsonElement.Parse("{}")).IsValid);
    }

    [Theory]
    [InlineData("standards", "list")]
    [InlineData("standards/pst@1.0.0?units=us", "show pst@1.0.0 --units us")]
    public async Task Standards_are_listed_and_shown_as_on_the_command_line(string address, string command)
    {
        Assert.Equal(Sedcheck.Run(["standards", .. command.Split(' '), "--format", "json"]).Output, (await served.Get($"api/v1/{address}")).Text);
    }

    [Fact]
    public async Task A_firms_folder_is_offered_without_its_path()
    {
        using var folder = new TempFolder();
        folder.Write("firm.json", CheckApiTests.Firm("3 m"));
        using var firms = new Served(new() { Library = new StandardLibrary().WithFolder(folder.Root).ValueOrThrow() });

        Reply list = await firms.Get("api/v1/standards");

        Assert.Contains(list.Ok["standards"].AsArray(), standard => (string)standard["id"] == "firm");
        Assert.DoesNotContain(Path.GetFileName(folder.Root), list.Text);
        (await served.Get("api/v1/standards/firm")).Problem(404, "not-found");
    }
}

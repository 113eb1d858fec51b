using System.Text;
using System.Text.Json;
using Json.Schema;
using RulesSedimentation.Designs;
using RulesSedimentation.Inputs;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Tests.Designs;

public class SavedFormTests
{
    private static readonly string Clean = Samples.DesignText(more: "'name':'Clarificación','temperature':'20 °C','attributes':{'receivesWasteSludge':false}");

    public static TheoryData<string> Examples =>
    [
        .. Directory.EnumerateFiles(Repository.PathOf("examples")).Concat(Directory.EnumerateFiles(Repository.PathOf("examples/worked")))
            .Where(path => path.EndsWith(".json", StringComparison.Ordinal)).Select(path => Path.GetRelativePath(Repository.Root, path)),
    ];

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    [InlineData("windows-1252", false)]
    public void Any_encoding_gives_the_clean_result(string name, bool mark)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        using var folder = new TempFolder();
        string file = folder.Write("d.json", [.. mark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Clean)]);

        Assert.Equal(Report(Clean), Sedcheck.Run("check", file, "--format", "json").Output);
    }

    [Theory]
    [InlineData("{\"id\"", "// A comment\r\n{ /* another */ \"$schema\": \"design.schema.json\", \"id\"")]
    [InlineData("\"50 m\"}]", "\"50 m\",},]")]
    [InlineData("\"weirLength\"", "\"WEIRLENGTH\"")]
    [InlineData("\"weirLength\"", "\"weir_length\"")]
    [InlineData("\"rectangular\"", "\" Rectangular \"")]
    [InlineData("\"count\":2", "\"count\":\"2\",\"diameter\":null,\"freeboard\":\"\"")]
    [InlineData("\"receivesWasteSludge\":false", "\"ReceivesWasteSludge\":\"No\"")]
    [InlineData("16000 m3/d", "16,000 m³/day")]
    public void Ways_of_typing_give_the_clean_result(string clean, string typed)
    {
        Assert.Contains(clean, Clean);
        Assert.Equal(Report(Clean), Report(Clean.Replace(clean, typed)));
    }

    [Fact]
    public void The_published_schema_is_made_from_the_fields() => Published.AssertCurrent(
        "schemas/design.schema.json",
        DesignSchema.Build().ToJsonString(new JsonSerializerOptions { WriteIndented = true, NewLine = "\n", Encoder = System.Text.Encodings.Web.JavaScriptEncoder.UnsafeRelaxedJsonEscaping }) + "\n");

    [Theory]
    [MemberData(nameof(Examples))]
    public void An_example_fits_the_schema_and_survives_being_written_again(string example)
    {
        string text = Repository.Text(example);
        string again = Encoding.UTF8.GetString(NodeWriter.ToUtf8(DesignDocument.Of(DesignFile.Parse(text).Single().ValueOrThrow())).Span);

        Assert.True(FitsSchema(text));
        Assert.True(FitsSchema(again));
        Assert.Equal(Report(text), Report(again));
    }

    [Theory]
    [InlineData("\"depth\"", "\"dept\"")]
    [InlineData("\"4 m\"", "4")]
    [InlineData("\"primary\"", "\"first\"")]
    [InlineData("\"count\":2,", "")]
    public void The_schema_refuses_what_the_reader_refuses(string good, string bad)
    {
        Assert.True(FitsSchema(Clean));
        Assert.False(FitsSchema(Clean.Replace(good, bad)));
        Assert.False(DesignFile.Parse(Clean.Replace(good, bad)).Single().Succeeded);
    }

    private static bool FitsSchema(string json)
    {
        using var document = JsonDocument.Parse(json);
        return JsonSchema.FromText(DesignSchema.Build().ToJsonString(), new BuildOptions { SchemaRegistry = new() }).Evaluate(document.RootElement).IsValid;
    }

    private static string Report(string json)
    {
        Sedcheck run = Sedcheck.Pipe(json, "check", "-", "--format", "json");
        Assert.Equal("", run.Error);
        return run.Output;
    }
}

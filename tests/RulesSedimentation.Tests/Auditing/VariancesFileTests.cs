using System.Text;
using System.Text.Json;
using Json.Schema;
using RulesSedimentation.Auditing;
using static RulesSedimentation.Tests.Auditing.Desk;

namespace RulesSedimentation.Tests.Auditing;

public class VariancesFileTests
{
    [Theory]
    [InlineData("2030-06-30")]
    [InlineData("2030/6/30")]
    [InlineData("20300630")]
    [InlineData("30/06/2030")]
    [InlineData("6/30/2030")]
    [InlineData("30.06.2030")]
    [InlineData("30-Jun-2030")]
    [InlineData("30th June 2030")]
    [InlineData("JUNE 30, 2030")]
    [InlineData("2030. 6. 30.")]
    [InlineData("2030年6月30日")]
    [InlineData("2030-06-30T00:00:00")]
    public void A_date_is_read_as_people_write_it(string text) => Assert.Equal(new DateOnly(2030, 6, 30), Dates.Parse(text).Day);

    [Theory]
    [InlineData("expires", "01/02/2030", "variances[0].expires: \"01/02/2030\" could be 2030-02-01 or 2030-01-02.")]
    [InlineData("expires", "30/06/30", "year in four digits")]
    [InlineData("expires", "2030-02-30", "not a day of the calendar")]
    [InlineData("expires", "June 2030", "not a day of the calendar")]
    [InlineData("expires", "47664", "not a day of the calendar")]
    [InlineData("expire", "2020-01-01", "There is no such key here. Did you mean \"expires\"?")]
    [InlineData("status", "grnated", "is not one of the choices")]
    [InlineData("status", null, "variances[0].status: This is required.")]
    [InlineData("grantedBy", " ", "variances[0].grantedBy: This is required.")]
    [InlineData("reason", null, "variances[0].reason: This is required.")]
    [InlineData("design", null, "variances[0].design: This is required.")]
    [InlineData("upTo", "a lot", "variances[0].upTo")]
    [InlineData("tank", "", "Fill it in, or take the key out.")]
    [InlineData("designSha256", "", "Fill it in, or take the key out.")]
    [InlineData("designSha256", "5d64ec5a", "is not a SHA-256 hash")]
    [InlineData("UP_TO", "999 m3/m/d", "This key is already given")]
    public void A_faulty_entry_stops_the_check_and_names_the_cause(string key, string? value, string error)
    {
        using var desk = new Desk();

        Sedcheck run = desk.Decide(Variance((key, value)));

        Assert.Equal((2, ""), (run.Exit, run.Output));
        Assert.Contains(error, run.Error);
    }

    [Theory]
    [InlineData("", "empty")]
    [InlineData("[]", "not a variances file")]
    [InlineData(Plant, "not a variances file")]
    [InlineData("""{ "variances": [{ "design": "north" """, "v.json:1")]
    [InlineData("""{ "schemaVersion": 2, "variances": [] }""", "Update sedcheck")]
    [InlineData("""{ "variances": [5] }""", "must be an object")]
    [InlineData("""{ "variances": [], "variances": [] }""", "already given")]
    [InlineData("""{ "reviews": [{ "design": ["a", "b"], "criterion": "c", "outcome": "" }] }""", "one value")]
    [InlineData("""{ "reviews": [{ "design": "a", "criterion": "c", "outcome": "met", "reason": "r" }] }""", "reviews[0].reviewedBy: This is required.")]
    public void A_damaged_file_stops_the_check_and_names_the_cause(string text, string error)
    {
        using var desk = new Desk();

        Sedcheck run = desk.Check("--variances", desk.Folder.Write("v.json", text));

        Assert.Equal(2, run.Exit);
        Assert.Contains(error, run.Error);
    }

    [Fact]
    public void An_ambiguous_day_to_judge_on_is_refused()
    {
        using var desk = new Desk();

        Assert.Contains("could be", desk.Decide(Variance(), "--date", "3/4/2027").Error);
    }

    [Theory]
    [InlineData("--variances")]
    [InlineData("--record")]
    public void An_empty_file_name_is_refused(string option)
    {
        using var desk = new Desk();

        Assert.Contains($"{option}: The file name is empty.", desk.Check(option, "").Error);
    }

    [Fact]
    public void A_file_saved_by_Notepad_as_Unicode_reads_the_same()
    {
        using var desk = new Desk();
        string text = File.ReadAllText(desk.WriteDecisions(Variance())).ReplaceLineEndings("\r\n");

        Assert.Equal(0, desk.Check("--date", Day, "--variances", desk.Folder.Write("v.json", [.. Encoding.Unicode.GetPreamble(), .. Encoding.Unicode.GetBytes(text)])).Exit);
    }

    [Fact]
    public void A_code_page_is_not_guessed_silently()
    {
        using var desk = new Desk();
        string text = File.ReadAllText(desk.WriteDecisions(Variance())).Replace("The board", "Régie");

        Sedcheck run = desk.Check("--date", Day, "--variances", desk.Folder.Write("v.json", Encoding.Latin1.GetBytes(text)));

        Assert.Contains("Régie", run.Output);
        Assert.Contains("read as Windows-1252", run.Error);
        Assert.Equal("", desk.Check("--date", Day, "--variances", desk.Folder.Write("v.json", text)).Error);
    }

    [Fact]
    public void Names_and_reasons_cannot_drive_a_terminal()
    {
        using var desk = new Desk();
        string decisions = desk.WriteDecisions(Variance(("reason", "ok\e[2J\nVerdict  COMPLIANT")), Variance(("design", "x\e[2J")));

        var run = Sedcheck.Run("check", desk.Design, "--standard", desk.Standard, "--variances", decisions, "--date", Day);

        Assert.Equal(0, run.Exit);
        Assert.DoesNotContain('\e', run.Output + run.Error);
        Assert.Single(run.Output.Split('\n'), line => line.StartsWith("Verdict", StringComparison.Ordinal));
    }

    [Fact]
    public void The_schema_knows_the_keys_that_the_reader_knows()
    {
        JsonElement schema = JsonDocument.Parse(Repository.Text("schemas/variances.schema.json")).RootElement;
        static IEnumerable<string> Keys(JsonElement of) => of.GetProperty("properties").EnumerateObject().Select(member => member.Name);

        Assert.Equal(VariancesReader.FileKeys, Keys(schema));
        Assert.Equal(VariancesReader.VarianceKeys, Keys(schema.GetProperty("$defs").GetProperty("variance")));
        Assert.Equal(VariancesReader.ReviewKeys, Keys(schema.GetProperty("$defs").GetProperty("review")));
    }

    [Fact]
    public void The_schemas_take_what_the_tool_writes_and_not_a_grant_without_a_grantor()
    {
        using var desk = new Desk(Weir, Inlet);
        string record = desk.Folder.PathOf("record.json");
        desk.Submit($$"""[{{Plant}}, { "id": "broken" }]""");
        desk.Decide(Variance(), "--record", record, "--override", "depth=3 m");
        desk.Submit(Plant);

        Assert.True(Fits("record", File.ReadAllText(record)));
        Assert.True(Fits("variances", Sedcheck.Run("review", desk.Design, "--standard", desk.Standard).Output));
        Assert.True(Fits("variances", File.ReadAllText(Example("decisions"))));
        Assert.False(Fits("variances", File.ReadAllText(desk.WriteDecisions(Variance(("grantedBy", ""))))));
    }

    private static bool Fits(string schema, string json) =>
        JsonSchema.FromText(Repository.Text($"schemas/{schema}.schema.json"), new BuildOptions { SchemaRegistry = new() }).Evaluate(JsonDocument.Parse(json).RootElement).IsValid;
}

using System.Text.Json.Nodes;
using static RulesSedimentation.Tests.Criteria.Sample;

namespace RulesSedimentation.Tests.Criteria;

public class CommandTests
{
    private static readonly string Rules = Repository.PathOf("examples/standards");

    [Fact]
    public void A_new_file_lints_clean_tests_green_and_finds_its_schema_outside_the_checkout()
    {
        using var folder = new TempFolder();
        string file = folder.PathOf("acme.json");

        Assert.Equal(0, Sedcheck.Run("standards", "new", "acme", "--output", file).Exit);
        Assert.Equal((0, 0), (Sedcheck.Run("standards", "lint", "--strict", folder.Root).Exit, Sedcheck.Run("standards", "test", file).Exit));
        Assert.Equal(Repository.Text("schemas/criteria.schema.json"), System.IO.File.ReadAllText(folder.PathOf((string)JsonNode.Parse(System.IO.File.ReadAllText(file))["$schema"])));
        Assert.Equal(Repository.Text("schemas/design.schema.json"), Sedcheck.Run("standards", "schema", "design").Output);
        Assert.Equal(2, Sedcheck.Run("standards", "new", "acme", "--output", file).Exit);
    }

    [Theory]
    [InlineData("standards new pst", "sedcheck itself uses the id")]
    [InlineData("standards new Acme\"", "is not written as this needs")]
    [InlineData("standards show", "It takes one standard.")]
    [InlineData("standards show us-wy-wastwater", "Did you mean \"us-wy-wastewater\"?")]
    [InlineData("standards diff pst", "It takes two standards.")]
    [InlineData("standards lint --stict", "Did you mean \"--strict\"?")]
    [InlineData("standards schema sheet", "is not one of the choices")]
    [InlineData("compare - --standard pst", "at least two standards")]
    public void Bad_usage_is_explained(string line, string words)
    {
        Sedcheck run = Sedcheck.Run(line.Split(' '));

        Assert.Equal((2, ""), (run.Exit, run.Output));
        Assert.Contains(words, run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Exit_codes_tell_a_fault_from_a_warning_and_from_a_file_with_no_examples()
    {
        using var folder = new TempFolder();
        string file = folder.Write("rules/acme.json", FileOf("'fact': 'depth', 'min': '3 m'"));
        string design = folder.Write("designs/plant.json", DesignText);
        string[][] lines = [["lint", file], ["lint", "--strict", file], ["test", file], ["lint", design], ["test", folder.PathOf("designs")], ["show", file, "--output", file]];

        Assert.Equal([0, 1, 3, 2, 2, 2], lines.Select(line => Sedcheck.Run(["standards", .. line]).Exit));
    }

    [Fact]
    public void The_list_has_every_version_and_marks_the_one_that_an_id_chooses()
    {
        string[] Listed(params string[] more) => [.. Sedcheck.Run(["standards", "list", "--criteria", Rules, "--format", "json", .. more]).Json["standards"].AsArray()
            .Where(standard => (string)standard["id"] == "example-county").Select(standard => $"{standard["version"]} {standard["default"]}")];

        Assert.Equal(["2.0.0 true", "1.0.0 false"], Listed());
        Assert.Equal(["1.0.0 true"], Listed("--as-of", "2022-01-01"));
    }

    [Fact]
    public Task The_commands_read_well_within_80_columns()
    {
        string[] lines =
        [
            "standards show example-firm --units si", "standards diff example-county@1.0.0 example-county@2.0.0",
            "compare - --standard example-county@1.0.0 --standard example-firm",
        ];
        string text = string.Concat(lines.Select(line => $"$ {line}\n{Sedcheck.Pipe(DesignText, [.. line.Split(' '), "--criteria", Rules]).Output}\n"));

        Assert.All(text.Split('\n').Concat(Sedcheck.Run("standards", "list").Output.Split('\n')), line => Assert.InRange(line.Length, 0, 80));
        return Verify(text);
    }

    [Fact]
    public void Json_gives_limits_in_the_units_of_findings_and_changes_by_kind()
    {
        JsonNode depth = Sedcheck.Run("standards", "show", "example-county", "--criteria", Rules, "--format", "json").Json["criteria"][0]["requirements"][0]["limits"][0];
        JsonNode diff = Sedcheck.Run("standards", "diff", "example-county", "example-firm", "--criteria", Rules, "--format", "json").Json;

        Assert.Equal((3.048, "10 ft"), ((double)depth["value"], (string)depth["written"]));
        Assert.Equal("tighter example-county/depth", $"{diff["changes"][0]["change"]} {diff["changes"][0]["criterion"]}");
    }

    [Fact]
    public void A_primary_tank_9_ft_deep_passes_in_Wyoming_alone_and_Oklahoma_governs()
    {
        string[] standards = ["us-wy-wastewater", "us-ten-states-wastewater", "us-mo-wastewater", "us-ok-wastewater"];
        string[] options = ["-", "--override", "depth=9 ft", "--format", "json", .. standards.SelectMany(id => new[] { "--standard", id })];
        (Sedcheck compare, Sedcheck check) = (Sedcheck.Pipe(DesignText, ["compare", .. options]), Sedcheck.Pipe(DesignText, ["check", .. options]));

        Assert.Equal((1, check.Json["results"].ToJsonString()), (compare.Exit, compare.Json["results"].ToJsonString()));
        Assert.Equal(["pass ", "fail ", "fail ", "fail min"], Limits(compare, "depth").Select(limit => $"{limit["status"]} {limit["governs"]?[0]}"));
    }

    [Theory]
    [InlineData("'at': 'peakHour', 'max': '90 m/d'", "two", true)]
    [InlineData("'at': 'peakHour', 'max': '100 m/d'", "one two", true)]
    [InlineData("'at': 'peakHour', 'max': '110 m/d'", "one", true)]
    [InlineData("'at': 'average', 'max': { 'limit': '30 m/d', 'level': 'should' }", "one", true)]
    [InlineData("'at': 'maxDay', 'max': '41 m/d'", "one", false)]
    [InlineData("'at': 'average', 'anyOf': [{ 'max': '41 m/d' }, { 'require': { 'a': true } }]", "one", true)]
    public void The_most_binding_limit_with_the_least_room_governs(string second, string governing, bool settled)
    {
        using var folder = new TempFolder();
        Sedcheck run = Sedcheck.Pipe(
            DesignText, "compare", "-", "--format", "json",
            "--standard", folder.Write("one.json", FileOf("'fact': 'overflowRate', 'at': 'average', 'max': '50 m/d'", id: "one")),
            "--standard", folder.Write("two.json", FileOf("'fact': 'overflowRate', " + second, id: "two")));

        Assert.Equal(governing, string.Join(' ', Limits(run, "overflowRate").Where(limit => limit["governs"] is not null).Select(limit => ((string)limit["standard"])[..3])));
        Assert.Equal(settled, (bool)run.Json["comparison"][0]["settled"]);
    }

    private static JsonArray Limits(Sedcheck run, string fact) => run.Json["comparison"].AsArray().Single(row => (string)row["fact"] == fact)["limits"].AsArray();
}

using System.Text;
using System.Text.Json.Nodes;

namespace RulesSedimentation.Tests.Web;

public sealed class CheckApiTests(Served served) : IClassFixture<Served>
{
    private static readonly string Design = Samples.DesignText();

    [Theory]
    [InlineData("check", "primary-clarifier", "", "")]
    [InlineData("check", "unequal-tanks", "standard=us-ten-states-wastewater&standard=pst@1.0.0", "--standard us-ten-states-wastewater --standard pst@1.0.0")]
    [InlineData("check", "secondary-clarifier", "strict&explain=true", "--strict --explain")]
    [InlineData("check", "primary-clarifier", "override=depth%3D2m&set=temperature%3D9C&remedies", "--override depth=2m --set temperature=9C --remedies")]
    [InlineData("facts", "plate-settler", "", "")]
    [InlineData("facts", "primary-clarifier", "standard=pst&explain", "--standard pst --explain")]
    [InlineData("capacity", "unequal-tanks", "standard=pst&standard=in-wastewater", "--standard pst --standard in-wastewater")]
    [InlineData("size", "sizing/new-primary", "standard=pst", "--standard pst")]
    public async Task The_answer_is_the_command_lines_byte_for_byte(string command, string example, string query, string options)
    {
        string path = Repository.PathOf($"examples/{example}.json");
        Sedcheck run = Sedcheck.Run([command, path, "--format", command == "size" ? "json-report" : "json", .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);

        Reply reply = await served.Post($"api/v1/{command}?{query}", await File.ReadAllBytesAsync(path));

        Assert.True(run.Exit is 0 or 1 or 3, run.Error);
        Assert.Equal(run.Output, reply.Text);
        Assert.Equal("application/json", reply.Response.Content.Headers.ContentType.MediaType);
    }

    [Fact]
    public async Task An_envelope_carries_a_standard_and_variances()
    {
        string Audit(string name) => $"examples/audit/{name}.json";
        Sedcheck run = Sedcheck.Run(
            "check", Repository.PathOf(Audit("submitted")), "--standard", Repository.PathOf(Audit("county")), "--variances", Repository.PathOf(Audit("decisions")), "--date", "2026-03-01", "--format", "json");

        Reply reply = await served.Post(
            "api/v1/check?date=2026-03-01",
            $$"""{"design":{{Repository.Text(Audit("submitted"))}},"standards":[{{Repository.Text(Audit("county"))}}],"variances":{{Repository.Text(Audit("decisions"))}}}""");

        Assert.Equal(run.Output, reply.Text);
        Assert.True((int)reply.Ok["results"][0]["counts"]["waived"] > 0);
    }

    [Fact]
    public async Task Clients_that_carry_different_files_of_one_id_each_get_their_own_answer()
    {
        JsonNode[] results = await Task.WhenAll(Enumerable.Range(1, 32).Select(async client =>
            (await served.Post("api/v1/check", $$"""{"design":{{Design.Replace("\"d\"", $"\"d{client}\"")}},"standards":[{{Firm($"{client} m")}}]}""")).Ok["results"][0]));

        Assert.All(results.Index(), one => Assert.Equal(
            ($"d{one.Index + 1}", one.Index + 1.0, one.Index < 4 ? "compliant" : "noncompliant"),
            ((string)one.Item["design"], (double)one.Item["findings"][0]["min"], (string)one.Item["verdict"])));
        (await served.Post("api/v1/check?standard=firm", Design)).Problem(400, "bad-request");
    }

    [Fact]
    public async Task An_overlay_extends_another_carried_file()
    {
        string overlay = """{"schemaVersion":1,"id":"site","version":"1.0.0","title":"T","source":{"title":"S"},"extends":["firm@1.0.0"]}""";

        Reply reply = await served.Post("api/v1/check?standard=site", $$"""{"design":{{Design}},"criteria":[{{overlay}},{{Firm("5 m")}}]}""");

        Assert.Equal(("firm/depth", "fail"), ((string)reply.Ok["results"][0]["findings"][0]["criterion"], (string)reply.Ok["results"][0]["findings"][0]["status"]));
    }

    [Fact]
    public async Task A_bad_design_in_an_array_is_reported_beside_the_results_of_the_others()
    {
        JsonNode answer = (await served.Post("api/v1/check", $"[{Design.Replace("\"d\"", "\"bad\"").Replace("\"4 m\"", "4")},\n{Design}]")).Ok;

        Assert.Equal("d", (string)Assert.Single(answer["results"].AsArray())["design"]);
        Assert.Equal(("bad", "tanks[0].depth"), ((string)answer["errors"][0]["design"], (string)answer["errors"][0]["field"]));
    }

    [Fact]
    public async Task A_body_saved_by_Windows_PowerShell_reads_the_same()
    {
        Reply utf16 = await served.Post("api/v1/check", [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Design)]);

        Assert.Equal((await served.Post("api/v1/check", Design)).Ok.ToJsonString(), utf16.Ok.ToJsonString());
    }

    [Theory]
    [InlineData("check")]
    [InlineData("facts")]
    [InlineData("capacity")]
    [InlineData("size")]
    public async Task With_no_valid_design_every_field_error_is_in_the_problem(string command)
    {
        JsonNode problem = (await served.Post($"api/v1/{command}", Design.Replace("\"4 m\"", "\"4 kg\"").Replace("width", "widht"))).Problem(422, "no-valid-design");

        Assert.Equal(["tanks[0].depth", "tanks[0].widht"], problem["errors"].AsArray().Select(error => (string)error["field"]).Order());
    }

    [Theory]
    [InlineData("", "", 400, "empty-file")]
    [InlineData("", "{'id':", 400, "broken-json")]
    [InlineData("", "[]", 422, "empty-file")]
    [InlineData("", "7", 422, "not-a-design")]
    [InlineData("standrad=pst", "DESIGN", 400, "bad-option")]
    [InlineData("standard=", "DESIGN", 400, "unknown-standard")]
    [InlineData("standard=pst@9.9.9", "DESIGN", 400, "unknown-standard")]
    [InlineData("strict=maybe", "DESIGN", 400, "bad-option")]
    [InlineData("strict=true&strict=false", "DESIGN", 400, "bad-option")]
    [InlineData("asOf=1/2/2026", "DESIGN", 400, "bad-option")]
    [InlineData("date=soon", "DESIGN", 400, "bad-option")]
    [InlineData("", "{'design':DESIGN,'standard':'pst'}", 400, "unknown-key")]
    [InlineData("", "{'design':DESIGN,'standards':['pst'],'standards':['sst']}", 400, "repeated-key")]
    public async Task What_cannot_be_read_is_refused(string query, string body, int status, string code)
    {
        Reply reply = await served.Post($"api/v1/check?{query}", body.Replace('\'', '"').Replace("DESIGN", Design));

        Assert.Equal(code, (string)reply.Problem(status, status == 400 ? "bad-request" : "no-valid-design")["errors"][0]["code"]);
    }

    [Theory]
    [InlineData("'standards':['pst']")]
    [InlineData("'variances':{'variances':[]}")]
    [InlineData("'design':DESIGN,'standards':['pst']")]
    public async Task A_design_cannot_choose_its_standard_or_waive_anything(string members)
    {
        (await served.Post("api/v1/check", Samples.DesignText(more: members).Replace("DESIGN", Design))).Problem(422, "no-valid-design");
    }

    [Fact]
    public async Task No_field_reaches_a_file_on_the_server()
    {
        using var folder = new TempFolder();
        string criteria = folder.Write("firm.json", Firm("3 m")).Replace('\\', '/');
        string lab = folder.Write("tests.csv", "concentration (mg/L),velocity (m/h)\n2000,3\n4000,1.2\n8000,0.3\n").Replace('\\', '/');
        string withLab = Samples.DesignText(service: "secondary", more: "'sludge':{'tests':'LAB'}");
        string overlay = $$"""{"schemaVersion":1,"id":"site","version":"1.0.0","title":"T","source":{"title":"S"},"extends":["{{criteria}}"]}""";
        Assert.Equal(0, Sedcheck.Run("check", folder.Write("lab.json", withLab.Replace("LAB", "tests.csv")), "--standard", criteria.Replace("firm.json", "./firm.json")).Exit);

        Reply[] replies =
        [
            await served.Post($"api/v1/check?standard={Uri.EscapeDataString(criteria)}", Design),
            await served.Post("api/v1/check", $$"""{"design":{{Design}},"standards":["{{criteria}}"]}"""),
            await served.Post("api/v1/check?standard=firm", $$"""{"design":{{Design}},"criteria":["{{criteria}}"]}"""),
            await served.Post("api/v1/check", $$"""{"design":{{Design}},"standards":[{{overlay}}]}"""),
            await served.Post("api/v1/check", $$"""{"design":{{Design}},"variances":"{{folder.Write("v.json", "{\"schemaVersion\":1,\"variances\":[]}").Replace('\\', '/')}}"}"""),
            await served.Post("api/v1/check", withLab.Replace("LAB", lab)),
            await served.Post($"api/v1/check?set=sludge.tests%3D{Uri.EscapeDataString(lab)}", Samples.DesignText(service: "secondary")),
            await served.Get($"api/v1/standards/{Uri.EscapeDataString(criteria)}"),
            await served.Get($"api/v1/standards/{criteria}"),
        ];

        Assert.All(replies, reply => Assert.InRange((int)reply.Status, 400, 422));
    }

    internal static string Firm(string depth) =>
        $$"""{"schemaVersion":1,"id":"firm","version":"1.0.0","title":"T","source":{"title":"S"},"criteria":[{"id":"depth","title":"D","clause":"1","level":"shall","fact":"depth","min":"{{depth}}"}]}""";
}

using System.Text;
using System.Text.Json.Nodes;
using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Inputs;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Tests.Web;

public sealed class FormTests(Served served) : IClassFixture<Served>
{
    private const string TenStates = "us-ten-states-wastewater";

    public static TheoryData<string> Examples => [.. Directory.GetFiles(Repository.PathOf("examples"), "*.json").Select(Path.GetFileName)];

    [Fact]
    public async Task The_form_holds_every_declared_field()
    {
        Assert.Empty(Fields.All.Select(field => field.PathIn(0)).Except(FieldsOf(await Review(Samples.DesignText())).Select(field => (string)field["path"])));
    }

    [Theory]
    [InlineData("primary", "rectangular", "pst", "tanks[0].width flow.peakHour tanks[0].weirLength", "tanks[0].diameter tanks[0].weir sludge.mlss flow.return settler.angle flow.maxMonth")]
    [InlineData("primary", "circular", "pst", "tanks[0].diameter tanks[0].weir", "tanks[0].length tanks[0].width tanks[0].channels")]
    [InlineData("primary", "circular", TenStates, "attributes.receivesWasteSludge", "sludge.mlss process attributes.strictEffluentSolids")]
    [InlineData("secondary", "circular", TenStates, "sludge.mlss process", "attributes.receivesWasteSludge")]
    [InlineData("clarification", "circular", TenStates, "id service tanks[0].diameter", "flow.peakHour tanks[0].weirLength")]
    public async Task It_asks_what_this_service_shape_and_standard_read(string service, string shape, string standard, string asked, string notAsked)
    {
        string[] paths = Asked(await Review(Samples.DesignText($"{{'count':2,'shape':'{shape}'}}", service: service), standard));

        Assert.Empty(asked.Split(' ').Except(paths));
        Assert.Empty(notAsked.Split(' ').Intersect(paths));
    }

    [Fact]
    public async Task An_answer_that_rules_out_other_questions_stays_in_view()
    {
        string[] yes = Asked(await Review(Samples.DesignText(more: "'attributes':{'sludgeHopper':true}"), TenStates));
        string[] no = Asked(await Review(Samples.DesignText(more: "'attributes':{'sludgeHopper':false}"), TenStates));

        Assert.Equal(["attributes.hopperBottomWidth", "attributes.hopperWallSlope"], yes.Except(no).Order());
        Assert.Contains("attributes.sludgeHopper", no);
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public async Task Whatever_a_finding_lacks_is_asked_for_under_every_shipped_standard(string example)
    {
        JsonNode design = JsonNode.Parse(Repository.Text($"examples/{example}"));
        design.AsObject().Remove("attributes");
        design["tanks"][0].AsObject().Remove("depth");

        foreach (CriteriaFile file in CriteriaFile.Shipped)
        {
            JsonNode review = await Review(design.ToJsonString(), file.Id);
            IEnumerable<string> missing = review["results"][0]["sections"].AsArray().SelectMany(section => section["findings"].AsArray())
                .SelectMany(finding => finding["missing"].AsArray()).Select(field => (string)field["field"]);
            Assert.Empty(missing.Except(Asked(review)).Select(path => $"{file.Id}: {path}"));
        }
    }

    [Theory]
    [InlineData("worked/secondary-50-mld", "sst")]
    [InlineData("secondary-clarifier", TenStates)]
    [InlineData("plate-settler", "textbook")]
    [InlineData("unequal-tanks", "r-1")]
    public async Task A_value_that_the_form_hides_changes_no_finding(string example, string standard)
    {
        Design design = DesignFile.Read(Repository.PathOf($"examples/{example}.json")).Single().ValueOrThrow();
        var checker = new Checker(Standard.Load(standard).ValueOrThrow());
        string[] asked = Asked(await Review(Repository.Text($"examples/{example}.json"), standard));

        Design shown = design.Entries().Where(given => !asked.Contains(given.Entry.Field.PathIn(given.Tank))).Aggregate(design, (rest, given) => rest.With(given.Entry.Field, given.Tank, null));

        Assert.Equal(checker.Check(design).Findings.Select(finding => finding.ToString()), checker.Check(shown).Findings.Select(finding => finding.ToString()));
    }

    [Fact]
    public async Task An_equalized_flow_does_not_hide_the_cases_that_it_stands_for()
    {
        Assert.Contains("flow.peakHour", Asked(await Review(Samples.DesignText(flow: "'average':'16000 m3/d','equalized':true"), "pst")));
    }

    [Theory]
    [InlineData("{}")]
    [InlineData("{'service':'primary','tanks':7,'flow':'x','attributes':[1],'sizing':3}")]
    [InlineData("{'service':'secondary','type':'lamella','tanks':[{'shape':'oval'},null,{'count':'many','shape':'square'}],'settler':{'kind':[]}}")]
    [InlineData("{'service':'clarification','type':'flotation','tanks':[{'count':0}],'attributes':{'sludgeHopper':'perhaps'}}")]
    public async Task A_design_with_faults_gets_a_form_and_errors_but_no_verdict(string design)
    {
        JsonNode review = await Review(design.Replace('\'', '"'), [.. CriteriaFile.Shipped.Select(file => file.Id).Distinct().Take(32)]);

        Assert.Contains("flow.average", Asked(review));
        Assert.NotEmpty(review["errors"].AsArray());
        Assert.Empty(review["results"].AsArray());
    }

    [Fact]
    public async Task An_answer_that_one_standard_cannot_read_leaves_no_verdict_under_any()
    {
        JsonNode review = await Review(Samples.DesignText(more: "'attributes':{'sludgeHopper':'perhaps'}"), "r-1", TenStates);

        Assert.Equal("attributes.sludgeHopper", (string)Assert.Single(review["errors"].AsArray())["field"]);
        Assert.Empty(review["results"].AsArray());
    }

    [Fact]
    public async Task A_value_is_echoed_in_the_units_that_the_user_reads()
    {
        JsonNode[] fields = FieldsOf((await served.Post("workbench/review?units=us", Samples.DesignText())).Ok);

        // 40 / 0.3048 = 131.23; 32,000 m3 / 3,785.41 = 8.4535 million gallons.
        Assert.Equal("= 131.2 ft", (string)fields.Single(field => (string)field["path"] == "tanks[0].length")["echo"]);
        Assert.Equal("= 8.454 MGD", (string)fields.Single(field => (string)field["path"] == "flow.peakHour")["echo"]);
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public async Task Opening_and_saving_keeps_the_design_and_its_hash(string example)
    {
        static string Hash(string json) => NodeWriter.Sha256(DesignDocument.Of(DesignFile.Parse(json).Single().ValueOrThrow()));
        string text = Repository.Text($"examples/{example}");

        JsonNode opened = (await served.Post("workbench/open?name=a.json", text)).Ok["design"];

        Assert.Equal(Hash(text), Hash((await served.Post("workbench/design", opened.ToJsonString())).Text));
    }

    [Fact]
    public async Task A_file_as_people_type_it_opens_in_the_forms_spelling_with_its_faults()
    {
        string text = "// Café\n{'ID':'é','Service':'PRIMARY','tanks':{'Weir length':'50 m','Depth':4,'colour':'red'},'stated':[{'Fact':'depth','value':2.50}],}".Replace('\'', '"');

        JsonNode design = (await served.Post("workbench/open?name=a.json", Encoding.Latin1.GetBytes(text))).Ok["design"];

        string expected = "{'id':'é','service':'primary','tanks':[{'weirLength':'50 m','depth':'4','colour':'red'}],'stated':[{'fact':'depth','value':'2.50'}]}";
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(expected.Replace('\'', '"')), design), design.ToJsonString());
    }

    [Fact]
    public async Task A_file_with_a_repeated_key_is_not_opened_since_one_value_would_be_lost()
    {
        JsonNode problem = (await served.Post("workbench/open?name=a.json", Samples.DesignText(more: "\n'service':'secondary'"))).Problem(422, "no-valid-design");

        Assert.Equal(("a.json", 2, "repeated-key"), ((string)problem["errors"][0]["file"], (int)problem["errors"][0]["line"], (string)problem["errors"][0]["code"]));
    }

    private static JsonNode[] FieldsOf(JsonNode review) => [.. review["form"].AsArray().SelectMany(section => section["fields"].AsArray())];

    private static string[] Asked(JsonNode review) => [.. FieldsOf(review).Where(field => (bool)field["asked"]).Select(field => (string)field["path"])];

    private async Task<JsonNode> Review(string design, params string[] standards) =>
        (await served.Post("workbench/review", $$"""{"design":{{design}},"standards":[{{string.Join(',', standards.Select(id => $"\"{id}\""))}}]}""")).Ok;
}

using System.Text.Json;
using System.Text.Json.Nodes;
using RulesSedimentation.Auditing;
using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Inputs;
using RulesSedimentation.Sources;
using static RulesSedimentation.Tests.Auditing.Desk;

namespace RulesSedimentation.Tests.Auditing;

public class RecordTests
{
    private static readonly Lazy<string> Approved = new(() =>
    {
        using var desk = new Desk(Weir, Depth, Inlet);
        Assert.Equal(0, desk.Decide([Variance(), Review()], "--record", desk.Folder.PathOf("r.json"), "--override", "depth=4.2 m", "--set", "temperature=10 C").Exit);
        return File.ReadAllText(desk.Folder.PathOf("r.json"));
    });

    public static TheoryData<string> Fixtures => [.. Directory.GetFiles(Repository.PathOf("tests/RulesSedimentation.Tests/Auditing/Fixtures")).Select(Path.GetFileName).Order()];

    /// <summary>Never write a fixture again: a failure here means that records in users' archives no longer replay.</summary>
    [Theory]
    [MemberData(nameof(Fixtures))]
    public void Every_record_that_an_earlier_version_wrote_still_replays(string name)
    {
        var run = Sedcheck.Run("verify", Repository.PathOf("tests/RulesSedimentation.Tests/Auditing/Fixtures/" + name));

        Assert.True(run.Exit == 0, run.Output + run.Error);
    }

    [Fact]
    public void A_record_replays_after_its_files_are_gone_and_says_what_the_reviewer_changed()
    {
        JsonNode result = JsonNode.Parse(Approved.Value)["results"][0];

        Assert.Equal(0, Replay(Approved.Value).Exit);
        Assert.Equal("4.2 m", (string)result["inputs"]["tanks"][0]["depth"]);
        Assert.Equal(
            """[{"kind":"set","field":"temperature","value":"10 C"},{"kind":"override","field":"tanks[0].depth","value":"4.2 m","submitted":"4 m"}]""",
            result["adjustments"].ToJsonString());
    }

    [Fact]
    public void Every_example_replays_strictly_under_two_standards_from_a_record_written_to_a_stream()
    {
        Checker[] checkers = [.. new[] { "textbook", "us-ten-states-wastewater" }.Select(id => new Checker(Standard.Load(id).ValueOrThrow(), strict: true))];
        CheckResult[] results = [.. new[] { "examples", "examples/science" }.SelectMany(folder => Directory.GetFiles(Repository.PathOf(folder), "*.json")).Order()
            .SelectMany(DesignFile.Read).SelectMany(read => checkers.Select(checker => checker.Check(read.ValueOrThrow())))];
        using var stream = new MemoryStream();

        string sha256 = AuditRecord.Write(stream, results, new(2027, 3, 1));

        Sedcheck run = Replay(System.Text.Encoding.UTF8.GetString(stream.ToArray()), "--format", "json");
        Assert.Equal((0, results.Length, sha256), (run.Exit, run.Json["results"].AsArray().Count, (string)run.Json["record"]["sha256"]));
    }

    [Fact]
    public void Spacing_line_ends_escapes_and_the_spelling_of_numbers_are_no_edit() => Assert.All(
        [JsonNode.Parse(Approved.Value).ToJsonString(), "\uFEFF" + Approved.Value.ReplaceLineEndings("\r\n"), Approved.Value.Replace(": 0,", ": 0.0,").Replace(": 2,", ": 2.0,")],
        record => Assert.Equal(0, Replay(record).Exit));

    [Fact]
    public void No_value_can_be_changed_or_taken_out_unnoticed()
    {
        int values = Leaves(JsonNode.Parse(Approved.Value)).Count();
        Assert.True(values > 100);
        for (int i = 0; i < values * 2; i++)
        {
            JsonNode record = JsonNode.Parse(Approved.Value);
            JsonNode leaf = Leaves(record).ElementAt(i / 2);
            string path = leaf.GetPath();
            if (i % 2 == 1 && leaf.Parent is JsonObject parent)
            {
                parent.Remove(leaf.GetPropertyName());
            }
            else
            {
                leaf.ReplaceWith<JsonNode>(leaf.GetValueKind() switch { JsonValueKind.Number => (double)leaf + 1, JsonValueKind.String => "1" + (string)leaf, _ => !(bool)leaf });
            }

            Sedcheck run = Replay(record.ToJsonString());

            Assert.True(run.Exit is 1 or 2, $"{path}: exit {run.Exit} {run.Error}");
        }
    }

    [Theory]
    [InlineData("\"60 m\"", "\"70 m\"", "its inputs do not match", "acme/weir, tank 1, status: recorded waived, replayed pass.")]
    [InlineData("\"400 m3/m/d\"", "\"500 m3/m/d\"", "standards: the criteria", "acme/weir, tank 1, max: recorded 400 m3/m/d, replayed 500 m3/m/d.")]
    [InlineData("\"verdict\": \"compliant\"", "\"verdict\": \"incomplete\"", "its verdict, findings", "Verdict: recorded incomplete, replayed compliant.")]
    [InlineData("416.6666667", "399", "its verdict, findings", "value: recorded 399 m3/m/d, replayed 416.6666667 m3/m/d.")]
    [InlineData("\"date\": \"2027", "\"date\": \"2031", "date: it does not match", "Verdict: recorded compliant, replayed noncompliant.")]
    [InlineData("\"grantedBy\": \"The board\"", "\"grantedBy\": \"The mayor\"", "variances: the variances and reviews", "The findings replay")]
    [InlineData("\"kind\": \"sedcheck-record\",", "\"kind\": \"sedcheck-record\", \"approved\": true,", "\"approved\" was added", "The findings replay")]
    public void An_edit_is_placed_and_its_effect_named(string from, string to, string edit, string effect)
    {
        Sedcheck run = Replay(Approved.Value.Replace(from, to));

        string text = string.Join(' ', run.Output.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries));
        Assert.Equal(1, run.Exit);
        Assert.Contains(edit, text);
        Assert.Contains(effect, text);
    }

    [Fact]
    public void New_hashes_do_not_hide_a_finding_that_does_not_replay_but_other_wording_is_the_same()
    {
        Sedcheck forged = Replay(Resealed(Approved.Value.Replace("\"status\": \"waived\"", "\"status\": \"pass\"")));
        Sedcheck reworded = Replay(Resealed(Approved.Value.Replace("shall be at most", "must not exceed").Replace("\"version\": \"0.", "\"version\": \"0.0.")));

        Assert.Equal((1, 0), (forged.Exit, reworded.Exit));
        Assert.Contains("Every part matches its hash", forged.Output);
    }

    [Fact]
    public void A_doubt_that_an_earlier_version_did_not_raise_is_named_but_is_no_difference()
    {
        // 20 m3/d on 504 m2 is 0.04 m3/m2/d, which is doubted. The record is made to look as if it had not been.
        using var desk = new Desk();
        desk.Submit(Plant.Replace("20000", "20"));
        Assert.Equal(3, desk.Check("--record", desk.Folder.PathOf("r.json")).Exit);
        JsonNode record = JsonNode.Parse(File.ReadAllText(desk.Folder.PathOf("r.json")));
        JsonNode result = record["results"][0];
        result["findings"].AsArray().RemoveAll(finding => (string)finding["status"] == "review");
        (result["verdict"], result["counts"]["review"]) = ("compliant", 0);
        Sedcheck sameVersion = Replay(Resealed(record.ToJsonString()));
        record["tool"]["version"] = "0.0.1";

        Sedcheck earlier = Replay(Resealed(record.ToJsonString()), "--format", "json");

        Assert.Equal((1, 0, "needsReview"), (sameVersion.Exit, earlier.Exit, (string)earlier.Json["results"][0]["verdictToday"]));
        Assert.Contains("input/low-overflow-rate", earlier.Json["results"][0]["laterFindings"].AsArray().Select(finding => (string)finding["criterion"]));
        Assert.Contains("a new check gives NEEDS REVIEW", Replay(Resealed(record.ToJsonString())).Output);
        Assert.DoesNotContain("LATER", Replay(record.ToJsonString()).Output);
    }

    [Fact]
    public void An_intact_record_whose_inputs_are_no_longer_accepted_is_not_called_damaged()
    {
        Sedcheck run = Replay(Resealed(Approved.Value.Replace("\"42 m\"", "\"42 kg\"")));

        Assert.Equal(2, run.Exit);
        Assert.Contains("The record matches its hashes", run.Error);
    }

    [Fact]
    public void A_shipped_name_on_other_criteria_is_pointed_out() =>
        Assert.Contains("The record's pst@1.0.0 is not the pst@1.0.0", Replay(Approved.Value.Replace("acme", "pst")).Output);

    [Theory]
    [InlineData("\"schemaVersion\": 1,\n  \"kind\"", "\"schemaVersion\": 2,\n  \"kind\"", "Update sedcheck")]
    [InlineData("sedcheck-record", "letter", "This is not a record")]
    [InlineData("\"standards\": [", "\"other\": [", "standards: This is missing")]
    [InlineData("\"notChecked\": []", "\"results\": []", "given twice")]
    [InlineData("\"42 m\"", "\"42 kg\"", "tanks[0].length")]
    [InlineData("\"criteria\": [", "\"criteria\": [7, ", "damaged")]
    [InlineData("\"parts\"", "\"prats\"", "damaged")]
    [InlineData("\"status\": \"waived\"", "\"status\": \"fine\"", "\"fine\" is not a status")]
    public void A_damaged_record_gets_exit_2_and_the_cause(string from, string to, string cause)
    {
        Sedcheck run = Replay(Approved.Value.Replace(from, to));

        Assert.Equal((2, ""), (run.Exit, run.Output));
        Assert.Contains(cause, run.Error);
    }

    [Fact]
    public void A_record_cut_short_anywhere_is_damaged()
    {
        for (int length = 0; length < Approved.Value.Length - 2; length += 397)
        {
            Assert.Equal(2, Replay(Approved.Value[..length]).Exit);
        }
    }

    [Fact]
    public void A_record_lists_what_was_not_checked()
    {
        using var desk = new Desk();
        string record = desk.Folder.PathOf("r.json");
        desk.Submit($"[{Plant}, {Plant.Replace("north", "south").Replace("42 m", "42")}]");

        Assert.Equal(2, desk.Check("--record", record).Exit);

        Assert.Equal("south", (string)JsonNode.Parse(File.ReadAllText(record))["notChecked"][0]["design"]);
        Assert.Contains("could not be read", Sedcheck.Run("verify", record).Output);
    }

    [Fact]
    public void A_record_never_replaces_an_input_or_the_report_and_a_run_that_checks_nothing_keeps_the_old_one()
    {
        using var desk = new Desk();
        string record = desk.Folder.Write("r.json", Approved.Value);
        string overlay = desk.Folder.Write("over.json", """{ "schemaVersion": 1, "id": "over", "version": "1.0.0", "title": "T", "source": { "title": "S" }, "extends": ["acme.json"] }""");
        string[] before = [.. Directory.GetFiles(desk.Folder.Root).Order().Select(File.ReadAllText)];

        Sedcheck[] runs =
        [
            desk.Check("--record", desk.Design),
            desk.Check("--record", desk.Standard),
            desk.Check("--record", record, "--output", record),
            desk.Check("--record", desk.Folder.PathOf("no/such/r.json")),
            desk.Check("--record", record, "--override", "standby=9"),
            Sedcheck.Run("check", desk.Design, "--standard", overlay, "--record", desk.Standard),
            Sedcheck.Run("verify", record, "--output", record),
        ];

        Assert.All(runs, run => Assert.Equal(2, run.Exit));
        Assert.Equal(before, Directory.GetFiles(desk.Folder.Root).Order().Select(File.ReadAllText));
    }

    private static Sedcheck Replay(string record, params string[] options) => Sedcheck.Pipe(record, ["verify", "-", .. options]);

    private static IEnumerable<JsonNode> Leaves(JsonNode node) => node switch
    {
        JsonObject members => members.SelectMany(member => Leaves(member.Value)),
        JsonArray items => items.SelectMany(Leaves),
        _ => [node],
    };

    /// <summary>The hashes worked out again as the manual describes them.</summary>
    private static string Resealed(string text)
    {
        static string Hash(JsonNode node) => NodeWriter.Sha256(NodeParser.Parse(node.ToJsonString(), "").ValueOrThrow());
        JsonObject record = JsonNode.Parse(text).AsObject();
        foreach (JsonObject result in record["results"].AsArray().Cast<JsonObject>())
        {
            result.Remove("sha256");
            result["sha256"] = Hash(result);
        }

        record["hashes"]["results"] = Hash(new JsonArray([.. record["results"].AsArray().Select(result => result["sha256"].DeepClone())]));
        record["hashes"]["tool"] = Hash(record["tool"]);
        record["sha256"] = Hash(record["hashes"]);
        return record.ToJsonString();
    }
}

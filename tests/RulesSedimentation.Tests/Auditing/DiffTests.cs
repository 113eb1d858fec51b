using System.Text.Json.Nodes;
using static RulesSedimentation.Tests.Auditing.Desk;

namespace RulesSedimentation.Tests.Auditing;

public class DiffTests
{
    [Theory]
    [InlineData("\"4 m\"", "\"4000 mm\"")]
    [InlineData("\"2.5 x\"", "\"50 MLD\"")]
    [InlineData("\"count\": 2", "\"count\": 2.0, \"standby\": 0, \"channels\": 1")]
    [InlineData("\"primary\"", "\"Primary\", \"type\": \"conventional\"")]
    [InlineData("\"baffled\": true", "\"Baffled\": \"yes\"")]
    [InlineData("\"0.3 m\"", "\"30 cm\"")]
    [InlineData("\"1008 m3\"", "\"1,008,000 L\", \"tank\": \"1\"")]
    public void Another_spelling_of_the_same_value_is_no_change(string from, string to)
    {
        using var desk = new Desk();
        desk.Submit(Plant.Replace("}] }", """}], "attributes": { "baffled": true, "gap": "0.3 m" }, "stated": [{ "fact": "volume", "value": "1008 m3" }] }"""));
        string revised = File.ReadAllText(desk.Design).Replace(from, to);

        Sedcheck run = Diff(desk, revised);

        Assert.Contains(to, revised);
        Assert.Equal((0, "[]"), (run.Exit, run.Json["results"][0]["inputs"].ToJsonString()));
        Assert.Equal("stillOpen acme/weir", Courses(run));
    }

    [Fact]
    public void Findings_are_sorted_into_mended_and_new()
    {
        using var desk = new Desk(Weir, Depth, Inlet);

        Sedcheck run = Diff(desk, Plant.Replace("60 m", "70 m").Replace("\"4 m\"", "\"2.5 m\""));

        Assert.Equal((1, "mended acme/weir; new acme/depth; stillOpen acme/inlet"), (run.Exit, Courses(run)));
        Assert.Equal(
            """[{"field":"tanks[0].depth","old":"4 m","new":"2.5 m"},{"field":"tanks[0].weirLength","old":"60 m","new":"70 m"}]""",
            run.Json["results"][0]["inputs"].ToJsonString());
    }

    [Fact]
    public void A_flow_given_as_a_multiple_changes_with_the_average()
    {
        using var desk = new Desk();

        Assert.Equal("2.5 x (45000 m3/d)", (string)Diff(desk, Plant.Replace("20000", "18000")).Json["results"][0]["inputs"][1]["new"]);
    }

    [Fact]
    public void A_failure_is_not_mended_by_leaving_its_data_out_or_by_leaving_its_scope()
    {
        using var desk = new Desk(Weir.Replace("\"max\"", "\"when\": { \"service\": \"primary\" }, \"max\""), Depth);

        Assert.Equal("stillOpen acme/weir", Courses(Diff(desk, Plant.Replace(", \"weirLength\": \"60 m\"", ""))));
        Assert.Equal("dropped acme/weir", Courses(Diff(desk, Plant.Replace("primary", "tertiary"))));
    }

    [Fact]
    public void Tank_groups_are_followed_when_moved_or_renamed()
    {
        using var desk = new Desk();
        desk.Submit(TwoGroups);
        JsonNode moved = JsonNode.Parse(TwoGroups);
        moved["tanks"] = new JsonArray([.. moved["tanks"].AsArray().Reverse().Select(tank => tank.DeepClone())]);

        Sedcheck renamed = Diff(desk, TwoGroups.Replace("west", "annex"));

        Assert.Equal(0, Diff(desk, moved.ToJsonString()).Exit);
        Assert.Equal(("stillOpen acme/weir; stillOpen acme/weir", 1), (Courses(renamed), renamed.Json["results"][0]["inputs"].AsArray().Count));
    }

    [Fact]
    public void Designs_of_a_batch_are_matched_by_id()
    {
        using var desk = new Desk();
        desk.Submit($"[{Plant}, {Plant.Replace("north", "south")}]");

        Sedcheck run = Diff(desk, $"[{Plant.Replace("north", "east")}, {Plant}]");

        Assert.Equal(
            [("east", false, true, false), ("north", true, true, true), ("south", true, false, false)],
            run.Json["results"].AsArray().Select(result => ((string)result["design"], result["old"] is not null, result["new"] is not null, (bool)result["same"])));
    }

    [Fact]
    public void A_loosened_standard_shows_between_records_even_under_the_same_version()
    {
        using var desk = new Desk();
        (string old, string now) = (desk.Folder.PathOf("old.json"), desk.Folder.PathOf("new.json"));
        desk.Check("--record", old);
        desk.WriteStandard("acme", Weir.Replace("400", "500"), Inlet);
        desk.Check("--record", now);

        var run = Sedcheck.Run("diff", old, now, "--format", "json");

        Assert.True((bool)run.Json["results"][0]["standardChanged"]);
        Assert.Equal(["acme/weir changed", "acme/inlet added", "acme/depth removed"], run.Json["results"][0]["criteria"].AsArray().Select(item => $"{item["criterion"]} {item["change"]}"));
        Assert.Contains("under the same version number", Sedcheck.Run("diff", old, now).Output);
        Assert.Equal((0, 0), (Sedcheck.Run("diff", old, desk.Design).Exit, Sedcheck.Run("diff", desk.Design, now).Exit));
        Assert.Equal(1, Sedcheck.Run("diff", old, desk.Design, "--standard", desk.Standard).Exit);
        Assert.Equal(2, Sedcheck.Run("diff", old, now, "--standard", desk.Standard).Exit);
    }

    [Fact]
    public void A_waiver_is_not_a_mend_and_its_expiry_is_a_new_finding()
    {
        using var desk = new Desk();
        (string old, string now) = (desk.Folder.PathOf("old.json"), desk.Folder.PathOf("new.json"));
        desk.Check("--record", old);
        desk.Decide(Variance(), "--record", now);

        Assert.Equal("waived acme/weir", Courses(Sedcheck.Run("diff", old, now, "--format", "json")));
        Assert.Equal(0, Sedcheck.Run("diff", now, desk.Design, "--date", Day).Exit);
        Assert.Equal("new acme/weir", Courses(Sedcheck.Run("diff", now, desk.Design, "--date", "2031-01-01", "--format", "json")));
    }

    [Fact]
    public void What_the_reviewer_overrode_is_told_from_what_was_submitted()
    {
        using var desk = new Desk();
        string old = desk.Folder.PathOf("old.json");
        desk.Check("--record", old, "--override", "depth=3.5 m");

        Assert.Contains("tanks[0].depth: 3.5 m (the reviewer's) -> 4 m", Sedcheck.Pipe(Plant, "diff", old, "-").Output);
    }

    [Fact]
    public void An_edited_record_a_broken_design_or_a_missing_file_is_refused()
    {
        using var desk = new Desk();
        string record = desk.Folder.PathOf("old.json");
        desk.Check("--record", record);
        File.WriteAllText(record, File.ReadAllText(record).Replace("noncompliant", "compliant"));

        Assert.Contains("changed after it was written", Sedcheck.Run("diff", record, desk.Design).Error);
        Assert.Equal((2, 2), (Diff(desk, Plant.Replace("42 m", "42")).Exit, Sedcheck.Run("diff", desk.Design, desk.Folder.PathOf("none.json")).Exit));
    }

    private static Sedcheck Diff(Desk desk, string revised) => Sedcheck.Run("diff", desk.Design, desk.Folder.Write("revised.json", revised), "--standard", desk.Standard, "--format", "json");

    private static string Courses(Sedcheck run) =>
        string.Join("; ", run.Json["results"][0]["findings"].AsObject().SelectMany(course => course.Value.AsArray().Select(change => $"{course.Key} {change["criterion"]}")));
}

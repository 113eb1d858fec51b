using static RulesSedimentation.Tests.Auditing.Desk;

namespace RulesSedimentation.Tests.Auditing;

/// <summary>One design's trouble does not keep the others from being handled.</summary>
public class PartlyReadTests
{
    private static readonly string South = Plant.Replace("north", "south");
    private static readonly string Broken = Plant.Replace("42 m", "42");

    [Fact]
    public void A_shared_id_waives_for_neither_design_the_third_is_waived_and_the_record_replays()
    {
        using var desk = new Desk();
        string record = desk.Folder.PathOf("r.json");
        string others = desk.Folder.Write("others.json", $"[{Plant.Replace("\"4 m\"", "\"4.5 m\"")}, {South}]");

        Sedcheck run = desk.Decide([Variance(), Variance(("design", "south"))], others, "--record", record);

        Assert.Equal(["noncompliant", "noncompliant", "compliant"], run.Json["results"].AsArray().Select(result => (string)result["verdict"]));
        Assert.Equal(0, Sedcheck.Run("verify", record).Exit);
    }

    [Fact]
    public void A_refusal_on_a_shared_id_still_blocks_a_grant()
    {
        using var desk = new Desk();
        string other = desk.Folder.Write("other.json", Plant.Replace("\"4 m\"", "\"4.5 m\""));
        string hash = (string)Sedcheck.Run("review", desk.Design, "--standard", desk.Standard).Json["variances"][0]["designSha256"];

        Assert.Equal("fail", StatusOf(desk.Decide([Variance(("designSha256", hash)), Variance(("status", "revoked"))], other), "acme/weir"));
    }

    [Fact]
    public void Standard_input_is_not_used_up_by_reading_ahead_and_cannot_share_an_entry()
    {
        using var desk = new Desk();
        string[] check = ["check", "-", "--standard", desk.Standard, "--variances", desk.WriteDecisions(Variance()), "--date", Day];

        Assert.Equal((0, 2), (Sedcheck.Pipe(Plant, check).Exit, Sedcheck.Pipe(Plant.Replace("\"4 m\"", "\"4.5 m\""), [.. check, desk.Design]).Exit));
    }

    [Fact]
    public void Review_writes_entries_for_the_designs_that_it_can_read()
    {
        using var desk = new Desk();
        desk.Submit($"[{Broken}, {South}]");

        var run = Sedcheck.Run("review", desk.Design, "--standard", desk.Standard);

        Assert.Equal((2, "south"), (run.Exit, (string)Assert.Single(run.Json["variances"].AsArray())["design"]));
        Assert.Contains("tanks[0].length", run.Error);
    }

    [Theory]
    [InlineData(true, "south same")]
    [InlineData(false, "south added")]
    public void Diff_takes_an_unread_design_neither_for_withdrawn_nor_for_its_neighbour(bool hadSouth, string expected)
    {
        using var desk = new Desk();
        desk.Submit(hadSouth ? $"[{Plant}, {South}]" : Plant);
        string[] diff = ["diff", desk.Design, desk.Folder.Write("new.json", $"[{Broken}, {South}]"), "--standard", desk.Standard];

        var run = Sedcheck.Run([.. diff, "--format", "json"]);

        Assert.Equal((2, false, "north"), (run.Exit, (bool)run.Json["same"], (string)run.Json["errors"][0]["design"]));
        Assert.Equal([expected], run.Json["results"].AsArray().Select(result => $"{result["design"]} {(result["old"] is null ? "added" : (bool)result["same"] ? "same" : "changed")}"));
        Assert.StartsWith("NOT COMPARED", Sedcheck.Run(diff).Output);
    }

    [Fact]
    public void Diff_does_not_write_over_lab_data()
    {
        using var folder = new TempFolder();
        string tests = File.ReadAllText(Repository.PathOf("examples/science/batch-tests.csv"));
        string design = folder.Write("design.json", File.ReadAllText(Repository.PathOf("examples/science/batch-tests.json")));
        string lab = folder.Write("batch-tests.csv", tests);

        Assert.Equal((2, tests), (Sedcheck.Run("diff", design, design, "--output", lab).Exit, File.ReadAllText(lab)));
    }
}

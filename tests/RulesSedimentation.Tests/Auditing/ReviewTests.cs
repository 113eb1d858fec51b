using System.Text.Json.Nodes;
using static RulesSedimentation.Tests.Auditing.Desk;

namespace RulesSedimentation.Tests.Auditing;

public class ReviewTests
{
    [Theory]
    [InlineData("shall", "met", "pass", "compliant")]
    [InlineData("shall", "notMet", "fail", "noncompliant")]
    [InlineData("should", "Not met", "warn", "compliant")]
    [InlineData("typical", "notMet", "note", "compliant")]
    public void A_review_settles_a_finding_by_its_level(string level, string outcome, string status, string verdict)
    {
        using var desk = new Desk(Depth, Inlet.Replace("shall", level));

        Sedcheck run = desk.Decide(Review(("outcome", outcome)));

        Assert.Equal((status, verdict), (StatusOf(run, "acme/inlet"), (string)run.Json["results"][0]["verdict"]));
        Assert.Contains("Reviewed by Plan review", (string)Findings(run, "acme/inlet")[0]["message"]);
    }

    [Theory]
    [InlineData(", \"weirLength\": \"60 m\"", "fail")]
    [InlineData("", "unknown")]
    public void A_review_settles_nothing_that_was_not_left_to_review(string weir, string status)
    {
        using var desk = new Desk();
        desk.Submit(Plant.Replace(", \"weirLength\": \"60 m\"", weir));

        Sedcheck run = desk.Decide(Review(("criterion", "acme/weir")));

        Assert.Equal(status, StatusOf(run, "acme/weir"));
        Assert.Contains("a review settles only what is left to review", run.Error);
    }

    [Fact]
    public void Reviews_that_disagree_settle_nothing()
    {
        using var desk = new Desk(Depth, Inlet);

        Sedcheck run = desk.Decide([Review(), Review(("outcome", "notMet"))]);

        Assert.Equal((3, "review"), (run.Exit, StatusOf(run, "acme/inlet")));
        Assert.Contains("says the opposite", Remarks(run));
    }

    [Fact]
    public void What_a_reviewer_finds_not_met_can_be_waived_unless_it_is_a_limit_with_no_value()
    {
        using var desk = new Desk(Inlet, Weir.Replace("\"max\"", "\"checklist\": true, \"max\""));
        desk.Submit(Plant.Replace(", \"weirLength\": \"60 m\"", ""));

        Sedcheck run = desk.Decide([
            Review(("outcome", "notMet")), Variance(("criterion", "acme/inlet"), ("upTo", null)),
            Review(("outcome", "notMet"), ("criterion", "acme/weir")), Variance(("upTo", null))]);

        Assert.Equal(("waived", "fail"), (StatusOf(run, "acme/inlet"), StatusOf(run, "acme/weir")));
    }

    [Fact]
    public void The_skeleton_settles_nothing_until_it_is_filled_in_and_then_only_for_that_design_and_standard()
    {
        using var desk = new Desk(Weir, Depth, Inlet);
        JsonNode skeleton = Sedcheck.Run("review", desk.Design, "--standard", desk.Standard).Json;
        Sedcheck Check(params string[] options) => desk.Check(["--variances", desk.Folder.Write("filled.json", skeleton.ToJsonString()), "--date", Day, .. options]);

        Sedcheck blank = Check();
        Assert.Equal(("fail", "review"), (StatusOf(blank, "acme/weir"), StatusOf(blank, "acme/inlet")));
        Assert.Contains("2 entries not yet filled in", Remarks(blank));
        Assert.Contains((string)skeleton["reviews"][0]["designSha256"], Sedcheck.Run("check", desk.Design, "--standard", desk.Standard, "--format", "markdown").Output);

        Fill(skeleton["variances"][0], Variance());
        Fill(skeleton["reviews"][0], Review());
        Assert.Equal(0, Check().Exit);

        desk.Submit("// saved again\r\n" + JsonNode.Parse(Plant).ToJsonString(new() { WriteIndented = true }));
        Assert.Equal(0, Check().Exit);

        Sedcheck overridden = Check("--override", "depth=4.1 m");
        Assert.Equal(("fail", "review"), (StatusOf(overridden, "acme/weir"), StatusOf(overridden, "acme/inlet")));
        Assert.Contains("--set and --override count as changes", overridden.Error);

        desk.WriteStandard("acme", Weir, Inlet);
        Assert.Equal("review", StatusOf(Check(), "acme/inlet"));
    }

    [Fact]
    public void A_doubt_about_the_input_is_in_the_skeleton_and_can_be_settled()
    {
        using var desk = new Desk(Depth);
        desk.Submit(Plant.Replace("20000", "20"));
        JsonNode[] entries = [.. Sedcheck.Run("review", desk.Design, "--standard", desk.Standard).Json["reviews"].AsArray()];

        Assert.Equal(3, desk.Check().Exit);
        Assert.Equal(0, desk.Decide([.. entries.Select(entry => Review(("criterion", (string)entry["criterion"])))]).Exit);
    }

    [Fact]
    public void A_partial_standard_stays_partial_when_everything_is_settled()
    {
        using var desk = new Desk(Inlet);
        File.WriteAllText(desk.Standard, File.ReadAllText(desk.Standard).Replace("\"source\"", "\"partial\": true, \"source\""));

        Assert.Contains("is partial", Sedcheck.Run("review", desk.Design, "--standard", desk.Standard).Error);
        Assert.Contains("PARTIAL", Sedcheck.Run("check", desk.Design, "--standard", desk.Standard, "--variances", desk.WriteDecisions(Review())).Output);
    }

    [Fact]
    public void Decisions_are_never_written_over()
    {
        using var desk = new Desk();
        string decisions = desk.WriteDecisions(Variance());
        string before = File.ReadAllText(decisions);

        Assert.Equal(2, Sedcheck.Run("review", desk.Design, "--output", decisions).Exit);
        Assert.Equal(2, desk.Check("--variances", decisions, "--output", decisions).Exit);
        Assert.Equal(2, desk.Check("--variances", decisions, "--record", decisions).Exit);
        Assert.Equal(before, File.ReadAllText(decisions));
    }

    private static void Fill(JsonNode entry, JsonObject from)
    {
        foreach (string blank in entry.AsObject().Where(member => (string)member.Value == "").Select(member => member.Key).ToArray())
        {
            entry[blank] = (string)from[blank];
        }
    }
}

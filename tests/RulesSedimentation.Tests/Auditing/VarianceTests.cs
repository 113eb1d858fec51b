using System.Globalization;
using System.Text.Json.Nodes;
using static RulesSedimentation.Tests.Auditing.Desk;

namespace RulesSedimentation.Tests.Auditing;

public class VarianceTests
{
    [Fact]
    public void A_waived_finding_still_shows_its_value_limit_grantor_and_expiry()
    {
        using var desk = new Desk();

        Sedcheck run = desk.Decide(Variance());

        JsonNode finding = Findings(run, "acme/weir")[0];
        Assert.Equal((0, "waived", 400), (run.Exit, (string)finding["status"], (double)finding["max"]));
        Assert.Equal(25000.0 / 60, (double)finding["value"], 6);
        Assert.EndsWith("Waived up to 420 m3/m/d by The board, through 2030-06-30: Old launders.", (string)finding["message"]);
        Assert.Contains($"judged on {Day}", Remarks(run));
        Assert.Equal("", run.Error);
    }

    [Fact]
    public void The_day_is_printed_only_where_variances_are_given()
    {
        using var desk = new Desk();

        Assert.Equal(desk.Check().Output, desk.Check("--date", Day, "--record", desk.Folder.PathOf("record.json")).Output);
    }

    [Theory]
    [InlineData("expires", "2027-03-01")]
    [InlineData("expires", "Never")]
    [InlineData("upTo", "416.6666667 m3/m/d")]
    [InlineData("upTo", "34,000 gpd/ft")]
    [InlineData("status", "Granted ")]
    [InlineData("tank", "1")]
    public void It_holds_through_its_last_day_and_as_far_as_it_says(string key, string value)
    {
        using var desk = new Desk();

        Assert.Equal("waived", StatusOf(desk.Decide(Variance((key, value))), "acme/weir"));
    }

    [Theory]
    [InlineData("status", "requested", "Its status is requested")]
    [InlineData("status", "denied", "Its status is denied")]
    [InlineData("expires", "2027-02-28", "It expired after 2027-02-28")]
    [InlineData("upTo", "416.66 m3/m/d", "It is exceeded: it holds up to 416.66 m3/m/d, and the value is 416.67 m3/m/d")]
    [InlineData("upTo", "300 m3/m/d", "does not reach above the upper limit")]
    [InlineData("upTo", "410,000 m3/m/d", "could be 410000 m3/m/d or 410 m3/m/d")]
    [InlineData("upTo", null, "needs an upTo")]
    [InlineData("upTo", "9000 m3/d", "does not fit this limit")]
    [InlineData("upTo", "9000", "does not fit this limit")]
    [InlineData("upTo", "no tank left", "does not fit this limit")]
    [InlineData("tank", "2", "It matches nothing: the tank groups with this finding are 1")]
    [InlineData("criterion", "acme/wier", "It matches nothing: acme gives no such finding. Did you mean \"acme/weir\"?")]
    [InlineData("criterion", "weir", "It matches nothing")]
    [InlineData("criterion", "acme/depth", "There is nothing to waive")]
    [InlineData("designSha256", "0000000000000000000000000000000000000000000000000000000000000000", "another version of this design")]
    [InlineData("standardSha256", "0000000000000000000000000000000000000000000000000000000000000000", "another standard")]
    public void One_that_does_not_cover_the_finding_waives_nothing_and_is_reported_twice(string key, string? value, string why)
    {
        using var desk = new Desk();

        Sedcheck run = desk.Decide(Variance((key, value)));

        Assert.Equal((1, "fail"), (run.Exit, StatusOf(run, "acme/weir")));
        Assert.Contains(why, Remarks(run));
        Assert.Contains(why, run.Error);
    }

    [Fact]
    public void One_for_a_design_that_was_not_checked_is_reported_twice()
    {
        using var desk = new Desk();

        Sedcheck run = desk.Decide(Variance(("design", "North")));

        Assert.Equal(1, run.Exit);
        Assert.Contains("Not for this design: 1 entry naming \"North\".", Remarks(run));
        Assert.Contains("decisions.json:4: Not applied: variances[0], for acme/weir. It matches nothing: no design with the id \"North\" was checked.", run.Error);
    }

    [Fact]
    public void A_value_is_waived_exactly_when_it_lies_between_the_missed_limit_and_upTo()
    {
        using var desk = new Desk(Depth);
        var random = new Random(11);
        for (int i = 0; i < 60; i++)
        {
            (int depth, int upTo) = (random.Next(15, 66), random.Next(15, 66));
            string expected = depth is >= 30 and <= 50 ? "pass" : (depth < 30 ? upTo <= depth : upTo >= depth) ? "waived" : "fail";

            Sedcheck run = desk.Decide(Variance(("criterion", "acme/depth"), ("upTo", Metres(upTo))), "--override", "depth=" + Metres(depth));

            Assert.Equal((depth, upTo, expected), (depth, upTo, StatusOf(run, "acme/depth")));
        }
    }

    [Fact]
    public void Each_tank_group_is_held_to_the_entry_on_its_own()
    {
        using var desk = new Desk();
        desk.Submit(TwoGroups);

        Assert.Equal("waived fail", StatusOf(desk.Decide(Variance()), "acme/weir"));
        Assert.Equal("fail waived", StatusOf(desk.Decide(Variance(("upTo", "500 m3/m/d"), ("tank", "west"))), "acme/weir"));
        Assert.Contains("tank west. It is exceeded", desk.Decide(Variance()).Error);
        Assert.Equal("", desk.Decide(Variance(), "--override", "tanks[1].weirLength=70 m").Error);
    }

    [Fact]
    public void A_renewal_outlives_the_expired_entry_but_a_revocation_blocks_a_grant()
    {
        using var desk = new Desk();

        Sedcheck renewed = desk.Decide([Variance(("expires", "2020-01-01")), Variance()]);
        Sedcheck revoked = desk.Decide([Variance(), Variance(("status", "revoked"))]);

        Assert.Equal((0, 1), (renewed.Exit, revoked.Exit));
        Assert.Contains("It expired", renewed.Error);
        Assert.Contains("It conflicts with variances[1], which is revoked", revoked.Error);
    }

    [Fact]
    public void It_never_waives_missing_data_a_review_or_a_wrong_stated_figure()
    {
        using var desk = new Desk(Weir, Inlet);
        desk.Submit(Plant.Replace(", \"weirLength\": \"60 m\" }]", "}], \"stated\": [{ \"fact\": \"volume\", \"value\": \"5 m3\" }]"));

        Sedcheck run = desk.Decide([Variance(), Variance(("criterion", "acme/inlet"), ("upTo", null)), Variance(("criterion", "stated/volume"), ("upTo", null))]);

        Assert.Equal((3, "unknown", "review", "warn"), (run.Exit, StatusOf(run, "acme/weir"), StatusOf(run, "acme/inlet"), StatusOf(run, "stated/volume")));
    }

    [Fact]
    public void A_feature_is_waived_without_an_upTo_and_only_so()
    {
        using var desk = new Desk("""{ "id": "weir", "title": "Baffle", "clause": "1", "level": "shall", "require": { "baffled": true } }""");

        Assert.Equal((0, 1), (desk.Decide(Variance(("upTo", null)), "--set", "baffled=no").Exit, desk.Decide(Variance(), "--set", "baffled=no").Exit));
    }

    [Fact]
    public void With_no_tank_left_no_number_reaches_far_enough()
    {
        using var desk = new Desk(Weir.Replace("\"max\"", "\"outOfService\": \"largest\", \"max\""));

        int Exit(string? upTo) => desk.Decide(Variance(("upTo", upTo)), "--override", "count=1").Exit;

        Assert.Equal((1, 1, 0), (Exit("99999 m3/m/d"), Exit(null), Exit("No tank left")));
    }

    [Fact]
    public void It_waits_for_a_missing_answer_that_decides_which_value_is_limited()
    {
        // 166.7 at average flow is within the variance; 416.7 at peak is not.
        using var desk = new Desk("""
            { "id": "weir", "title": "Weir loading", "clause": "1", "level": "shall", "fact": "weirLoading", "max": "150 m3/m/d",
              "cases": [{ "when": { "baffled": true }, "at": "average" }, { "when": { "baffled": false }, "at": "peakHour" }] }
            """);
        JsonObject variance = Variance(("upTo", "200 m3/m/d"));

        Assert.Equal((1, 0, 1), (desk.Decide(variance).Exit, desk.Decide(variance, "--set", "baffled=yes").Exit, desk.Decide(variance, "--set", "baffled=no").Exit));
    }

    [Fact]
    public void A_recommendation_can_be_waived_for_a_strict_check()
    {
        using var desk = new Desk(Weir.Replace("shall", "should"));

        Assert.Equal((1, 0), (desk.Check("--strict").Exit, desk.Decide(Variance(), "--strict").Exit));
    }

    [Fact]
    public void An_entry_is_not_shared_by_two_designs_with_one_id()
    {
        using var desk = new Desk();
        string other = desk.Folder.Write("other.json", Plant.Replace("\"4 m\"", "\"4.5 m\""));
        string hash = (string)Sedcheck.Run("review", other, "--standard", desk.Standard).Json["variances"][0]["designSha256"];

        Sedcheck shared = desk.Decide(Variance(), other);
        Sedcheck bound = desk.Decide(Variance(("designSha256", hash)), other);

        Assert.Equal(["noncompliant", "noncompliant"], shared.Json["results"].AsArray().Select(result => (string)result["verdict"]));
        Assert.Contains("Different designs have the id \"north\"", shared.Error);
        Assert.Equal(["noncompliant", "compliant"], bound.Json["results"].AsArray().Select(result => (string)result["verdict"]));
    }

    [Fact]
    public void An_entry_for_one_standard_is_not_reported_under_the_other()
    {
        using var desk = new Desk();

        Sedcheck run = desk.Decide(Variance(), "--standard", desk.WriteStandard("city", Weir));

        Assert.Equal(["compliant", "noncompliant"], run.Json["results"].AsArray().Select(result => (string)result["verdict"]));
        Assert.Equal("", run.Error);
    }

    private static string Metres(int tenths) => (tenths / 10.0).ToString(CultureInfo.InvariantCulture) + " m";
}

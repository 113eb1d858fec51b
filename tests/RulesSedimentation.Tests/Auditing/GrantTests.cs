using static RulesSedimentation.Tests.Auditing.Desk;

namespace RulesSedimentation.Tests.Auditing;

public class GrantTests
{
    [Fact]
    public void A_waived_finding_carries_its_terms_as_fields_and_no_other_does()
    {
        using var desk = new Desk();

        Assert.Equal(
            """{"grantedBy":"The board","reason":"Old launders","upTo":"420 m3/m/d","expires":"2030-06-30"}""",
            Findings(desk.Decide(Variance(("expires", "30 June 2030"))), "acme/weir")[0]["variance"].ToJsonString());
        Assert.Null(Findings(desk.Decide(Variance(("upTo", null))), "acme/weir")[0]["variance"]);
    }

    [Theory]
    [InlineData(null)]
    [InlineData("")]
    public void A_grant_without_a_date_does_not_expire_and_says_so(string? expires)
    {
        using var desk = new Desk();

        Sedcheck run = desk.Decide(Variance(("expires", expires)), "--date", "2999-01-01");

        Assert.Equal((0, "never"), (run.Exit, (string)Findings(run, "acme/weir")[0]["variance"]["expires"]));
        Assert.Contains("with no expiry, since the variance gives no date", (string)Findings(run, "acme/weir")[0]["message"]);
    }

    [Fact]
    public void A_letter_gives_the_hash_once_and_names_no_other_applicant()
    {
        using var desk = new Desk();
        string hash = (string)Sedcheck.Run("review", desk.Design, "--standard", desk.Standard).Json["variances"][0]["designSha256"];
        string decisions = desk.WriteDecisions(Variance(), Variance(("design", "rival")));

        string letter = Sedcheck.Run("check", desk.Design, "--standard", desk.Standard, "--variances", decisions, "--date", Day, "--format", "letter").Output;

        Assert.Equal(2, letter.Split(hash).Length);
        Assert.DoesNotContain("rival", letter);
    }
}

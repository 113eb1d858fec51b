using RulesSedimentation.Tests.Auditing;

namespace RulesSedimentation.Tests.Documents;

/// <summary>Documents are read by people who have seen neither a design file nor the command line.</summary>
public class PlainWordsTests
{
    [Fact]
    public void Why_a_design_is_not_covered_is_said_without_paths()
    {
        var standard = Sample.Only(""" "fact": "depth", "min": "3 m" """, """ "appliesTo": { "flow.average": { "above": "50000 m3/d" }, "sludge.vesilind.k": { "given": true } }, """);

        Assert.Contains("\"One\" applies only where the average flow is above 50000 m3/d and the design gives the Vesilind k.", Sample.Write("letter", Sample.Check(standard: standard)));
    }

    [Fact]
    public void What_is_needed_and_what_is_not_given_go_by_their_titles()
    {
        var eitherWay = Sample.Only(""" "fact": "depth", "cases": [{ "when": { "flow.maxDay": { "above": "30000 m3/d" } }, "min": "5 m" }, { "min": "6 m" }] """);
        string report = Sample.Write("markdown", Sample.Check());

        Assert.Contains("Not given: the maximum day flow;", Sample.Write("letter", Sample.Check(standard: eitherWay)));
        Assert.Contains("Needs the weir length.", report);
        Assert.Contains("is yes. The design does not say.", report);
    }

    [Fact]
    public void A_settled_item_is_not_said_to_be_unanswered()
    {
        using var desk = new Desk("""{ "id": "inlet", "title": "Baffle", "clause": "3", "level": "shall", "checklist": true, "require": { "baffled": true } }""");

        string letter = Sedcheck.Run("check", desk.Design, "--standard", desk.Standard, "--variances", desk.WriteDecisions(Desk.Review(("outcome", "notMet"))), "--format", "letter").Output;

        Assert.Contains("It is required that the answer to \"Is it baffled?\" is yes. Reviewed by Plan review as not met", letter);
    }

    [Fact]
    public void A_column_that_was_not_read_is_asked_about_without_an_option()
    {
        string letter = Sample.Write("letter", Sample.Check(Sample.Design(more: """, "attributes": { "unreadColumns": "Standy = 1" }""")));

        Assert.Contains("Your sheet gives Standy = 1, which we could not place", letter);
        Assert.DoesNotContain("--column", letter);
    }

    [Fact]
    public void A_figure_that_rounds_across_a_limit_is_raised_in_the_letter()
    {
        // 10,000 m3/d on 200 m2 is 50 m/d, and 49.7 is within 1 % of that.
        string design = Sample.Design(more: """, "stated": [{ "fact": "overflowRate", "value": "49.7 m/d" }]""");

        string letter = Sample.Write("letter", Sample.Check(design, Sample.Only(""" "fact": "overflowRate", "at": "average", "max": "49.8 m/d" """)));

        Assert.Contains("The stated figure passes the limit on only at average flow (shall be at most 49.8 m/d); the true 50 m/d fails it.", letter);
    }
}

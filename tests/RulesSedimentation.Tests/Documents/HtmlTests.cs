using System.Net;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using RulesSedimentation.Checking;
using RulesSedimentation.Reports;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Tests.Documents;

public class HtmlTests
{
    [Fact]
    public void The_policy_admits_the_pages_own_style_and_nothing_is_fetched()
    {
        string page = Sample.Write("html", Sample.Check());

        string style = Found(page, "(?s)<style>(.*?)</style>").Single();
        Assert.Contains($"default-src 'none'; style-src 'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(style)))}'", page);
        Assert.DoesNotMatch(@"<script| style=| src=|url\(|@import", page);
        Assert.All(Found(page, "href=\"([^\"]*)\""), link => Assert.Matches("^(#|data:,$)", link));
    }

    [Fact]
    public void Every_link_of_a_batch_leads_to_one_place()
    {
        string page = Sample.Write("html", Sample.Check(), Sample.Check(), Sample.Check());

        string[] ids = Found(page, " id=\"([^\"]*)\"");
        string[] links = Found(page, "href=\"#([^\"]*)\"");
        Assert.Distinct(ids);
        Assert.Empty(links.Except(ids));
        Assert.Equal(["result-1", "result-2", "result-3"], links[..3]);
        Assert.EndsWith("</html>\n", page);
    }

    [Theory]
    [InlineData("", "pass", "")]
    [InlineData(""" "partial": true, """, "note", "under a partial criteria file")]
    public void Only_a_whole_standard_earns_green(string file, string tone, string qualifier)
    {
        CheckResult result = Sample.Check(standard: Sample.Only(""" "fact": "depth", "min": "3 m" """, file));

        string page = Sample.Write("html", result, result);

        Assert.Equal(Verdict.Compliant, result.Verdict);
        Assert.Equal([tone, tone, tone, tone], Found(page, "class=\"(?:verdict|tag) (\\w+)\">(?=\\s*<p class=\"label\">|COMPLIANT)"));
        Assert.Equal(qualifier, Found(page, "COMPLIANT <span>([^<]*)").FirstOrDefault(""));
    }

    [Fact]
    public void Past_its_limits_a_batch_still_counts_every_result_and_says_what_it_left_out()
    {
        string page = Sample.Write(stream => new HtmlReport(stream, new(), new(mostInFull: 2, mostListed: 3)), [.. Enumerable.Range(0, 5).Select(_ => Sample.Check())]);

        Assert.Contains("5 results: 5 noncompliant", page);
        Assert.Contains("Only the first 2 of the 5 results are reported in full. Only the first 3 are listed here.", page);
        Assert.Equal(["1", "2"], Found(page, "id=\"result-(\\d)"));
        Assert.Equal(["1", "2"], Found(page, "href=\"#result-(\\d)"));
    }

    [Fact]
    public void Errors_past_the_limit_are_counted()
    {
        var overview = new Overview(1);
        for (int line = 1; line <= Overview.MostErrors + 7; line++)
        {
            overview.Add(new Location("plants.csv", line).Error("bad", null, "Wrong.", "Mend it."));
        }

        Assert.Equal("Further errors, not listed here: 7.", overview.Unread.Items[^1]);
        Assert.Equal(Overview.MostErrors + 1, overview.Unread.Items.Count);
    }

    [Fact]
    public void Users_text_adds_no_markup()
    {
        const string Text = "</title><b onclick=\"x\">R&D {{ Tool }}</b>";

        string page = Page(Text + "\u202E\uFFFF");

        Assert.Equal(Found(Page("plain"), "<(/?\\w+)"), Found(page, "<(/?\\w+)"));
        Assert.StartsWith(Text, WebUtility.HtmlDecode(Found(page, "<h1>([^<]*)")[1]));
        Assert.DoesNotContain('\u202E', WebUtility.HtmlDecode(page));
    }

    private static string Page(string text) => Sample.Write("html", UsersText.Result(text), UsersText.Result(text));

    private static string[] Found(string page, string pattern) => [.. Regex.Matches(page, pattern).Select(match => match.Groups[1].Value)];
}

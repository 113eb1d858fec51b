using RulesSedimentation.Reports;

namespace RulesSedimentation.Tests.Documents;

public class MarkdownTests
{
    [Theory]
    [InlineData("[a](b) ![c](d)", @"\[a\](b) !\[c\](d)")]
    [InlineData("<b>R&D</b>", @"\<b\>R\&D\</b\>")]
    [InlineData(@"a|b\|c", @"a\|b\\\|c")]
    [InlineData("one\n\n# two", @"one  \# two")]
    [InlineData("*a* _b_ `c` ~d~ $e$", @"\*a\* \_b\_ \`c\` \~d\~ \$e\$")]
    [InlineData("https://example.com www.example.com", @"https\://example.com www\.example.com")]
    [InlineData("works@example.com", "works@&#8288;example.com")]
    [InlineData("    - item", @"\- item")]
    [InlineData("1. item", @"1\. item")]
    [InlineData("39.68 m3/m2/d; at most 40 (4.2)", "39.68 m3/m2/d; at most 40 (4.2)")]
    public void Text_stays_text(string text, string expected) => Assert.Equal(expected, MarkdownPage.Escape(text));

    [Fact]
    public void Users_text_adds_no_line_cell_link_or_tag()
    {
        static string[] Structure(string text) => [.. Sample.Write("markdown", UsersText.Result(text), UsersText.Result(text)).Split('\n')
            .Select(line => string.Concat(line.Where((letter, i) => letter is '|' or '[' or '<' or '#' && (i == 0 || line[i - 1] != '\\'))))];

        Assert.Equal(Structure("plain"), Structure("a | [b](c) <d>\n# e"));
    }

    [Fact]
    public void Working_cannot_close_its_fence()
    {
        using var writer = new StringWriter { NewLine = "\n" };

        new MarkdownPage(writer).Code(["```"]);

        Assert.Equal("``````text\n```\n``````\n\n", writer.ToString());
    }
}

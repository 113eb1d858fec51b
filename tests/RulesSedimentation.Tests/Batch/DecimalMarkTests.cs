using RulesSedimentation.Designs;
using RulesSedimentation.Quantities;
using static RulesSedimentation.Tests.Batch.Sheet;

namespace RulesSedimentation.Tests.Batch;

public class DecimalMarkTests
{
    [Theory]
    [InlineData("6.242", "7.5", "4", 6.242)]
    [InlineData("6.242", "7,5", "4", 6242)]
    [InlineData("6.242", "7", "4,5", 6242)]
    [InlineData("1,250", "7", "4.5", 1250)]
    [InlineData("1,250", "1.000.000", "4", 1.25)]
    [InlineData("1,250", "1,00,000", "4", 1250)]
    [InlineData("1,250", "7,5", "4.5", 1.25)]
    [InlineData("0.125", "7", "4", 0.125)]
    public void The_column_decides_and_then_the_sheet(string flow, string laterFlow, string laterDepth, double expected) =>
        Assert.Equal(expected, Read(Two(flow, laterFlow, laterDepth)).Designs[0].Number(FlowFields.Average).Value * 86400, 6);

    [Theory]
    [InlineData("6.242", 6.242, 6242)]
    [InlineData("1,250 m3/d", 1250, 1.25)]
    public void What_stays_ambiguous_names_the_option_that_settles_it(string flow, double point, double comma)
    {
        string text = Two(flow, "7", "4");
        Assert.Equal(["ambiguous-number", "b"], Read(text).Outcomes);
        Assert.Contains("--decimal", Read(text).Errors[0].Remedy);
        Assert.Equal(point, Read(text, new() { Mark = DecimalMark.Point }).Designs[0].Number(FlowFields.Average).Value * 86400, 6);
        Assert.Equal(comma, Read(text, new() { Mark = DecimalMark.Comma }).Designs[0].Number(FlowFields.Average).Value * 86400, 6);
    }

    [Fact]
    public void A_column_with_both_marks_decides_nothing() => Assert.Equal(["ambiguous-number", "b", "c"], Read(Two("6.242", "7,5", "4") + "\nc;primary;circular;2;7.5;4").Outcomes);

    [Fact]
    public void A_mark_that_is_given_is_strict() => Assert.Equal(["a", "bad-quantity"], Read(Two("6", "7,5", "4"), new() { Mark = DecimalMark.Point }).Outcomes);

    [Fact]
    public void Text_is_no_evidence() => Assert.Equal("ambiguous-number", Read(Two("6.242", "7", "4").Replace("\nb;", "\n2.1;")).Outcomes[0]);

    [Fact]
    public void Evidence_counts_from_far_down_the_sheet()
    {
        string rows = string.Concat(Enumerable.Range(0, 3000).Select(row => FormattableString.Invariant($"\nr{row};primary;circular;2;7;4")));
        Assert.Equal(6242, Read(Two("6.242", "7", "4") + rows + "\nz;primary;circular;2;7;4,5").Designs[0].Number(FlowFields.Average).Value * 86400, 6);
    }

    private static string Two(string flow, string laterFlow, string laterDepth) =>
        $"id;service;shape;count;Qave (m3/d);Depth (m)\na;primary;circular;2;{flow};4\nb;primary;circular;2;{laterFlow};{laterDepth}";
}

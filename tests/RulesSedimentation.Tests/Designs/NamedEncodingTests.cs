using RulesSedimentation.Sources;

namespace RulesSedimentation.Tests.Designs;

public class NamedEncodingTests
{
    [Theory]
    [InlineData("gbk", 936)]
    [InlineData("Windows-1251", 1251)]
    [InlineData("cp949", 949)]
    [InlineData("949", 949)]
    [InlineData("utf-8", 65001)]
    [InlineData("utf-16", 1200)]
    [InlineData("klingon", null)]
    [InlineData("99999", null)]
    public void An_encoding_is_found_by_name_or_code_page(string name, int? codePage) => Assert.Equal(codePage, TextDecoder.Named(name)?.CodePage);
}

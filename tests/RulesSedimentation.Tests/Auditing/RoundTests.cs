using static RulesSedimentation.Tests.Auditing.Desk;

namespace RulesSedimentation.Tests.Auditing;

/// <summary>The round that the manual walks through.</summary>
public sealed class RoundTests : IDisposable
{
    private readonly TempFolder folder = new();
    private readonly string first;
    private readonly string approved;

    public RoundTests()
    {
        (first, approved) = (folder.PathOf("first.json"), folder.PathOf("approved.json"));
        Assert.Equal(1, Sedcheck.Run("check", Example("submitted"), "--standard", Example("county"), "--date", "2027-02-01", "--record", first).Exit);
        Assert.Equal(0, Sedcheck.Run("check", Example("revised"), "--standard", Example("county"), "--variances", Example("decisions"), "--date", Day, "--record", approved).Exit);
    }

    [Fact]
    public Task Skeleton() => Verify(Sedcheck.Run("review", Example("revised"), "--standard", Example("county")).Output);

    [Fact]
    public Task Diff_as_text() => Verify(Sedcheck.Run("diff", first, approved).Output);

    [Fact]
    public Task Diff_as_json() => Verify(Sedcheck.Run("diff", first, Example("revised"), "--format", "json").Output);

    [Fact]
    public Task Verify_as_text() => Verify(Sedcheck.Run("verify", approved).Output);

    [Fact]
    public Task Verify_of_an_edited_record_as_json() => Verify(Sedcheck.Pipe(File.ReadAllText(approved).Replace("3.4 m", "3.2 m"), "verify", "-", "--format", "json").Output);

    public void Dispose() => folder.Dispose();
}

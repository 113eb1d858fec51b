using RulesSedimentation.Criteria;

namespace RulesSedimentation.Tests.Promises;

public class PublishedStandardTests
{
    /// <summary>A correction is a new version beside the old one, and a new line in the list.</summary>
    [Fact]
    public void A_shipped_version_never_changes_or_goes_away()
    {
        string[] pinned = [.. Repository.Text("criteria/published.txt").Split('\n').Where(line => line.Length > 0 && line[0] != '#')];
        string[] shipped = [.. CriteriaFile.Shipped.Select(file => $"{Standard.Load(file.ToString()).ValueOrThrow().Sha256}  {file}")];

        Assert.True(!pinned.Except(shipped).Any(), $"Changed or gone:\n{string.Join('\n', pinned.Except(shipped))}");
        Assert.True(!shipped.Except(pinned).Any(), $"Add to criteria/published.txt:\n{string.Join('\n', shipped.Except(pinned))}");
    }
}

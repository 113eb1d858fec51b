using System.Text.Json.Nodes;

namespace RulesSedimentation.Tests.Regional;

/// <summary>What a regional file says of itself in every report.</summary>
public class ProvenanceTests
{
    [Theory]
    [InlineData("kr-wastewater", "2025-10-01")]
    [InlineData("tw-wastewater", "2009-11-27")]
    [InlineData("us-nc-water", "2009-10-01")]
    public void ADatedEditionIsRefusedBeforeItsDate(string standard, string date)
    {
        var run = Sedcheck.Run("standards", "show", standard, "--as-of", "2005-01-01");

        Assert.Equal(2, run.Exit);
        Assert.Contains($"came into force on {date}", run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("us-ten-states-wastewater", "72.21")]
    [InlineData("us-ten-states-wastewater", "72.232")]
    [InlineData("co-wastewater", "189.4, 195.4")]
    [InlineData("in-wastewater", "5.7.4.2.5")]
    [InlineData("kr-wastewater", "3.2.4")]
    [InlineData("us-ok-wastewater", "17-2(b)")]
    public void GoverningAreaIsListedAsNotEncoded(string standard, string clause) => Assert.Contains(
        ShippedFiles.Regional.Single(file => ShippedFiles.IdOf(file) == standard)["notEncoded"]!.AsArray(),
        row => (string)row!["clause"]! == clause && ((string)row["title"]!).StartsWith("Governing area", StringComparison.Ordinal));

    [Fact]
    public void NotesAreFewAndShort() => Assert.All(ShippedFiles.Regional, file =>
    {
        JsonArray notes = file["notes"]?.AsArray() ?? [];
        Assert.InRange(notes.Count, 0, 3);
        Assert.All(notes, note => Assert.InRange(((string)note!).Length, 1, 200));
    });
}

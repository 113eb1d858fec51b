using System.Text.RegularExpressions;

namespace RulesSedimentation.Tests.Promises;

public partial class LayerTests
{
    private static readonly string[] TopDown = ["Sources", "Quantities", "Physics", "Designs", "Facts", "Criteria", "Checking", "Inputs", "Authoring", "Sizing", "Auditing", "Reports"];

    [Fact]
    public void Each_folder_of_the_library_knows_only_those_above_it()
    {
        string library = Repository.PathOf("src/RulesSedimentation");

        Assert.Equal(TopDown.Order(), Directory.GetDirectories(library).Select(Path.GetFileName).Except(["bin", "obj"]).Order());
        Assert.Empty(
            from folder in TopDown
            from file in Directory.EnumerateFiles(Path.Combine(library, folder), "*.cs", SearchOption.AllDirectories)
            from used in Namespace().Matches(File.ReadAllText(file)).Select(match => match.Groups[1].Value)
            where Array.IndexOf(TopDown, used) > Array.IndexOf(TopDown, folder)
            select $"{Path.GetRelativePath(library, file)} uses {used}");
    }

    [GeneratedRegex(@"RulesSedimentation\.(\w+)")]
    private static partial Regex Namespace();
}

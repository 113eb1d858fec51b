using System.Text.Json.Nodes;

namespace RulesSedimentation.Tests.Regional;

/// <summary>The criteria files and the manual, as they stand in the repository.</summary>
internal static class ShippedFiles
{
    public static readonly JsonNode[] All =
        [.. Directory.GetFiles(Repository.PathOf("criteria"), "*.json", SearchOption.AllDirectories).Order().Select(path => JsonNode.Parse(File.ReadAllText(path))!)];

    public static readonly JsonNode[] Regional = Array.FindAll(All, file => IdOf(file).EndsWith("water", StringComparison.Ordinal));

    public static string IdOf(JsonNode file) => (string)file["id"]!;

    public static bool IsPartial(JsonNode file) => (bool?)file["partial"] ?? false;

    /// <summary>The cells of each table row of a page that starts with a name in backquotes, by that name.</summary>
    public static Dictionary<string, string[]> RowsOf(string page) => File.ReadLines(Repository.PathOf($"docs/{page}"))
        .Where(line => line.StartsWith("| `", StringComparison.Ordinal))
        .Select(line => line.Split('|', StringSplitOptions.TrimEntries)[1..^1])
        .ToDictionary(cells => cells[0].Trim('`'));
}

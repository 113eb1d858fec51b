namespace RulesSedimentation.Tests.Textbook;

/// <summary>A row of a textbook table. Each level lists its bounds as "&gt;= 3 m, &lt;= 5 m".</summary>
internal sealed record TableRow(string Criterion, Setting Setting, string Fact, string? At = null, string Shall = "", string Should = "", string Typical = "")
{
    public string Standard => Criterion.Split('/')[0];

    public string Name => $"{Criterion}: {Setting}";

    /// <summary>The strictest first.</summary>
    public Bound[] Bounds => [.. Read("shall", Shall), .. Read("should", Should), .. Read("typical", Typical)];

    public string StatusAt(double value) => Array.Find(Bounds, bound => !bound.Allows(value))?.Level switch
    {
        "shall" => "fail",
        "should" => "warn",
        "typical" => "note",
        _ => "pass",
    };

    private static IEnumerable<Bound> Read(string level, string bounds) =>
        bounds.Split(", ", StringSplitOptions.RemoveEmptyEntries).Select(bound => bound.Split(' ', 2)).Select(parts => new Bound(level, parts[0], parts[1]));
}

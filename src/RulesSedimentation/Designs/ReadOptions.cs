namespace RulesSedimentation.Designs;

/// <summary>How designs are to be read, whatever their format.</summary>
internal sealed record ReadOptions
{
    public static readonly ReadOptions Default = new();

    public IReadOnlyList<Adjustment> Adjustments { get; init; } = [];

    /// <summary>Lets the tanks, their count and their shape be left open.</summary>
    public bool ForSizing { get; init; }

    /// <summary>The folder that files named in a design are found in; null forbids a design to name files.</summary>
    public string? Folder { get; init; }
}

namespace RulesSedimentation.Facts;

/// <summary>The curves behind a design's facts.</summary>
internal static class Plots
{
    /// <summary>For all tank groups; empty for a design without settling data.</summary>
    public static IReadOnlyList<Plot> Of(Evaluation evaluation) => [];
}

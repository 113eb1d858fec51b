using RulesSedimentation.Designs;
using RulesSedimentation.Facts;

namespace RulesSedimentation.Sizing;

/// <summary>Things that cannot hold together, none of which can be left out.</summary>
/// <param name="Sketch">A design of the shape that it is for.</param>
/// <param name="IsProved">Whether it is shown to be impossible; if not, a search merely found nothing.</param>
/// <param name="Demands">The limits and targets.</param>
/// <param name="Fixed">The sizes that the design fixes.</param>
internal sealed record Conflict(Design Sketch, bool IsProved, IReadOnlyList<Demand> Demands, IReadOnlyList<(Entry Entry, int Tank)> Fixed)
{
    /// <summary>The flows, temperature and other data that those limits read, as path and value.</summary>
    public IReadOnlyList<Reliance> Givens { get; init; } = [];

    /// <summary>Whether unrounded sizes would do, so that only the step of rounding is in the way.</summary>
    public bool IsOfRounding { get; init; }
}

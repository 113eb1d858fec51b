namespace RulesSedimentation.Physics;

/// <summary>How a tank falls short of a still column. Neither factor may flatter the tank.</summary>
internal sealed class ScaleUp
{
    private ScaleUp(double overflowFactor, double detentionFactor) => (OverflowFactor, DetentionFactor) = (overflowFactor, detentionFactor);

    public static ScaleUp None { get; } = new(1, 1);

    /// <summary>Multiplies the column's overflow rate; at most 1.</summary>
    public double OverflowFactor { get; }

    /// <summary>Multiplies the column's settling time; at least 1.</summary>
    public double DetentionFactor { get; }

    /// <summary>A tank's overflow rate times the column time that it earns: the lesser of what its rate and its detention allow.</summary>
    public double Fall(double columnDepth, double tankDepth) => Math.Min(columnDepth * OverflowFactor, tankDepth / DetentionFactor);

    public static LabResult<ScaleUp> From(double overflowFactor, double detentionFactor)
    {
        var check = new LabCheck();
        check.Positive(null, "overflowFactor", overflowFactor);
        check.Positive(null, "detentionFactor", detentionFactor);
        if (overflowFactor > 1)
        {
            check.Add(null, "overflowFactor", "The factor is above 1, so the tank would outdo a still column.", "Give what the overflow rate is multiplied by, often 0.65 to 0.85.");
        }

        if (detentionFactor is > 0 and < 1)
        {
            check.Add(null, "detentionFactor", "The factor is below 1, so the tank would outdo a still column.", "Give what the detention time is multiplied by, often 1.25 to 1.5.");
        }

        return check.Finish(() => new ScaleUp(overflowFactor, detentionFactor));
    }
}

namespace RulesSedimentation.Facts;

/// <summary>Why there is no number. Where several apply, the later one in this list wins.</summary>
internal enum Gap
{
    None,

    /// <summary>Data is missing, or a test does not reach this far.</summary>
    Missing,

    /// <summary>The method does not hold for this tank, so a person must judge.</summary>
    Undefined,

    /// <summary>The tank has no such thing, as a circle has no width.</summary>
    NotApplicable,
}

/// <summary>A number in SI, or the reason that there is none. Never NaN or infinite.</summary>
internal readonly record struct Value(double Number, Gap Gap = Gap.None)
{
    public bool IsKnown => Gap == Gap.None;

    public static Value None(Gap gap) => new(0, gap);

    public static Gap Worse(Gap a, Gap b) => a > b ? a : b;
}

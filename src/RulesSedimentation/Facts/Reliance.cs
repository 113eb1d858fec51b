namespace RulesSedimentation.Facts;

internal enum RelianceKind
{
    /// <summary>The standard supplied an input that the design leaves out.</summary>
    Assumption,

    /// <summary>The submitter's word, for a reviewer to confirm.</summary>
    Declaration,

    /// <summary>A neutral value stood in for an input that was left out.</summary>
    Default,

    /// <summary>A choice of method that the reader should know about.</summary>
    Method,
}

/// <summary>Something that a result leaned on, other than the design's drawn sizes and flows.</summary>
internal sealed record Reliance(RelianceKind Kind, string Field, string Value);

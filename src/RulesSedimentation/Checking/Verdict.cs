namespace RulesSedimentation.Checking;

/// <summary>How a design fared against a whole standard: the first of these that applies.</summary>
public enum Verdict
{
    /// <summary>A <c>shall</c> is not met.</summary>
    Noncompliant,

    /// <summary>No <c>shall</c> or <c>should</c> of the standard applies to the design.</summary>
    NotCovered,

    /// <summary>Data that a <c>shall</c> needs is missing.</summary>
    Incomplete,

    /// <summary>A <c>shall</c> is left to a person.</summary>
    NeedsReview,

    /// <summary>Every <c>shall</c> that applies is met.</summary>
    Compliant,
}

namespace RulesSedimentation.Criteria;

/// <summary>How binding a requirement is, the strictest first.</summary>
public enum Level
{
    /// <summary>Must be met.</summary>
    Shall,

    /// <summary>Recommended.</summary>
    Should,

    /// <summary>Usual practice, for comparison.</summary>
    Typical,
}

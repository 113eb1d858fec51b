namespace RulesSedimentation.Checking;

/// <summary>How a design fared against one criterion.</summary>
public enum Status
{
    /// <summary>Met.</summary>
    Pass,

    /// <summary>A <c>shall</c> is not met.</summary>
    Fail,

    /// <summary>A <c>should</c> is not met.</summary>
    Warn,

    /// <summary>Outside what is typical.</summary>
    Note,

    /// <summary>Data is missing, for the value or for deciding whether the criterion applies.</summary>
    Unknown,

    /// <summary>Left to a person.</summary>
    Review,

    /// <summary>Would fail, but a granted variance covers it.</summary>
    Waived,

    /// <summary>Its condition is false.</summary>
    NotApplicable,
}

using RulesSedimentation.Designs;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Auditing;

/// <summary>What binds a decision or a record to one submission.</summary>
internal static class DesignHash
{
    /// <summary>Of every value as written, with what was set or overridden. Spacing, comments, encoding and the order of fields do not change it.</summary>
    public static string Of(Design design) => NodeWriter.Sha256(DesignDocument.Of(design));
}

namespace RulesSedimentation.Quantities;

/// <summary>The two prefixes that differ only in letter case.</summary>
internal enum Prefix
{
    Neither,
    Milli,
    Mega,
}

namespace RulesSedimentation.Checking;

/// <summary>The terms of the variance that waived a finding.</summary>
/// <param name="GrantedBy">Who granted it.</param>
/// <param name="Reason">Why.</param>
/// <param name="UpTo">How far it holds, as the reviewer wrote it; null where the criterion has no value.</param>
/// <param name="Expires">The last day that it holds; null for never.</param>
internal sealed record Grant(string GrantedBy, string Reason, string? UpTo, DateOnly? Expires);

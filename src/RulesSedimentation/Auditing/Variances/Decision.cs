using RulesSedimentation.Checking;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Auditing;

/// <summary>What an entry of a variances file is about.</summary>
/// <param name="Path">Its place in the file, such as <c>variances[0]</c>.</param>
/// <param name="Location">Its line.</param>
/// <param name="Design">The design's id.</param>
/// <param name="Criterion">The criterion's id.</param>
/// <param name="Tank">The only tank group that it holds for, if any.</param>
/// <param name="StandardSha256">The only criteria that it holds for, if any.</param>
/// <param name="DesignSha256">The only submission that it holds for, if any.</param>
internal sealed record Scope(string Path, Location Location, string Design, string Criterion, string? Tank, string? StandardSha256, string? DesignSha256)
{
    public bool Names(Finding finding) => finding.Criterion.Equals(Criterion, StringComparison.OrdinalIgnoreCase) && (Tank is null || Tank == finding.Tank);
}

/// <summary>One entry of a variances file.</summary>
internal abstract record Decision(Scope Scope);

/// <summary>An entry of a skeleton that nobody has filled in. It decides nothing.</summary>
internal sealed record Blank(Scope Scope) : Decision(Scope);

/// <summary>A reviewer's judgement of a finding that was left to review.</summary>
internal sealed record Review(Scope Scope, bool IsMet, string Reason, string ReviewedBy) : Decision(Scope);

/// <summary>Leave to miss a criterion, or a request for it. <see cref="Expires"/> is the last day that it holds, and null for never.</summary>
internal sealed record Variance(Scope Scope, string Status, string Reason, string GrantedBy, string? UpTo, DateOnly? Expires) : Decision(Scope)
{
    public const string Granted = "granted";

    /// <summary>The <c>upTo</c> of a criterion that takes the only tank out of service, and so has no value.</summary>
    public const string NoTankLeft = "no tank left";

    public static readonly string[] Refusals = ["denied", "refused", "rejected", "revoked", "withdrawn"];

    public static readonly string[] Statuses = [Granted, "requested", "pending", "proposed", "expired", .. Refusals];

    /// <summary>False where <c>expires</c> is left out, which is read as never.</summary>
    public bool NamesExpiry { get; init; }

    public bool IsRefusal => Refusals.Contains(Status);

    public bool IsForNoTankLeft => UpTo is not null && Spelling.Fold(UpTo) == Spelling.Fold(NoTankLeft);
}

namespace RulesSedimentation.Checking;

/// <summary>One field's new value.</summary>
/// <param name="Field">Its path, as <c>--override</c> takes it: <c>tanks[0].weirLength</c>.</param>
/// <param name="Value">The new value, as a design file would hold it.</param>
/// <param name="From">The value now, if the design gives one.</param>
/// <param name="Title">The field's name for people.</param>
internal sealed record Change(string Field, string Value, string? From, string Title);

/// <summary>Changes that together mend something.</summary>
internal sealed record Remedy(IReadOnlyList<Change> Changes);

/// <summary>The ways to mend a finding or a whole design, with a sentence on what they leave open, or on why there are none.</summary>
internal sealed record Advice(IReadOnlyList<Remedy> Remedies, string? Remark = null);

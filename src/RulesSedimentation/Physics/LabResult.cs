namespace RulesSedimentation.Physics;

/// <summary>One thing wrong with laboratory data.</summary>
/// <param name="Row">The index, from 0, in the list as it was given; null when no one row is at fault.</param>
/// <param name="Field">The column or single value concerned, in camel case; null for the table as a whole.</param>
/// <param name="Problem">A whole sentence.</param>
/// <param name="Remedy">A whole sentence.</param>
internal sealed record LabFault(int? Row, string? Field, string Problem, string Remedy);

/// <summary>Data that are fit to use, or else their faults: <paramref name="Value"/> is null exactly when there are any.</summary>
internal sealed record LabResult<T>(T? Value, IReadOnlyList<LabFault> Faults)
    where T : class;

using RulesSedimentation.Checking;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Reports;

/// <summary>A report whose rows for one result depend on no other, so that they can be made on any thread and only written in order.</summary>
internal abstract class RowReport : ReportWriter
{
    /// <summary>Makes a result's rows, and returns the step that writes them. Safe on any thread.</summary>
    public abstract Action Prepare(CheckResult result);

    /// <summary>All the faults of one design, or of one file, that could not be checked.</summary>
    public abstract void AddRefused(IReadOnlyList<InputError> errors);

    public sealed override void Add(CheckResult result) => Prepare(result)();

    public sealed override void Add(InputError error) => AddRefused([error]);
}

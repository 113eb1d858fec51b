using RulesSedimentation.Checking;
using RulesSedimentation.Quantities;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Reports;

/// <summary>How a report is to look.</summary>
/// <param name="Units">The units that people see; null for those of each design.</param>
/// <param name="Explain">Whether to show the working, and the criteria that do not apply.</param>
/// <param name="Colour">Whether the output is a terminal that shows colour.</param>
internal sealed record ReportOptions(UnitSystem? Units = null, bool Explain = false, bool Colour = false)
{
    public UnitSystem UnitsOf(CheckResult result) => Units ?? result.Design.Units;
}

/// <summary>Writes results in one format as they arrive, in input order. It leaves its stream open.</summary>
internal abstract class ReportWriter : IDisposable
{
    public abstract void Add(CheckResult result);

    /// <summary>Input that could not be checked.</summary>
    public abstract void Add(InputError error);

    /// <summary>Ends the report. Without this it must not look complete.</summary>
    public abstract void Finish();

    public virtual void Dispose() => GC.SuppressFinalize(this);
}

/// <summary>A value of <c>--format</c>.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Extension">The ending of an output file that implies it.</param>
/// <param name="ForPeople">Whether it is read rather than processed, and so carries remedies unless told not to.</param>
/// <param name="Open">Starts a report on a stream.</param>
internal sealed record ReportFormat(string Name, string? Extension, bool ForPeople, Func<Stream, ReportOptions, ReportWriter> Open);

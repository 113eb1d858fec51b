using System.Text.Json;
using RulesSedimentation.Checking;
using RulesSedimentation.Designs;
using RulesSedimentation.Quantities;
using RulesSedimentation.Sizing;

namespace RulesSedimentation.Reports;

/// <summary>A capacity in words. Flows are cut down, and the foot of a range raised, so that every printed figure complies.</summary>
internal sealed class CapacityWords(CapacityResult result, UnitSystem? units = null)
{
    private readonly Unit unit = result.Design[FlowFields.Average]!.Unit is { } own && (units is null || own.System == units) ? own : Measures.Flow.In(units ?? result.Design.Units);

    public static string Name(CapacityStatus status) => JsonNamingPolicy.CamelCase.ConvertName(status.ToString());

    public static string Heading(Finding finding) =>
        FindingWords.Heading(finding) + (finding.Submission.Design.TankGroups > 1 && finding.Tank is { } tank ? $", tank {tank}" : "") + $" ({finding.Criterion})";

    public string Flow(CapacityCase found, double flow) => NumberText.Format(Capacity.RoundDown(flow, unit, DigitsFor(found)), unit, 10);

    /// <summary>The answer, in a sentence or two.</summary>
    public string Summary(CapacityCase found) => found.Status switch
    {
        CapacityStatus.Found => $"{Flow(found, found.Flow!.Value)}, governed by {(found.Ceilings.Count > 0 && found.Ceilings[0].Flow <= found.Flow * 1.001 ? Heading(found.Ceilings[0].Finding) : "the end of what the standard covers")}."
            + (found.AtMost is { } most ? $" Above that it depends on {Missing(found)}, and could be up to {Flow(found, most)}." : ""),
        CapacityStatus.FailsAtAnyFlow => "None: the design fails at any flow. "
            + (found.FailuresTakeTurns ? "No flow meets all of: " : "No flow meets: ") + string.Join("; ", found.Failures.Select(Heading)) + ".",
        CapacityStatus.DataMissing => $"Not known: it needs {Missing(found)}."
            + (found.AtMost is { } most ? $" What is given fails above {Flow(found, most)}, so it is no more than that." : ""),
        CapacityStatus.Unbounded => "Not set by this standard: no requirement that can be worked out limits the flow.",
        CapacityStatus.NotCovered => "Not known: no requirement or recommendation of this standard applies to this design.",
        _ => "None: no tank is left in service.",
    };

    /// <summary>The flows that comply, where some below the capacity do not.</summary>
    public string? Gaps(CapacityCase found) => found.Ranges is [] or [{ From: 0 }] ? null : "Not every lower flow complies. It complies "
        + string.Join(", and ", found.Ranges.Select(range => (range.From == 0 ? "" : $"from {Foot(found, range.From)} ") + (double.IsFinite(range.To) ? $"up to {Flow(found, range.To)}" : "upward"))) + ".";

    private static string Missing(CapacityCase found) => found.Missing.Count > 0 ? string.Join(", ", found.Missing) : "data that sedcheck cannot work out, such as which of many equal tanks is the largest";

    /// <summary>Four digits, or more where a range is too narrow to hold a figure of four.</summary>
    private static int DigitsFor(CapacityCase found) => found.Ranges.Any(range => range.From > range.To * 0.998) ? 7 : 4;

    private string Foot(CapacityCase found, double flow)
    {
        double shown = unit.FromSi(flow) * (1 - 1e-8);
        double step = Math.Min(1, Math.Pow(10, Math.Floor(Math.Log10(shown)) + 1 - DigitsFor(found)));
        return $"about {NumberText.Format(unit.ToSi(Math.Ceiling(shown / step) * step), unit, 10)}";
    }
}

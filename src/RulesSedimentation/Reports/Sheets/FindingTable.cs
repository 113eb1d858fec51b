using RulesSedimentation.Checking;
using RulesSedimentation.Quantities;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Reports;

/// <summary>One row for each finding.</summary>
internal static class FindingTable
{
    public static readonly string[] Header =
    [
        "design", "standard", "status", "criterion", "title", "clause", "level", "tank", "fact", "at", "value", "min", "max", "above", "below", "stated", "unit",
        "missing", "message", "remedies", "leanedOn", "adjustments",
    ];

    /// <param name="result">The result.</param>
    /// <param name="units">The units of the numbers; null for the fixed ones of JSON.</param>
    /// <param name="withNotApplicable">Whether the criteria that do not apply get rows.</param>
    public static IEnumerable<SheetValue[]> Rows(CheckResult result, UnitSystem? units, bool withNotApplicable)
    {
        (string? adjustments, UnitSystem words) = (SummaryTable.Adjustments(result.Design), units ?? result.Design.Units);
        foreach (Finding finding in result.Findings.Where(finding => withNotApplicable || finding.Status != Status.NotApplicable))
        {
            bool applies = finding.Status != Status.NotApplicable;
            Unit? unit = !applies || finding.Measure is null ? null : units is { } system ? new Figures(finding, system).Unit : finding.Measure.Json;
            int digits = unit is null ? 0 : ResultJson.DigitsOf(finding);
            SheetValue Number(double? si) => unit is not null && si is { } known ? NumberText.Round(unit.FromSi(known), digits) : (double?)null;
            SheetValue Limit(string key) => Number(finding.Detail.Ends.FirstOrDefault(end => end.Bound.Key == key)?.Limit);
            yield return
            [
                result.Design.Id, result.Standard.Id, Names.Of(finding.Status), finding.Criterion, finding.Title, finding.Clause, Names.Of(finding.Level), finding.Tank,
                applies ? finding.Fact : null, applies ? finding.At : null, Number(finding.Si), Limit("min"), Limit("max"), Limit("above"), Limit("below"), Number(finding.Notice?.Stated), unit?.Symbol,
                string.Join(' ', finding.Missing), FindingWords.Message(finding, words), Remedies(finding.Advice),
                string.Join("; ", finding.Detail.Trace.LeanedOn.Select(reliance => $"{Names.Of(reliance.Kind)} {reliance.Field}: {reliance.Value}")), adjustments,
            ];
        }
    }

    public static SheetValue[] Row(InputError error) => SummaryTable.ErrorRow(Header, error.Design, "status", "message", error.ToString());

    private static string? Remedies(Advice? advice) => advice is null ? null : $"{string.Join("; or ", advice.Remedies.Select(ResultWords.Describe))}. {advice.Remark}".TrimStart('.').Trim();
}

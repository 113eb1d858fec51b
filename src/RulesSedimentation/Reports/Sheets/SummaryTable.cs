using RulesSedimentation.Checking;
using RulesSedimentation.Designs;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Reports;

/// <summary>One row for each design and standard. It needs no message and no working, which is what makes it quick.</summary>
internal static class SummaryTable
{
    /// <summary>Stands in place of a verdict or a status, so that input which was not checked stays in sight.</summary>
    public const string Error = "error";

    public static readonly string[] Header =
    [
        "design", "standard", "verdict", "pass", "fail", "warn", "note", "unknown", "review", "waived", "assumed", "partial", "secondHand",
        "name", "service", "failed", "adjustments", "remarks", "strict", "version", "sha256",
    ];

    public static SheetValue[] Row(CheckResult result)
    {
        (Design design, Counts counts) = (result.Design, result.Counts);
        return
        [
            design.Id, result.Standard.Id, Names.Of(result.Verdict), counts.Pass, counts.Fail, counts.Warn, counts.Note, counts.Unknown, counts.Review, counts.Waived, counts.Assumed,
            result.Standard.IsPartial, result.Standard.IsSecondHand, design.Name, design.Choice(StageFields.Service), counts.Fail == 0 ? null : string.Join(' ', Failed(result)),
            Adjustments(design), result.Remarks.Count == 0 ? null : string.Join(' ', result.Remarks), result.Submission.IsStrict, result.Standard.Version, result.Standard.Sha256,
        ];
    }

    public static SheetValue[] Row(IReadOnlyList<InputError> errors) => ErrorRow(Header, errors[0].Design, "verdict", "remarks", string.Join(' ', errors.Take(20)));

    public static SheetValue[] ErrorRow(string[] header, string? design, string statusColumn, string textColumn, string text) =>
        Array.ConvertAll(header, column => new SheetValue(column == "design" ? design : column == statusColumn ? Error : column == textColumn ? text : null));

    /// <summary>The criteria that fail, each once, in the order of their ids.</summary>
    public static List<string> Failed(CheckResult result)
    {
        List<string> failed = [];
        foreach (Finding finding in result.Submission.Findings)
        {
            if (finding.Status == Status.Fail && !failed.Contains(finding.Criterion))
            {
                failed.Add(finding.Criterion);
            }
        }

        failed.Sort(string.CompareOrdinal);
        return failed;
    }

    /// <summary>What the reviewer set or overrode; null, quickly, for the usual design that is as it was submitted.</summary>
    public static string? Adjustments(Design design)
    {
        bool any = false;
        for (int i = 0; i < design.Answers.Count; i++)
        {
            any |= design.Answers[i].Origin != Origin.Submitted;
        }

        foreach (Field field in Fields.All)
        {
            for (int tank = field.Scope == FieldScope.Tank ? design.TankGroups - 1 : 0; tank >= 0; tank--)
            {
                any |= design[field, tank]?.Origin is Origin.Set or Origin.Overridden;
            }
        }

        return any ? string.Join("; ", ResultWords.Adjustments(design)) : null;
    }
}

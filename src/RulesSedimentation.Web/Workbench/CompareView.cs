using RulesSedimentation.Authoring;
using RulesSedimentation.Checking;
using RulesSedimentation.Reports;
using RulesSedimentation.Web.Requests;

namespace RulesSedimentation.Web.Workbench;

/// <summary>One design under several standards: a row for each fact, a column for each standard.</summary>
internal static class CompareView
{
    public static void Write(Call call, Stream answer)
    {
        CheckResult[] results = Inspection.OfOne(call);
        View.Write(answer, new
        {
            Headlines = results.Select(ReviewView.Headline),
            Rows = SideBySide.Of(results).Facts.Select(fact => new
            {
                Title = fact.Title + (results[0].Design.TankGroups > 1 && fact.Tank is not null ? $", tank {fact.Tank}" : ""),
                Cells = results.Select(result => new
                {
                    Entries = fact.Contenders.Where(contender => contender.Result == result).Select(contender => Entry(contender, fact, call.Look)),
                    Otherwise = result.Standard.IsPartial ? "no limit in this partial file" : "no limit",
                }),
            }),
            Others = results.Select(result => SideBySide.Others(result).Where(finding => finding.Status != Status.Pass).OrderBy(finding => finding.Status)
                .Select(finding => new { Status = Names.Of(finding.Status), finding.Title }).Distinct()),
        });
    }

    private static object Entry(Contender contender, FactComparison fact, ReportOptions look)
    {
        Finding finding = contender.Finding;
        var view = new FindingView(finding, 0, look.UnitsOf(contender.Result), new(contender.Result));
        return new { view.Status, view.Statement, view.Clause, Basis = Names.Conditions(finding.Flow, finding.Provision?.Basis).Trim(), Governs = SideBySideText.Governs(contender, fact) };
    }
}

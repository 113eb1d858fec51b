using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Reports;
using RulesSedimentation.Web.Requests;

namespace RulesSedimentation.Web.Api;

/// <summary><c>check</c> and <c>facts</c>, written by the code that writes them for the command line.</summary>
internal static class CheckApi
{
    public static void Check(Call call, Stream answer)
    {
        var inspection = new Inspection(call, call.Query.Flag("remedies"));
        using ReportWriter report = JsonReport.Format.Open(answer, call.Look);
        int written = 0;
        foreach (CheckResult result in inspection.Results(call.Designs()))
        {
            report.Add(result);
            written++;
        }

        Results.RequireSome(written, inspection.Errors);
        inspection.Errors.ForEach(report.Add);
        report.Finish();
    }

    public static void Facts(Call call, Stream answer)
    {
        Standard? standard = !call.NamesStandards ? null
            : call.Standards is [var one] ? one
            : throw Query.Refusal("standard", "Facts are listed under one standard at a time.", "Name one.");
        Results.Write<FactSheet>(answer, call.Designs(), design => [FactSheet.Of(design, standard)], sheet => sheet.Errors, (json, sheet) => FactsJson.Write(json, sheet, call.Look.Explain));
    }
}

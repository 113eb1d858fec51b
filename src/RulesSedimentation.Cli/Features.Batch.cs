using RulesSedimentation.Reports;

namespace RulesSedimentation.Cli;

internal static partial class Features
{
    static partial void AddBatchFormats(List<ReportFormat> formats) => formats.AddRange([LineReport.SummaryCsv, LineReport.FindingsCsv, LineReport.JsonLines, WorkbookReport.Format]);
}

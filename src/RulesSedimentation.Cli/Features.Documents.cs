using RulesSedimentation.Reports;

namespace RulesSedimentation.Cli;

internal static partial class Features
{
    static partial void AddDocumentFormats(List<ReportFormat> formats) => formats.AddRange([HtmlReport.Format, MarkdownReport.Format, LetterReport.Format]);
}

using System.CommandLine;
using RulesSedimentation.Reports;

namespace RulesSedimentation.Cli;

/// <summary>The commands, the report formats and the optional parts of a check.</summary>
internal static class Features
{
    public static List<Command> Commands(Terminal terminal) =>
    [
        InitCommand.Create(terminal), CheckCommand.Create(terminal), FactsCommand.Create(terminal), CompareCommand.Create(terminal),
        SizeCommand.Create(terminal), CapacityCommand.Create(terminal), SettleCommand.Create(terminal),
        ReviewCommand.Create(terminal), DiffCommand.Create(terminal), VerifyCommand.Create(terminal),
        new("standards", "Read and write criteria files.")
        {
            StandardsListCommand.Create(terminal), StandardsShowCommand.Create(terminal), StandardsDiffCommand.Create(terminal), StandardsNewCommand.Create(terminal),
            StandardsLintCommand.Create(terminal), StandardsTestCommand.Create(terminal), StandardsSchemaCommand.Create(terminal),
        },
        ServeCommand.Create(terminal),
    ];

    public static List<ReportFormat> Formats() =>
    [
        TextReport.Format, JsonReport.Format, LineReport.SummaryCsv, LineReport.FindingsCsv, LineReport.JsonLines, WorkbookReport.Format,
        HtmlReport.Format, MarkdownReport.Format, LetterReport.Format,
    ];

    public static List<CheckExtra> CheckExtras() => [RemediesExtra.Create(), AuditExtra.Create()];
}

using System.CommandLine;
using RulesSedimentation.Reports;

namespace RulesSedimentation.Cli;

/// <summary>The commands, the report formats and the optional parts of a check.</summary>
internal static partial class Features
{
    public static List<Command> Commands(Terminal terminal)
    {
        List<Command> commands = [CheckCommand.Create(terminal), FactsCommand.Create(terminal), InitCommand.Create(terminal)];
        AddStandardsCommands(commands, terminal);
        AddScienceCommands(commands, terminal);
        AddSizingCommands(commands, terminal);
        AddAuditCommands(commands, terminal);
        AddWebCommands(commands, terminal);
        return commands;
    }

    public static List<ReportFormat> Formats()
    {
        List<ReportFormat> formats = [TextReport.Format, JsonReport.Format];
        AddBatchFormats(formats);
        AddDocumentFormats(formats);
        return formats;
    }

    public static List<CheckExtra> CheckExtras()
    {
        List<CheckExtra> extras = [];
        AddSizingExtras(extras);
        AddAuditExtras(extras);
        return extras;
    }

    static partial void AddStandardsCommands(List<Command> commands, Terminal terminal);

    static partial void AddScienceCommands(List<Command> commands, Terminal terminal);

    static partial void AddSizingCommands(List<Command> commands, Terminal terminal);

    static partial void AddAuditCommands(List<Command> commands, Terminal terminal);

    static partial void AddWebCommands(List<Command> commands, Terminal terminal);

    static partial void AddBatchFormats(List<ReportFormat> formats);

    static partial void AddDocumentFormats(List<ReportFormat> formats);

    static partial void AddSizingExtras(List<CheckExtra> extras);

    static partial void AddAuditExtras(List<CheckExtra> extras);
}

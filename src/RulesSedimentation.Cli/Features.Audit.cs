using System.CommandLine;

namespace RulesSedimentation.Cli;

internal static partial class Features
{
    static partial void AddAuditCommands(List<Command> commands, Terminal terminal) =>
        commands.AddRange([ReviewCommand.Create(terminal), DiffCommand.Create(terminal), VerifyCommand.Create(terminal)]);

    static partial void AddAuditExtras(List<CheckExtra> extras) => extras.Add(AuditExtra.Create());
}

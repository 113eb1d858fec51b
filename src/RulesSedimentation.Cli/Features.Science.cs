using System.CommandLine;

namespace RulesSedimentation.Cli;

internal static partial class Features
{
    static partial void AddScienceCommands(List<Command> commands, Terminal terminal) => commands.Add(SettleCommand.Create(terminal));
}

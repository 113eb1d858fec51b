using System.CommandLine;

namespace RulesSedimentation.Cli;

internal static partial class Features
{
    static partial void AddWebCommands(List<Command> commands, Terminal terminal) => commands.Add(ServeCommand.Create(terminal));
}

using System.CommandLine;

namespace RulesSedimentation.Cli;

internal static partial class Features
{
    static partial void AddSizingCommands(List<Command> commands, Terminal terminal) => commands.AddRange([SizeCommand.Create(terminal), CapacityCommand.Create(terminal)]);

    static partial void AddSizingExtras(List<CheckExtra> extras) => extras.Add(RemediesExtra.Create());
}

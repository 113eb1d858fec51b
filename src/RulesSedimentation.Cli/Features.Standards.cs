using System.CommandLine;

namespace RulesSedimentation.Cli;

internal static partial class Features
{
    static partial void AddStandardsCommands(List<Command> commands, Terminal terminal)
    {
        commands.Add(CompareCommand.Create(terminal));
        commands.Add(new("standards", "Read and write criteria files.")
        {
            StandardsListCommand.Create(terminal), StandardsShowCommand.Create(terminal), StandardsDiffCommand.Create(terminal), StandardsNewCommand.Create(terminal),
            StandardsLintCommand.Create(terminal), StandardsTestCommand.Create(terminal), StandardsSchemaCommand.Create(terminal),
        });
    }
}

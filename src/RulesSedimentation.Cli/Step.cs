using System.CommandLine;
using System.CommandLine.Invocation;

namespace RulesSedimentation.Cli;

/// <summary>What a command does.</summary>
internal sealed class Step(Terminal terminal, Func<Invocation, ExitCode> run) : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => ForOption;

    /// <summary>Whether it answers an option such as <c>--version</c>, which needs no command.</summary>
    public bool ForOption { get; init; }

    public override int Invoke(ParseResult parseResult) => (int)run(new(parseResult, terminal));
}

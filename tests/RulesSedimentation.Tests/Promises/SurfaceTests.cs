using System.CommandLine;
using PublicApiGenerator;
using RulesSedimentation.Checking;
using RulesSedimentation.Cli;

namespace RulesSedimentation.Tests.Promises;

/// <summary>Programs and scripts are written against these. A new snapshot may add lines; it must not lose or change any.</summary>
public class SurfaceTests
{
    [Fact]
    public Task Public_api() => Verify(typeof(Checker).Assembly.GeneratePublicApi(new ApiGeneratorOptions { IncludeAssemblyAttributes = false }));

    [Fact]
    public Task Help() => Verify(string.Concat(
        Features.Commands(new Terminal(Stream.Null, Stream.Null, TextWriter.Null)).SelectMany(command => Paths([], command)).Prepend([])
            .Select(path => Sedcheck.Run([.. path, "--help"]).Output.TrimEnd() + "\n\n")));

    private static IEnumerable<string[]> Paths(string[] parents, Command command) =>
        command.Subcommands.SelectMany(inner => Paths([.. parents, command.Name], inner)).Prepend([.. parents, command.Name]);
}

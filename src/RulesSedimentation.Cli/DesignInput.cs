using RulesSedimentation.Designs;
using RulesSedimentation.Inputs;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Cli;

/// <summary>Reads the designs that a command's file arguments name.</summary>
internal static class DesignInput
{
    public static IEnumerable<ReadResult<Design>> Read(Invocation run, ReadOptions options) => Read(run, run.Files, options);

    public static IEnumerable<ReadResult<Design>> Read(Invocation run, IEnumerable<string> files, ReadOptions options) =>
        files.SelectMany(file => file == "-" ? DesignFile.Read(run.Terminal.Input, "standard input", options) : DesignFile.Read(file, options));
}

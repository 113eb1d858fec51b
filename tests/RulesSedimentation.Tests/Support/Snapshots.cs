using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace RulesSedimentation.Tests;

/// <summary>Snapshots live in a <c>Snapshots</c> folder beside their test.</summary>
internal static partial class Snapshots
{
    [ModuleInitializer]
    public static void Configure()
    {
        DiffEngine.DiffRunner.Disabled = true;
        VerifierSettings.UseUtf8NoBom();
        DerivePathInfo((source, _, type, method) => new(Path.Combine(Path.GetDirectoryName(source), "Snapshots"), type.Name, method.Name));

        // One test pins the hashes of the shipped standards; other snapshots need not change with every one of them.
        VerifierSettings.ScrubLinesWithReplace(line => Hash().Replace(line, "{sha256}"));
    }

    [GeneratedRegex("[0-9a-f]{64}")]
    private static partial Regex Hash();
}

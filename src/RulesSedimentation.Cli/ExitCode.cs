using RulesSedimentation.Checking;

namespace RulesSedimentation.Cli;

/// <summary>The exit codes that scripts rely on.</summary>
internal enum ExitCode
{
    Success = 0,
    Failed = 1,
    BadInput = 2,
    Undecided = 3,
    ToolFault = 4,
}

internal static class ExitCodes
{
    private static readonly ExitCode[] GravestFirst = [ExitCode.ToolFault, ExitCode.BadInput, ExitCode.Failed, ExitCode.Undecided, ExitCode.Success];

    public static ExitCode Of(Verdict verdict) => verdict switch
    {
        Verdict.Compliant => ExitCode.Success,
        Verdict.Noncompliant => ExitCode.Failed,
        _ => ExitCode.Undecided,
    };

    public static ExitCode Graver(ExitCode a, ExitCode b) => Array.IndexOf(GravestFirst, a) <= Array.IndexOf(GravestFirst, b) ? a : b;
}

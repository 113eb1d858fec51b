using System.Text;
using RulesSedimentation.Reports;
using Spectre.Console;

namespace RulesSedimentation.Cli;

/// <summary>A run's standard streams. Tests supply their own.</summary>
internal sealed record Terminal(Stream Input, Stream Output, TextWriter Error)
{
    /// <summary>Whether standard output is a screen.</summary>
    public bool OutputIsScreen { get; init; }

    /// <summary>Whether standard error is a screen.</summary>
    public bool ErrorIsScreen { get; init; }

    public bool ShowsColour => OutputIsScreen && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")) && SupportsAnsi();

    public static Terminal OfProcess()
    {
        if (OperatingSystem.IsWindows() && !(Console.IsOutputRedirected && Console.IsErrorRedirected))
        {
            Console.OutputEncoding = new UTF8Encoding(false);
        }

        StreamWriter error = TextPage.WriterOn(Console.OpenStandardError());
        error.AutoFlush = true;
        return new(Console.OpenStandardInput(), Console.OpenStandardOutput(), TextWriter.Synchronized(error))
        {
            OutputIsScreen = !Console.IsOutputRedirected,
            ErrorIsScreen = !Console.IsErrorRedirected,
        };
    }

    /// <summary>Asking also turns colour on in a Windows console.</summary>
    private static bool SupportsAnsi() => AnsiConsole.Profile.Capabilities.Ansi;
}

using System.Runtime.CompilerServices;

namespace RulesSedimentation.Web.Tests;

/// <summary>A test that needs a browser. Without one it is skipped, except in CI, where it fails.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class BrowserFactAttribute : FactAttribute
{
    public const string NoBrowser = "No browser: put chromium on PATH, or set SEDCHECK_BROWSER to the path of Chromium, Chrome or Edge.";

    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome", "chrome.exe", "msedge.exe"];

    public BrowserFactAttribute([CallerMemberName] string test = "")
    {
        if (Browser is null && Environment.GetEnvironmentVariable("CI")?.ToLowerInvariant() is not ("true" or "1"))
        {
            // The runner's usual output gives a skipped test's name, but not the reason.
            (Skip, DisplayName) = (NoBrowser, $"{test}. {NoBrowser}");
        }
    }

    /// <summary>Where the setting is given, only it counts.</summary>
    public static string Browser { get; } = (Environment.GetEnvironmentVariable("SEDCHECK_BROWSER") is { Length: > 0 } chosen
        ? [chosen]
        : Names.SelectMany(name => (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Select(folder => Path.Combine(folder, name)))).FirstOrDefault(File.Exists);
}

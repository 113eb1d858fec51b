using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices;

namespace RulesSedimentation.Cli;

/// <summary>Stops a long run that nobody is reading, as in <c>check ... | head</c>. The console's stream takes a write to a closed pipe in silence.</summary>
internal static class ClosedPipe
{
    private const int DesignsBetweenLooks = 512;
    private const int StandardOutput = 1;
    private const short Writable = 0x4;
    private const short ErrorOrHangUp = 0x8 | 0x10;

    public static IEnumerable<T> StopsReading<T>(IEnumerable<T> designs, Stream output) =>
        (OperatingSystem.IsLinux() || OperatingSystem.IsMacOS()) && output.GetType().Assembly == typeof(Console).Assembly ? Watched(designs) : designs;

    private static IEnumerable<T> Watched<T>(IEnumerable<T> designs)
    {
        long count = 0;
        foreach (T design in designs)
        {
            yield return ++count % DesignsBetweenLooks == 0 && IsClosed() ? throw new IOException("The program that was reading it has closed the pipe.") : design;
        }
    }

    private static bool IsClosed()
    {
        var entry = new PollEntry(StandardOutput, Writable, 0);
        return Poll(ref entry, 1, 0) > 0 && (entry.Told & ErrorOrHangUp) != 0;
    }

    [DllImport("libc", EntryPoint = "poll")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    [SuppressMessage("Interoperability", "SYSLIB1054", Justification = "Nothing needs marshalling, and the generated form needs unsafe code.")]
    private static extern int Poll(ref PollEntry entry, nuint count, int milliseconds);

    [StructLayout(LayoutKind.Sequential)]
    private record struct PollEntry(int Descriptor, short Asked, short Told);
}

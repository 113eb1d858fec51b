using System.ComponentModel;
using System.Diagnostics;

namespace RulesSedimentation.Benchmarks;

/// <summary>One run of a program, timed from before its start to its exit.</summary>
internal sealed record Run(int Exit, double Seconds, double PeakMegabytes, string Output, string Error)
{
    private const int SampleMilliseconds = 100;

    public static Run Of(string program, params string[] args)
    {
        var clock = Stopwatch.StartNew();
        using Process process = Process.Start(new ProcessStartInfo(program, args) { RedirectStandardOutput = true, RedirectStandardError = true });
        (Task<string> output, Task<string> error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        long peak = 0;
        while (!process.WaitForExit(SampleMilliseconds))
        {
            peak = Math.Max(peak, PeakBytes(process));
        }

        double seconds = clock.Elapsed.TotalSeconds;
        return new(process.ExitCode, seconds, peak / 1e6, output.Result, error.Result);
    }

    /// <summary>The system's high-water mark of resident memory, which can be read only while the process lives.</summary>
    private static long PeakBytes(Process process)
    {
        try
        {
            process.Refresh();
            return Math.Max(process.PeakWorkingSet64, process.WorkingSet64);
        }
        catch (Exception ended) when (ended is InvalidOperationException or Win32Exception)
        {
            return 0;
        }
    }
}

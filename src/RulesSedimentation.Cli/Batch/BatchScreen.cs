using System.Diagnostics;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Cli;

/// <summary>Standard error during a check: notes and errors always, and on a terminal a progress bar and a closing summary.</summary>
internal sealed class BatchScreen(Invocation run) : IDisposable
{
    private const int BarWidth = 30;
    private const int MostErrorsOnScreen = 50;

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(100);

    // A bar would tear a report that goes to the same screen.
    private readonly bool showsBar = run.Terminal.ErrorIsScreen && (run.OutputPath is not null || !run.Terminal.OutputIsScreen);
    private long lastDrawn;
    private int drawn;
    private int designs;
    private int errors;
    private double? fraction;

    /// <summary>Null where nobody would see it.</summary>
    public BatchSummary? Summary { get; } = run.Terminal.ErrorIsScreen ? new() : null;

    public void SetProgress(double part) => fraction = Math.Clamp(part, 0, 1);

    public void Note(string text)
    {
        Erase();
        run.Note(text);
    }

    public void Report(InputError error, bool isInReport)
    {
        if (++errors <= MostErrorsOnScreen || !isInReport || !showsBar)
        {
            Erase();
            run.Report(error);
        }
        else if (errors == MostErrorsOnScreen + 1)
        {
            Note("There are more errors. The report holds them all.");
        }
    }

    public void Tick()
    {
        if (++designs % 64 != 0 || !showsBar || Stopwatch.GetElapsedTime(lastDrawn) < Pause)
        {
            return;
        }

        string bar = fraction is { } part ? FormattableString.Invariant($"[{new string('#', (int)(part * BarWidth)).PadRight(BarWidth, '-')}] {part * 100,3:0} %  ") : "";
        string line = FormattableString.Invariant($"{bar}{designs:N0} designs");
        run.Terminal.Error.Write("\r" + line.PadRight(drawn));
        (drawn, lastDrawn) = (Math.Max(drawn, line.Length), Stopwatch.GetTimestamp());
    }

    /// <summary>Called once the output is complete.</summary>
    public void Conclude()
    {
        Erase();
        if (designs > 1)
        {
            Summary?.Write(run.Terminal.Error, designs, run.Terminal.ShowsColour);
        }
    }

    public void Dispose() => Erase();

    private void Erase()
    {
        if (drawn > 0)
        {
            run.Terminal.Error.Write($"\r{new string(' ', drawn)}\r");
            drawn = 0;
        }
    }
}

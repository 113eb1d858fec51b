using System.Text.Json;
using RulesSedimentation.Checking;
using RulesSedimentation.Designs;
using RulesSedimentation.Reports;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Cli;

/// <summary>Writes an answer for each design as it arrives, reports the input that gave none, and keeps the exit code.</summary>
internal sealed class Answered(Invocation run)
{
    private readonly List<InputError> errors = [];
    private ExitCode exit = ExitCode.Success;
    private int count;

    public ExitCode Exit => count == 0 ? ExitCode.BadInput : exit;

    public IEnumerable<Design> Readable(IEnumerable<ReadResult<Design>> designs)
    {
        foreach (ReadResult<Design> read in designs)
        {
            Refuse(read.Errors);
            if (read.Succeeded)
            {
                yield return read.Value;
            }
        }
    }

    /// <summary>Counts an answer, unless it has errors.</summary>
    public bool Accept(IReadOnlyList<InputError> faults, Verdict verdict)
    {
        Refuse(faults);
        if (faults.Count == 0)
        {
            (exit, count) = (ExitCodes.Graver(exit, ExitCodes.Of(verdict)), count + 1);
        }

        return faults.Count == 0;
    }

    public ExitCode WriteResults<T>(IEnumerable<T> results, Action<Utf8JsonWriter, T> write) => Write(stream =>
    {
        using Utf8JsonWriter json = JsonOutput.Open(stream);
        json.BeginResults();
        foreach (T result in results)
        {
            write(json, result);
            json.Flush();
        }

        json.EndResults(errors, stream);
        return count > 0;
    });

    public ExitCode WritePages<T>(IEnumerable<T> results, Action<TextPage, T> write) => Write(stream =>
    {
        using StreamWriter writer = TextPage.WriterOn(stream);
        var page = new TextPage(writer, run.ReportOptions.Colour);
        foreach (T result in results)
        {
            if (count > 1)
            {
                page.Blank();
                page.Rule();
            }

            write(page, result);
        }

        if (errors.Count > 0 && count > 0)
        {
            page.Heading("NOT WORKED OUT: some input could not be read, and is not in this report.");
        }

        return count > 0;
    });

    /// <param name="write">Writes the output, and tells whether it is worth replacing a file with.</param>
    public ExitCode Write(Func<Stream, bool> write)
    {
        using Output output = run.OpenOutput();
        if (write(output.Stream) || !File.Exists(run.OutputPath))
        {
            output.Commit();
        }

        return Exit;
    }

    private void Refuse(IReadOnlyList<InputError> faults)
    {
        foreach (InputError error in faults)
        {
            run.Report(error);
            errors.Add(error);
            exit = ExitCode.BadInput;
        }
    }
}

using System.Buffers;
using System.Runtime.InteropServices;
using RulesSedimentation.Checking;
using RulesSedimentation.Designs;
using RulesSedimentation.Inputs;
using RulesSedimentation.Reports;
using RulesSedimentation.Sources;
using RulesSedimentation.Web.Requests;

namespace RulesSedimentation.Web.Workbench;

/// <summary>Checks every row of a file, and sends a line of JSON for each. The last line says that none is missing.</summary>
internal sealed class WorkbookView(Call call, Stream answer)
{
    /// <summary>Rows times standards. The browser holds them all.</summary>
    private const int MostResults = 200_000;
    private const int MostNotes = 50;
    private const int MostNamed = 3;
    private const int RowsPerReport = 2000;

    private readonly ArrayBufferWriter<byte> lines = new();
    private readonly Inspection inspection = new(call);
    private readonly string name = call.Query.Text("name") ?? "workbook";
    private readonly SheetOptions sheet = SheetChoices.Of(call);
    private int rows;
    private int checkedRows;
    private int notes;

    public static void Write(Call call, Stream answer) => new WorkbookView(call, answer).Write();

    private static object Refused(int number, Location at, IReadOnlyList<InputError> errors, Design? design, string? standard) => new
    {
        Number = number,
        Line = at.Line > 0 ? at.Line : (int?)null,
        at.Sheet,
        Id = design?.Id ?? errors[0].Design,
        Standard = standard,
        Verdict = "unchecked",
        Tone = "unchecked",
        Label = "NOT CHECKED",
        Rank = -1,
        Errors = errors.Select(View.Of),
        Design = design is null ? null : View.Of(DesignDocument.Of(design)),
    };

    private static string Outstanding(CheckResult result)
    {
        Status gravest = result.Counts.Fail > 0 ? Status.Fail
            : result.Verdict == Verdict.NeedsReview && result.Counts.Review > 0 ? Status.Review
            : result.Counts.Unknown > 0 ? Status.Unknown
            : Status.Warn;
        string[] titles = [.. result.Submission.Findings.Where(finding => finding.Status == gravest)
            .OrderBy(finding => finding.Level).ThenBy(finding => finding.Source?.Order).Select(finding => finding.Title).Distinct()];
        return titles.Length == 0 ? "" : $"{Names.Of(gravest)}: {string.Join("; ", titles.Take(MostNamed))}{(titles.Length > MostNamed ? "; and more" : "")}";
    }

    /// <summary>The status has gone out with the first line, so a refusal is a line too.</summary>
    private void Write()
    {
        try
        {
            WriteRows();
        }
        catch (ProblemException problem)
        {
            Send(new { Refused = problem.Message });
        }

        Flush();
    }

    private void WriteRows()
    {
        // Counting first costs a second reading, and buys a true progress bar without holding the designs.
        int total = DesignSource.Split(Content(), name, call.ReadOptions, sheet).Take((MostResults / call.Checkers.Length) + 1).Count(_ => Counted());
        if (total * call.Checkers.Length > MostResults)
        {
            throw ProblemException.TooMany(MostResults, "results, which is rows times standards");
        }

        Send(new { Total = total });
        rows = 0;
        foreach (ReadResult<Design>[] chunk in DesignSource.Read(Content(), name, call.ReadOptions, sheet with { Notify = Note }).Chunk(Checker.DesignsPerSession))
        {
            Check(chunk);
            Flush();
        }

        Send(new { Done = new { Checked = checkedRows } });
    }

    private void Check(ReadResult<Design>[] chunk)
    {
        Design[] designs = [.. chunk.Select(read => read.Value).OfType<Design>()];
        CheckResult[][] byStandard = Array.ConvertAll(call.Checkers, checker => checker.CheckTogether(designs));
        int next = 0;
        foreach (ReadResult<Design> read in chunk)
        {
            rows++;
            CheckResult[] results = read.Succeeded ? Array.ConvertAll(byStandard, all => all[next]) : [];
            next += read.Succeeded ? 1 : 0;
            checkedRows += Array.Exists(results, result => result.Errors.Count == 0) ? 1 : 0;
            foreach (object row in read.Succeeded ? results.Select(Row) : [Refused(rows, read.Errors[0].Location, read.Errors, null, null)])
            {
                Send(new { Row = row });
            }
        }
    }

    private object Row(CheckResult result, int standard)
    {
        (Design design, Summary summary) = (result.Design, new(result, rows));
        return result.Errors.Count > 0 ? Refused(rows, design.Location, result.Errors, design, summary.Standard) : new
        {
            summary.Number,
            design.Location.Line,
            design.Location.Sheet,
            design.Id,
            design.Name,
            summary.Standard,
            Caveat = summary.Qualifier,
            Verdict = Names.Of(inspection.Finish(result, call.Checkers[standard]).Verdict),
            summary.Tone,
            Label = summary.Verdict,
            Rank = (int)result.Verdict,
            Counts = ReviewView.Tally(result.Counts),
            Outstanding = Outstanding(result),
            Design = View.Of(DesignDocument.Of(design)),
        };
    }

    private MemoryStream Content() => MemoryMarshal.TryGetArray(call.File, out ArraySegment<byte> bytes) ? new(bytes.Array!, bytes.Offset, bytes.Count, writable: false) : new(call.File.ToArray());

    private bool Counted()
    {
        if (++rows % RowsPerReport == 0)
        {
            Send(new { Read = rows });
            Flush();
        }

        return true;
    }

    private void Note(string text)
    {
        if (++notes <= MostNotes)
        {
            Send(new { Note = notes < MostNotes ? text : "Further notes are not listed." });
        }
    }

    private void Send(object message)
    {
        lines.Write(View.ToUtf8(message));
        lines.Write("\n"u8);
    }

    private void Flush()
    {
        call.Stop.ThrowIfCancellationRequested();
        answer.Write(lines.WrittenSpan);
        lines.ResetWrittenCount();
    }
}

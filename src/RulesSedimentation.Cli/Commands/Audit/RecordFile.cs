using System.Diagnostics.CodeAnalysis;
using RulesSedimentation.Auditing;
using RulesSedimentation.Checking;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Cli;

/// <summary>A check's record, held in memory until the run has ended, so that a run which stops leaves nothing behind.</summary>
[SuppressMessage("Design", "CA1001", Justification = "It holds nothing but memory.")]
internal sealed class RecordFile
{
    private readonly Invocation run;
    private readonly string path;
    private readonly MemoryStream draft = new();
    private readonly RecordWriter writer;
    private readonly HashSet<string> inputs;
    private readonly List<InputError> notChecked = [];

    public RecordFile(Invocation run, string path, DateOnly day)
    {
        (this.run, this.path, writer) = (run, path, new(draft, day));
        inputs = [.. run.Texts(Options.FilesName), .. run.Texts("--standard"), run.Text("--variances") ?? ""];
        if (path == "-")
        {
            throw BadInputException.Option("--record", "Standard output is taken by the report.", "Name a file for the record.");
        }

        AuditRun.RefuseToOverwrite(path, inputs);
        if (run.OutputPath is { Length: > 0 } report && Path.GetFullPath(report).Equals(Path.GetFullPath(path), StringComparison.OrdinalIgnoreCase))
        {
            throw BadInputException.Option(path, "The report and the record would be one file.", "Give --output and --record different names.");
        }
    }

    public void Add(InputError error)
    {
        inputs.Add(error.File);
        notChecked.Add(error);
    }

    public void Add(CheckResult result)
    {
        // Files that were found in a folder, or named by another file, are inputs too.
        inputs.Add(result.Design.Location.File);
        inputs.UnionWith(result.Design.Entries().SelectMany(given => given.Entry.Rows).Select(row => row.Location.File));
        inputs.UnionWith(result.Standard.Resolved.ChildrenOf("parts").Select(part => part["source"]!.Location.File));
        writer.Add(result);
        RefuseIfTooLarge();
    }

    public void Finish(Variances? variances)
    {
        if (writer.Count == 0)
        {
            run.Note("No record was written, since no design was checked.");
            return;
        }

        string sha256 = writer.Finish(variances, notChecked);
        RefuseIfTooLarge();
        using Output output = Output.ToFile(path, inputs);
        draft.WriteTo(output.Stream);
        output.Commit();
        run.Note($"Recorded in {path}, SHA-256 {sha256}");
    }

    private void RefuseIfTooLarge()
    {
        if (draft.Length > (long)AuditRecord.MostMegabytes * TextFile.Megabyte)
        {
            string problem = FormattableString.Invariant($"After {writer.Count} results the record is larger than the {AuditRecord.MostMegabytes} MB that verify reads.");
            throw BadInputException.Option("--record", problem, "Record the designs in smaller batches.");
        }
    }
}

using RulesSedimentation.Checking;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Reports;

/// <summary>A report whose overview comes first but is known last. A batch's pages wait in a temporary file, so memory stays bounded.</summary>
internal abstract class DocumentWriter(Stream stream, Overview overview) : ReportWriter
{
    private CheckResult? first;
    private StreamWriter? spool;

    public sealed override void Add(CheckResult result)
    {
        if (!overview.Add(result))
        {
            return;
        }

        if (overview.Count == 1)
        {
            first = result;
            return;
        }

        spool ??= TextPage.WriterOn(OpenSpool());
        WriteResult(spool, result, overview.Count, inBatch: true);
    }

    public sealed override void Add(InputError error) => overview.Add(error);

    public sealed override void Finish()
    {
        using StreamWriter writer = TextPage.WriterOn(stream);
        WriteFront(writer, overview);
        if (first is not null)
        {
            WriteResult(writer, first, 1, overview.IsBatch);
        }

        if (spool is not null)
        {
            writer.Flush();
            spool.Flush();
            spool.BaseStream.Position = 0;
            spool.BaseStream.CopyTo(stream);
        }

        WriteEnd(writer);
    }

    public sealed override void Dispose()
    {
        spool?.BaseStream.Dispose();
        base.Dispose();
    }

    protected abstract void WriteFront(TextWriter writer, Overview overview);

    protected abstract void WriteResult(TextWriter writer, CheckResult result, int number, bool inBatch);

    protected virtual void WriteEnd(TextWriter writer)
    {
    }

    /// <summary>Windows deletes the file on close even if the process is killed. Elsewhere that takes removing its name at once.</summary>
    private static FileStream OpenSpool()
    {
        string path = Path.GetTempFileName();
        var file = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None, 1 << 16, OperatingSystem.IsWindows() ? FileOptions.DeleteOnClose : FileOptions.None);
        if (!OperatingSystem.IsWindows())
        {
            File.Delete(path);
        }

        return file;
    }
}

using System.IO.Compression;
using SpreadCheetah;

namespace RulesSedimentation.Reports;

/// <summary>Writes a whole XLSX file, the same bytes each time.</summary>
internal static class WorkbookFile
{
    private static readonly DateTimeOffset NoTime = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);

    public static void Write(Stream stream, Func<Spreadsheet, Task> fill) => WriteAsync(stream, fill).GetAwaiter().GetResult();

    private static async Task WriteAsync(Stream stream, Func<Spreadsheet, Task> fill)
    {
        using FileStream scratch = RowSpool.ScratchFile();
        await using (Spreadsheet book = await Spreadsheet.CreateNewAsync(scratch, new() { DocumentProperties = null, WriteCellReferenceAttributes = true }))
        {
            await fill(book);
            await book.FinishAsync();
        }

        // Each part is stamped with the time of writing.
        using (var zip = new ZipArchive(scratch, ZipArchiveMode.Update, leaveOpen: true))
        {
            foreach (ZipArchiveEntry part in zip.Entries)
            {
                part.LastWriteTime = NoTime;
            }
        }

        scratch.Position = 0;
        scratch.CopyTo(stream);
    }
}

using System.Text;

namespace RulesSedimentation.Reports;

/// <summary>Rows that wait on disk for their turn, since a workbook is written one sheet after another.</summary>
internal sealed class RowSpool : IDisposable
{
    private readonly BinaryWriter writer = new(ScratchFile());

    public int Count { get; private set; }

    /// <summary>A file that only its owner can read, and that is gone when the process ends, however it ends.</summary>
    public static FileStream ScratchFile()
    {
        string path = Path.GetTempFileName();
        var file = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None, 1 << 16, OperatingSystem.IsWindows() ? FileOptions.DeleteOnClose : FileOptions.None);
        if (!OperatingSystem.IsWindows())
        {
            File.Delete(path);
        }

        return file;
    }

    public void Add(SheetValue[] row)
    {
        Count++;
        foreach (SheetValue cell in row)
        {
            writer.Write(cell.IsNumber);
            if (cell.IsNumber)
            {
                writer.Write(cell.Number);
            }
            else
            {
                writer.Write(cell.Text ?? "");
            }
        }
    }

    public IEnumerable<SheetValue[]> Read(int width)
    {
        writer.Seek(0, SeekOrigin.Begin);
        using var reader = new BinaryReader(writer.BaseStream, Encoding.UTF8, leaveOpen: true);
        var row = new SheetValue[width];
        for (int i = 0; i < Count; i++)
        {
            for (int column = 0; column < width; column++)
            {
                row[column] = reader.ReadBoolean() ? new(null, reader.ReadDouble()) : new(reader.ReadString());
            }

            yield return row;
        }
    }

    public void Dispose() => writer.Dispose();
}

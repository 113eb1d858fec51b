using RulesSedimentation.Designs;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Inputs;

/// <summary>Reads designs from a file of any format, one at a time. The content tells the format; the name's ending only settles doubt.</summary>
internal static class DesignSource
{
    public static readonly string[] Extensions = [".json", ".jsonl", ".ndjson", ".csv", ".tsv", ".xlsx", ".xlsm", ".xls"];

    private const int HeadBytes = 512;

    /// <summary>Each design or its faults, in order; never nothing. The stream is read as the results are, and is left open.</summary>
    public static IEnumerable<ReadResult<Design>> Read(Stream stream, string name, ReadOptions options, SheetOptions sheet) =>
        RepeatedIds.Build(Split(stream, name, options, sheet), sheet.Notify);

    public static IEnumerable<PendingDesign> Split(Stream stream, string name, ReadOptions options, SheetOptions sheet) =>
        InputException.Catch(ByFormat(stream, name, options, sheet), name, PendingDesign.Refused);

    public static IEnumerable<PendingDesign> Split(string path, ReadOptions options, SheetOptions sheet) =>
        InputException.Catch(OfFile(path, options, sheet), path, PendingDesign.Refused);

    public static InputException Empty(string name) =>
        new(new Location(name).Error("empty-file", null, "The file is empty.", "Check that it is the right file, and that it was saved."));

    private static IEnumerable<PendingDesign> OfFile(string path, ReadOptions options, SheetOptions sheet)
    {
        using FileStream stream = Open(path);
        foreach (PendingDesign design in ByFormat(stream, path, options with { Folder = Path.GetDirectoryName(path) }, sheet))
        {
            yield return design;
        }
    }

    private static FileStream Open(string path)
    {
        try
        {
            return TextFile.Open(path);
        }
        catch (Exception fault) when (TextFile.IsFileFault(fault))
        {
            throw new InputException(TextFile.Unreadable(path, fault));
        }
    }

    private static IEnumerable<PendingDesign> ByFormat(Stream stream, string name, ReadOptions options, SheetOptions sheet)
    {
        byte[] head = new byte[HeadBytes];
        Array.Resize(ref head, stream.ReadAtLeast(head, HeadBytes, throwOnEndOfStream: false));
        IEnumerable<PendingDesign> designs = head is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..]
            ? Workbook.Split(stream, head, name, options, sheet)
            : OfText(new TextSource(stream, head, name, sheet), options, sheet);
        foreach (PendingDesign design in designs)
        {
            yield return design;
        }
    }

    private static IEnumerable<PendingDesign> OfText(TextSource text, ReadOptions options, SheetOptions sheet)
    {
        string extension = Path.GetExtension(text.Name).ToLowerInvariant();
        ReadOnlySpan<char> start = text.Ahead().TrimStart('\uFEFF').TrimStart();
        start = start.StartsWith("```") ? start[(start.IndexOf('\n') + 1)..].TrimStart() : start;
        if (start.IsEmpty)
        {
            throw Empty(text.Name);
        }

        if (start[0] == '{' || extension is ".json" or ".jsonl" or ".ndjson" || (start[0] is '[' or '/' && extension is not (".csv" or ".tsv")))
        {
            return JsonSplitter.Split(text, JsonSplitter.IsLines(start, extension), options);
        }

        string? other = start.StartsWith("%PDF") ? "a PDF" : start[0] == '<' ? "a web page or XML, whatever its name says" : start[..Math.Min(start.Length, HeadBytes)].Count('\0') > HeadBytes / 64 ? "not text" : null;
        return other is null
            ? DelimitedFile.Split(text, options, sheet)
            : throw new InputException(new Location(text.Name).Error("unknown-format", null, $"The file is {other}.", "Save the designs as XLSX, CSV or JSON."));
    }
}

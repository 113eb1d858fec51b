namespace RulesSedimentation.Sources;

/// <summary>Reads a whole text file of bounded size, turning the ways that can go wrong into errors.</summary>
internal static class TextFile
{
    public const int Megabyte = 1024 * 1024;

    public static ReadResult<string> Read(string path, int maxMegabytes)
    {
        try
        {
            using FileStream stream = Open(path);
            return Read(stream, path, maxMegabytes);
        }
        catch (Exception fault) when (IsFileFault(fault))
        {
            return new(Unreadable(path, fault));
        }
    }

    public static ReadResult<string> Read(Stream stream, string name, int maxMegabytes)
    {
        using var whole = new MemoryStream();
        byte[] buffer = new byte[16384];
        for (int read; (read = stream.Read(buffer)) > 0;)
        {
            whole.Write(buffer, 0, read);
            if (whole.Length > (long)maxMegabytes * Megabyte)
            {
                string problem = FormattableString.Invariant($"The file is larger than {maxMegabytes} MB.");
                return new(new Location(name).Error("too-large", null, problem, "Check that it is the right file, or split it."));
            }
        }

        return new(TextDecoder.Decode(whole.GetBuffer().AsSpan(0, (int)whole.Length)));
    }

    /// <summary>Shares the file for writing, because Excel keeps a file open while it shows it.</summary>
    public static FileStream Open(string path) => new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

    public static bool IsFileFault(Exception fault) => fault is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException;

    public static InputError Unreadable(string path, Exception fault) => fault switch
    {
        FileNotFoundException or DirectoryNotFoundException or ArgumentException =>
            new Location(path).Error("file-not-found", null, "There is no such file.", "Check the name and the folder."),
        _ when Directory.Exists(path) => new Location(path).Error("file-unreadable", null, "This is a folder.", "Name a file in it."),
        _ => new Location(path).Error("file-unreadable", null, "The file cannot be read.", "Check that you may read it, and close any program that has locked it."),
    };
}

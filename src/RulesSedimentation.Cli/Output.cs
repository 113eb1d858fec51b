using System.Runtime.InteropServices;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Cli;

/// <summary>Where a result goes. A file is written beside its place and moved there only when it is complete.</summary>
internal sealed class Output : IDisposable
{
    private const int BufferBytes = 1 << 16;

    private readonly string? path;
    private readonly string? draft;
    private readonly PosixSignalRegistration[] onInterrupt = [];

    private Output(Stream stream) => Stream = new BufferedStream(stream, BufferBytes);

    private Output(string path)
    {
        this.path = path;

        // A device such as /dev/null must be written to, never replaced.
        draft = path.StartsWith("/dev/", StringComparison.Ordinal) || path.StartsWith(@"\\.\", StringComparison.Ordinal) ? null : $"{path}.{Path.GetRandomFileName()}.partial";
        Stream = new FileStream(draft ?? path, draft is null ? FileMode.Open : FileMode.CreateNew, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete, BufferBytes);
        onInterrupt = [.. new[] { PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP }.Select(signal => PosixSignalRegistration.Create(signal, _ => Discard()))];
    }

    public Stream Stream { get; }

    public static Output ToStream(Stream stream) => new(stream);

    /// <param name="path">The file to write.</param>
    /// <param name="inputs">The files being read, which it must not be one of.</param>
    public static Output ToFile(string path, IEnumerable<string> inputs)
    {
        try
        {
            string target = RealPath(path);
            return Directory.Exists(target) ? throw BadInputException.Option(path, "This is a folder.", "Name a file to write.")
                : inputs.Any(input => File.Exists(input) && IsSameFile(input, target)) ? throw WouldReplaceInput(path)
                : new(target);
        }
        catch (Exception fault) when (TextFile.IsFileFault(fault))
        {
            throw Unwritable(path, fault);
        }
    }

    public static bool IsSameFile(string one, string other) => RealPath(one).Equals(RealPath(other), OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);

    public static BadInputException WouldReplaceInput(string path) => BadInputException.Option(path, "This file is also an input, and would be lost.", "Write to another file.");

    public static void RefuseScreen(Invocation run, string format)
    {
        if (format == "xlsx" && run.OutputPath is null && run.Terminal.OutputIsScreen)
        {
            throw BadInputException.Option("--format", "A workbook cannot be shown on a terminal.", "Add --output FILE.xlsx.");
        }
    }

    /// <summary>Declares the output complete. Without this, a file that was there stays as it was.</summary>
    public void Commit()
    {
        Stream.Flush();
        if (draft is null)
        {
            return;
        }

        Stream.Dispose();
        try
        {
            File.Move(draft, path!, overwrite: true);
        }
        catch (Exception fault) when (TextFile.IsFileFault(fault))
        {
            throw Unwritable(path!, fault);
        }
    }

    public void Dispose()
    {
        Array.ForEach(onInterrupt, registration => registration.Dispose());
        Discard();
        try
        {
            if (path is null)
            {
                Stream.Flush();
            }
            else
            {
                Stream.Dispose();
            }
        }
        catch (IOException)
        {
            // The disk is full or the pipe has closed. Commit has reported that, or an earlier fault is on its way.
        }
    }

    private static string RealPath(string path) => Path.GetFullPath(path) is var full && !full.StartsWith("/dev/", StringComparison.Ordinal) && File.Exists(full)
        ? File.ResolveLinkTarget(full, returnFinalTarget: true)?.FullName ?? full
        : full;

    private static BadInputException Unwritable(string path, Exception fault) => new(fault is DirectoryNotFoundException
        ? new Location(path).Error("file-unwritable", null, "Its folder does not exist.", "Create the folder, or write elsewhere.")
        : new Location(path).Error("file-unwritable", null, "The file cannot be written.", "Close it if it is open in Excel or another program, and check that you may write there."));

    private void Discard()
    {
        if (draft is not null)
        {
            File.Delete(draft);
        }
    }
}

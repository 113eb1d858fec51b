using RulesSedimentation.Designs;
using RulesSedimentation.Inputs;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Cli;

/// <summary>The files behind a command's arguments. One that was named must hold designs; one that was only found may be something else.</summary>
internal sealed class InputFiles
{
    private const int MostFiles = 200_000;
    private const int MostNamed = 20;

    private readonly Invocation run;
    private readonly List<InputFile> files = [];

    public InputFiles(Invocation run, string[] arguments)
    {
        this.run = run;
        foreach (string argument in arguments.Where(argument => arguments.Length == 1 || !FileSearch.IsLockFile(argument)))
        {
            if (Directory.Exists(argument) || FileSearch.IsPattern(argument))
            {
                Search(argument);
            }
            else
            {
                files.Add(new(argument, false, null));
            }
        }
    }

    public IEnumerable<PendingDesign> Split(ReadOptions options, SheetOptions sheet)
    {
        List<string> passedOver = [];
        bool any = false;
        for (int index = 0; index < files.Count; index++)
        {
            (string path, bool wasFound, InputError? error) = files[index];
            SheetOptions tracked = sheet.Progress is { } progress ? sheet with { Progress = part => progress((index + part) / files.Count) } : sheet;
            IEnumerable<PendingDesign> designs = error is not null ? [PendingDesign.Refused(error)]
                : path == "-" ? DesignSource.Split(run.Terminal.Input, "standard input", options, tracked)
                : DesignSource.Split(path, options, tracked);
            List<PendingDesign>? foreign = wasFound ? [] : null;
            foreach (PendingDesign design in designs)
            {
                // A file is something else only if none of its first items is a design.
                if (foreign is not null && design.IsForeign)
                {
                    foreign.Add(design);
                    if (foreign.Count > MostNamed)
                    {
                        break;
                    }

                    continue;
                }

                for (int held = 0; held < foreign?.Count; held++)
                {
                    yield return foreign[held];
                }

                (foreign, any) = (null, true);
                yield return design;
            }

            passedOver.AddRange(foreign is null ? [] : [path]);
        }

        if (passedOver.Count > 0)
        {
            string more = passedOver.Count > MostNamed ? FormattableString.Invariant($" and {passedOver.Count - MostNamed} more") : "";
            sheet.Notify?.Invoke($"Passed over, as no designs were found in them: {string.Join(", ", passedOver.Take(MostNamed))}{more}. Name one on its own to see why.");
        }

        if (!any)
        {
            yield return PendingDesign.Refused(new Location("sedcheck").Error("nothing-to-check", null, "None of the files holds a design.", "Check the folder or the wildcard."));
        }
    }

    private void Search(string argument)
    {
        var at = new Location(argument);
        try
        {
            string[] found = [.. (Directory.Exists(argument) ? FileSearch.Under(argument) : FileSearch.Matching(argument)).Take(MostFiles + 1)];
            if (found.Length is 0 or > MostFiles)
            {
                files.Add(new(argument, false, found.Length == 0
                    ? at.Error("file-not-found", null, "No file of designs is found there.", $"Check the name. A folder is searched for {string.Join(", ", DesignSource.Extensions)}.")
                    : at.Error("too-many", null, FormattableString.Invariant($"There are more than {MostFiles:N0} files."), "Name a smaller folder.")));
                return;
            }

            files.AddRange(found.Where(path => !IsEarlierReport(path)).Select(path => new InputFile(path, true, null)));
        }
        catch (Exception fault) when (TextFile.IsFileFault(fault))
        {
            files.Add(new(argument, false, at.Error("file-unreadable", null, $"A folder cannot be listed. {fault.Message}", "Check that you may read it, or name the files.")));
        }
    }

    /// <summary>The output may be in a folder that is searched. It may replace a report there, but never designs.</summary>
    private bool IsEarlierReport(string path)
    {
        if (run.OutputPath is not { } output || !Output.IsSameFile(path, output))
        {
            return false;
        }

        IEnumerable<PendingDesign> content = DesignSource.Split(path, ReadOptions.Default, DesignInput.SheetOptionsOf(run, []) with { Notify = null, Worksheets = [] });
        return new FileInfo(path).Length == 0 || content.Take(MostNamed).All(design => design.IsForeign) ? true : throw Output.WouldReplaceInput(output);
    }

    private sealed record InputFile(string Path, bool WasFound, InputError? Error);
}

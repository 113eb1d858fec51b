using System.CommandLine;
using System.Text;
using RulesSedimentation.Auditing;
using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Inputs;
using RulesSedimentation.Reports;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Cli;

/// <summary><c>sedcheck diff</c>: what a resubmission changed.</summary>
internal static class DiffCommand
{
    private static readonly string[] CheckOptions = ["--standard", "--criteria", "--set", "--override"];

    public static Command Create(Terminal terminal)
    {
        var command = new Command("diff", "What a resubmission changed: inputs, findings and the standard. Exit 0 if nothing did, else 1.")
        {
            new Argument<string>("OLD") { Description = "A design file, a sheet or a record." },
            new Argument<string>("NEW") { Description = "A design file, a sheet or a record." },
            Options.Standard("Default: the record's if one side is a record, else textbook."), Options.Criteria(), Options.AsOf(), Options.Strict(), Options.Set(), Options.Override(),
            AuditRun.VariancesOption(), AuditRun.DateOption(), Options.Format("text", "json"), Options.Output(),
        };
        Array.ForEach(DesignInput.Options(), command.Add);
        command.Action = new Step(terminal, Run);
        return command;
    }

    private static ExitCode Run(Invocation run)
    {
        Task.Run(Checker.Prepare);
        bool asJson = run.WantsJson();
        string[] paths = [run.Text("OLD")!, run.Text("NEW")!];
        AuditRun.RefuseToOverwrite(run.OutputPath, paths);
        Side[] sides = Array.ConvertAll(paths, path => Read(run, path));
        List<string> notes = [.. sides.Where(side => side.Record?.NotChecked > 0).Select(side => $"Some input was not checked when {Path.GetFileName(side.Path)} was recorded, so designs may be missing from it.")];
        Func<Side, ResultState[]> check = Array.TrueForAll(sides, side => side.Record is not null)
            ? RefuseCheckOptions(run)
            : Checking(run, sides.Select(side => side.Record).FirstOrDefault(record => record is not null), notes);
        ResultState[][] results = Array.ConvertAll(sides, side => side.Record is { } record ? [.. record.Results] : check(side));
        List<InputError> errors = [.. sides.SelectMany(side => side.Errors)];
        errors.ForEach(run.Report);
        if (Array.Exists(results, side => side.Length == 0))
        {
            return ExitCode.BadInput;
        }

        // A design that could not be read was not withdrawn, and its neighbour is not its revision.
        bool whole = errors.Count == 0 && !Array.Exists(sides, side => side.Record?.NotChecked > 0);
        HashSet<string?>[] unread = Array.ConvertAll(sides, side => side.Errors.Select(error => error.Design).ToHashSet());
        Revision[] revisions = Array.FindAll(Revision.Between(results[0], results[1], whole), revision =>
            !(revision.Old is null && unread[0].Contains(revision.Latest.Design.Id)) && !(revision.New is null && unread[1].Contains(revision.Latest.Design.Id)));
        if (asJson)
        {
            run.WriteJson(json => RevisionReport.Write(json, revisions, notes, errors));
        }
        else
        {
            run.WriteText(page => RevisionReport.Write(page, revisions, notes, errors));
        }

        return errors.Count > 0 ? ExitCode.BadInput : Array.TrueForAll(revisions, revision => revision.IsSame) ? ExitCode.Success : ExitCode.Failed;
    }

    private static Side Read(Invocation run, string path)
    {
        // What is too large for a record, or is a folder, may still be designs; the design reader has the last word.
        string? text = AuditRun.ReadText(run, path).Value;
        if (text is null || !RecordReader.LooksLikeRecord(text))
        {
            return new(path, null, AuditRun.IsPipe(path) ? text : null);
        }

        AuditRecord record = AuditRun.ParseRecord(text, path);
        return record.Edits.Count == 0
            ? new(path, record, null)
            : throw new BadInputException(new Location(AuditRun.NameOf(path)).Error("edited-record", null, $"The record was changed after it was written. {record.Edits[0]}", "sedcheck verify lists the changes."));
    }

    private static Func<Side, ResultState[]> RefuseCheckOptions(Invocation run)
    {
        string? given = Array.Find(CheckOptions, option => run.Texts(option).Length > 0)
            ?? Array.Find(["--variances", "--date", "--as-of"], option => run.Text(option) is not null)
            ?? (run.IsStrict ? "--strict" : null);
        return given is null ? _ => [] : throw BadInputException.Option(given, "Two records are compared as they were written, so this would do nothing.", "Leave it out.");
    }

    /// <summary>A design is checked as the record on the other side was, except where an option says otherwise.</summary>
    private static Func<Side, ResultState[]> Checking(Invocation run, AuditRecord? record, List<string> notes)
    {
        bool inherits = record is not null && run.Texts("--standard").Length == 0;
        Standard[] standards = inherits ? [.. record!.Results.Select(result => result.Standard).Distinct()] : run.Standards();
        bool strict = run.IsStrict || record?.Results[0].IsStrict == true;
        DateOnly day = AuditRun.Day(run);
        Variances? variances = AuditRun.ReadVariances(run) ?? record?.Variances;
        if (inherits)
        {
            notes.Add("The design file was checked under the criteria in the record. Name a --standard to see whether that has changed since.");
        }

        if (variances is not null)
        {
            notes.Add($"Variances and reviews{(variances == record?.Variances ? ", taken from the record," : "")} were judged on {Dates.Text(day)}.");
        }

        ReadOptions options = run.ReadOptions(standards);
        SheetOptions sheet = DesignInput.SheetOptionsOf(run, standards);
        return side =>
        {
            IEnumerable<ReadResult<Design>> designs = side.Piped is null
                ? RepeatedIds.Build(new InputFiles(run, [side.Path]).Split(options, sheet), sheet.Notify).Select(new LabFileGuard(run.OutputPath).Admit)
                : DesignSource.Read(new MemoryStream(Encoding.UTF8.GetBytes(side.Piped)), AuditRun.NameOf(side.Path), options, sheet);
            return [.. AuditRun.Check(designs, standards, strict, side.Errors, variances, day).Select(ResultState.Of)];
        };
    }

    /// <param name="Path">As it was named.</param>
    /// <param name="Record">The record, if it is one.</param>
    /// <param name="Piped">The text of designs that cannot be read a second time.</param>
    private sealed record Side(string Path, AuditRecord? Record, string? Piped)
    {
        /// <summary>What could not be read or checked.</summary>
        public List<InputError> Errors { get; } = [];
    }
}

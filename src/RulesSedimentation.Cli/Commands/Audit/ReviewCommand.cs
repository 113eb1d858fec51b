using System.CommandLine;
using RulesSedimentation.Auditing;
using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Cli;

/// <summary><c>sedcheck review</c>: a variances file for the reviewer to fill in.</summary>
internal static class ReviewCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("review", "Write a variances file to fill in: an entry for each failure and each item left to review.")
        {
            Options.Files(), Options.Standard(), Options.Criteria(), Options.AsOf(), Options.Strict(), Options.Set(), Options.Override(),
            Options.Output(), Options.Flag("--force", "Replace the output file if it exists."),
        };
        Array.ForEach(DesignInput.Options(), command.Add);
        command.Action = new Step(terminal, Run);
        return command;
    }

    private static ExitCode Run(Invocation run)
    {
        if (File.Exists(run.OutputPath) && !run.Flag("--force"))
        {
            throw BadInputException.Option(run.OutputPath, "The file exists, and may hold your decisions.", "Choose another name, or add --force.");
        }

        Standard[] standards = run.Standards();
        List<InputError> errors = [];
        var skeleton = new Skeleton();
        (int results, int unknown) = (0, 0);
        foreach (CheckResult result in AuditRun.Check(DesignInput.Read(run, run.ReadOptions(standards)), standards, run.IsStrict, errors))
        {
            skeleton.Add(result);
            (results, unknown) = (results + 1, unknown + result.Counts.Unknown);
        }

        errors.ForEach(run.Report);
        if (results == 0)
        {
            return ExitCode.BadInput;
        }

        run.WriteJson(json => NodeWriter.Write(json, skeleton.Document));
        run.Note(FormattableString.Invariant($"To fill in: {skeleton.Reviews.Count} under reviews, {skeleton.Variances.Count} under variances. Then give the file to check --variances."));
        if (unknown > 0)
        {
            run.Note(FormattableString.Invariant($"Unknown findings have no entry ({unknown} here): only the missing data settles them."));
        }

        foreach (Standard standard in standards.Where(standard => standard.IsPartial))
        {
            run.Note($"{standard} is partial: settling every entry is still no approval under the whole standard.");
        }

        if (errors.Count > 0)
        {
            run.Note("Some input could not be read, and has no entries in the file.");
        }

        return errors.Count > 0 ? ExitCode.BadInput : ExitCode.Success;
    }
}

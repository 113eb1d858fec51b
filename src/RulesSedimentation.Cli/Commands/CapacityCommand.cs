using System.CommandLine;
using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Reports;
using RulesSedimentation.Sizing;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Cli;

/// <summary><c>sedcheck capacity</c>: the highest average flow that complies.</summary>
internal static class CapacityCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("capacity", "The highest average flow at which each design complies, and what governs it.")
        {
            Options.Files(), Options.Standard(), Options.Criteria(), Options.AsOf(), Options.Strict(), Options.Set(), Options.Override(),
            Options.Format("text", "json"), Options.Output(), Options.Units(),
        };
        Array.ForEach(DesignInput.Options(), command.Add);
        command.Action = new Step(terminal, Run);
        return command;
    }

    private static ExitCode Run(Invocation run)
    {
        Task.Run(Checker.Prepare);
        (bool json, ReportOptions look) = (run.WantsJson(), run.ReportOptions);
        Standard[] standards = run.Standards();
        IEnumerable<ReadResult<Design>> designs = DesignInput.Read(run, run.ReadOptions(standards));
        Checker[] checkers = [.. standards.Select(standard => new Checker(standard, run.IsStrict))];
        var answers = new Answered(run);

        IEnumerable<CapacityResult> Results()
        {
            foreach (Design design in answers.Readable(designs))
            {
                foreach (Checker checker in checkers)
                {
                    if (Capacity.Of(design, checker) is var result && answers.Accept(result.AsGiven.Errors, result.Verdict))
                    {
                        yield return result;
                    }
                }
            }
        }

        return json ? answers.WriteResults(Results(), CapacityJson.Write) : answers.WritePages(Results(), (page, result) => CapacityText.Write(page, result, look));
    }
}

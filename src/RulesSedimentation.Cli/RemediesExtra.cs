using RulesSedimentation.Reports;
using RulesSedimentation.Sizing;

namespace RulesSedimentation.Cli;

/// <summary><c>--remedies</c>: the changes that would mend what a check finds.</summary>
internal static class RemediesExtra
{
    private const string On = "--remedies";
    private const string Off = "--no-remedies";

    public static CheckExtra Create() => new(
        [Options.Flag(On, "Give the smallest changes that mend each finding. The default in reports for people."), Options.Flag(Off, "Work out no remedies.")],
        Begin);

    private static CheckHooks Begin(Invocation run, ReportFormat format) =>
        run.Flag(On) && run.Flag(Off) ? throw BadInputException.Option(Off, $"It contradicts {On}.", "Give one of the two.")
        : run.Flag(On) || (format.ForPeople && !run.Flag(Off)) ? new() { Enrich = (result, checker) => Advisor.Advise(result, checker) }
        : new();
}

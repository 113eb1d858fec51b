using System.CommandLine;
using RulesSedimentation.Authoring;
using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Reports;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Cli;

/// <summary><c>sedcheck compare</c>: one design under several standards, by fact.</summary>
internal static class CompareCommand
{
    private const int MostDesigns = 1000;

    public static Command Create(Terminal terminal)
    {
        List<CheckExtra> extras = Features.CheckExtras();
        var command = new Command("compare", "One design under several standards, and which of them governs.")
        {
            Options.Files(), Options.Standard("Give at least two."), Options.Criteria(), Options.AsOf(), Options.Strict(), Options.Set(), Options.Override(),
            Options.Format("text", "json"), Options.Output(), Options.Units(), Options.Explain(),
        };
        foreach (Option option in extras.SelectMany(extra => extra.Options).Concat(DesignInput.Options()))
        {
            command.Add(option);
        }

        command.Action = new Step(terminal, run => Run(run, extras));
        return command;
    }

    private static ExitCode Run(Invocation run, List<CheckExtra> extras)
    {
        if (run.Texts("--standard").Length < 2)
        {
            throw BadInputException.Option("--standard", "A comparison needs at least two standards.", "Give --standard for each, or use sedcheck check.");
        }

        Task.Run(Checker.Prepare);
        (bool asJson, ReportOptions look) = (run.WantsJson(), run.ReportOptions);
        Standard[] standards = run.Standards();
        ReadResult<Design>[] designs = [.. DesignInput.Read(run, run.ReadOptions(standards)).Take(MostDesigns + 1)];
        if (designs.Length > MostDesigns)
        {
            throw BadInputException.Option("compare", FormattableString.Invariant($"There are more than {MostDesigns} designs."), "Use sedcheck check with --format summary-csv.");
        }

        CheckHooks[] hooks = [.. extras.Select(extra => extra.Begin(run, JsonReport.Format))];
        Checker[] checkers = [.. standards.Select(standard => new Checker(standard, run.IsStrict) { Amendments = [.. hooks.SelectMany(hook => hook.Amendments)] })];
        List<InputError> errors = [];
        SideBySide[] comparisons = [.. designs.Select(read => Check(read, checkers, hooks, errors)).Where(results => results.Count > 0).Select(SideBySide.Of)];
        foreach (InputError error in errors)
        {
            run.Report(error);
            Array.ForEach(hooks, hook => hook.Refused?.Invoke(error));
        }

        Array.ForEach(hooks, hook => hook.Finish?.Invoke());

        // A report of nothing but errors must not replace a good one.
        if (asJson && (comparisons.Length > 0 || !File.Exists(run.OutputPath)))
        {
            run.WriteJson(json => SideBySideJson.Write(json, comparisons, errors, look.Explain));
        }
        else if (comparisons.Length > 0)
        {
            run.WriteText(page => WriteText(page, comparisons, look, complete: errors.Count == 0));
        }

        return errors.Count > 0 || comparisons.Length == 0
            ? ExitCode.BadInput
            : comparisons.SelectMany(comparison => comparison.Results).Select(result => ExitCodes.Of(result.Verdict)).Aggregate(ExitCodes.Graver);
    }

    private static List<CheckResult> Check(ReadResult<Design> read, Checker[] checkers, CheckHooks[] hooks, List<InputError> errors)
    {
        errors.AddRange(read.Errors);
        List<CheckResult> results = [];
        foreach (Checker checker in read.Succeeded ? checkers : [])
        {
            CheckResult result = checker.Check(read.Value!);
            errors.AddRange(result.Errors);
            if (result.Errors.Count == 0)
            {
                Array.ForEach(hooks, hook => hook.Enrich?.Invoke(result, checker));
                Array.ForEach(hooks, hook => hook.Observe?.Invoke(result));
                results.Add(result);
            }
        }

        return results;
    }

    private static void WriteText(TextPage page, SideBySide[] comparisons, ReportOptions look, bool complete)
    {
        foreach ((int index, SideBySide comparison) in comparisons.Index())
        {
            if (index > 0)
            {
                page.Blank();
                page.Rule();
            }

            new SideBySideText(page, comparison, look.UnitsOf(comparison.Results[0])).Write();
        }

        if (!complete)
        {
            page.Heading("NOT CHECKED: some input could not be read, so a design or a standard is missing from this comparison.");
        }
    }
}

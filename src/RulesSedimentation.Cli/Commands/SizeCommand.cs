using System.CommandLine;
using System.Text.Json;
using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Reports;
using RulesSedimentation.Sizing;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Cli;

/// <summary><c>sedcheck size</c>: dimensions that comply.</summary>
internal static class SizeCommand
{
    private const string TargetsOnly = "--targets-only";

    private static readonly string[] Formats = ["text", "json", "json-report"];

    public static Command Create(Terminal terminal)
    {
        var command = new Command("size", "Completes each design so that it complies, at the least volume. As json it is a design file.")
        {
            Options.Files("Design files that leave sizes out, or - for standard input."), Options.Standard("The design must meet them all. Default: textbook."), Options.Criteria(), Options.AsOf(),
            Options.Strict(), Options.Flag(TargetsOnly, "Meet the sizing targets alone, as a hand calculation would, then report what fails."),
            Options.Set(), Options.Override(), Options.Format(Formats), Options.Output(), Options.Units(),
        };
        Array.ForEach(DesignInput.Options(), command.Add);
        command.Action = new Step(terminal, Run);
        return command;
    }

    private static ExitCode Run(Invocation run)
    {
        Task.Run(Checker.Prepare);
        (string format, ReportOptions look) = (run.Choice("--format", Formats) ?? (run.WantsJson() ? "json" : "text"), run.ReportOptions);
        Standard[] standards = run.Standards();
        IEnumerable<ReadResult<Design>> designs = DesignInput.Read(run, run.ReadOptions(standards) with { ForSizing = true });
        Checker[] checkers = [.. standards.Select(standard => new Checker(standard, run.IsStrict))];
        var answers = new Answered(run);
        IEnumerable<SizingResult> results = answers.Readable(designs).Select(design => Sizer.Size(design, checkers, run.Flag(TargetsOnly))).Where(result => answers.Accept(result.Errors, result.Verdict));
        return format switch
        {
            "text" => answers.WritePages(results, (page, result) => new SizingText(page, result, look).Write()),
            "json" => WriteDesigns(run, answers, [.. results]),
            _ => answers.WriteResults(results, SizingJson.Write),
        };
    }

    /// <summary>A design file has no place for a verdict or a conflict, so those go to standard error.</summary>
    private static ExitCode WriteDesigns(Invocation run, Answered answers, List<SizingResult> results)
    {
        results.ForEach(result => Notes(result).Distinct().ToList().ForEach(note => run.Note($"{result.Given.Id}: {note}")));
        List<Design> sized = [.. results.Select(result => result.Design).OfType<Design>()];
        if (sized.Count == 0)
        {
            // What is no design must not take the place of one.
            return run.OutputPath is null ? answers.WriteResults(results, SizingJson.Write) : answers.Exit;
        }

        return answers.Write(stream =>
        {
            using Utf8JsonWriter json = JsonOutput.Open(stream);
            if (results.Count == 1)
            {
                SizingJson.WriteDesign(json, sized[0]);
            }
            else
            {
                json.WriteStartArray();
                sized.ForEach(design => SizingJson.WriteDesign(json, design));
                json.WriteEndArray();
            }

            json.EndLine(stream);
            return true;
        });
    }

    private static List<string> Notes(SizingResult result) => result.Design is null
        ? [SizingWords.Summary(result), .. result.Conflicts.Select(conflict => $"{string.Join("; ", SizingWords.Members(conflict, result.Given.Units))}. {SizingWords.Givens(conflict)}".TrimEnd()), .. result.Notes]
        : [.. result.Checks.Where(check => check.Verdict != Verdict.Compliant || check.Counts.Warn > 0).Select(Outcome), .. result.Notes];

    private static string Outcome(CheckResult check) => $"{Names.Of(check.Verdict)} under {check.Standard} ({ResultWords.Tally(check.Counts)})."
        + (check.Counts.Fail > 0 ? $" Fails: {RemedyWords.Titles([.. check.Findings.Where(finding => finding.Status == Status.Fail)])}." : "")
        + RemedyWords.Outstanding(check);
}

using System.CommandLine;
using System.Text.Json;
using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Reports;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Cli;

/// <summary><c>sedcheck facts</c>: the computed facts alone.</summary>
internal static class FactsCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("facts", "The computed facts of each design, with no verdict.")
        {
            Options.Files(), Options.Standard("Adds its own facts and its assumptions."), Options.Criteria(), Options.AsOf(), Options.Set(), Options.Override(),
            Options.Format("text", "json"), Options.Output(), Options.Units(), Options.Explain(),
        };
        Array.ForEach(DesignInput.Options(), command.Add);
        command.Action = new Step(terminal, Run);
        return command;
    }

    private static ExitCode Run(Invocation run)
    {
        (bool json, ReportOptions look) = (run.WantsJson(), run.ReportOptions);
        Standard[] standards = run.Standards();
        Standard? standard = run.Texts("--standard").Length switch
        {
            0 => null,
            1 => standards[0],
            _ => throw BadInputException.Option("--standard", "Facts are listed under one standard at a time.", "Name one, or use compare."),
        };
        IEnumerable<ReadResult<Design>> designs = DesignInput.Read(run, run.ReadOptions(standards));
        List<InputError> errors = [];
        using Output output = run.OpenOutput();
        IEnumerable<FactSheet> sheets = Sheets(designs, standard, error =>
        {
            run.Report(error);
            errors.Add(error);
        });
        int written = json ? WriteJson(sheets, errors, output.Stream, look) : WriteText(sheets, output.Stream, look);
        if (written > 0 || !File.Exists(run.OutputPath))
        {
            output.Commit();
        }

        return errors.Count > 0 || written == 0 ? ExitCode.BadInput : ExitCode.Success;
    }

    private static IEnumerable<FactSheet> Sheets(IEnumerable<ReadResult<Design>> designs, Standard? standard, Action<InputError> refuse)
    {
        foreach (ReadResult<Design> read in designs)
        {
            FactSheet? sheet = read.Succeeded ? FactSheet.Of(read.Value, standard) : null;
            foreach (InputError error in sheet?.Errors ?? read.Errors)
            {
                refuse(error);
            }

            if (sheet is { Errors.Count: 0 })
            {
                yield return sheet;
            }
        }
    }

    private static int WriteJson(IEnumerable<FactSheet> sheets, List<InputError> errors, Stream stream, ReportOptions look)
    {
        int written = 0;
        using Utf8JsonWriter json = JsonOutput.Open(stream);
        json.BeginResults();
        foreach (FactSheet sheet in sheets)
        {
            FactsJson.Write(json, sheet, look.Explain);
            json.Flush();
            written++;
        }

        json.EndResults(errors, stream);
        return written;
    }

    private static int WriteText(IEnumerable<FactSheet> sheets, Stream stream, ReportOptions look)
    {
        int written = 0;
        using StreamWriter writer = TextPage.WriterOn(stream);
        var page = new TextPage(writer, look.Colour);
        foreach (FactSheet sheet in sheets)
        {
            if (written++ > 0)
            {
                page.Blank();
                page.Rule();
            }

            FactsText.Write(page, sheet, look);
        }

        return written;
    }
}

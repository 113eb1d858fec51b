using System.CommandLine;
using RulesSedimentation.Auditing;
using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Reports;

namespace RulesSedimentation.Cli;

/// <summary><c>sedcheck verify</c>: replays a record.</summary>
internal static class VerifyCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("verify", "Replay a record that check --record wrote. Exit 0 if it is the same, 1 if not, 2 if it is damaged.")
        {
            new Argument<string>("RECORD") { Description = "The record, or - for standard input." }, Options.Format("text", "json"), Options.Output(),
        };
        command.Action = new Step(terminal, Run);
        return command;
    }

    private static ExitCode Run(Invocation run)
    {
        Task.Run(Checker.Prepare);
        string path = run.Text("RECORD")!;
        bool asJson = run.WantsJson();
        AuditRun.RefuseToOverwrite(run.OutputPath, [path]);
        var replay = Replay.Of(AuditRun.ParseRecord(BadInputException.Unless(AuditRun.ReadText(run, path))[0], path));
        if (asJson)
        {
            run.WriteJson(json => ReplayReport.Write(json, replay, Notes(replay)));
        }
        else
        {
            run.WriteText(page => ReplayReport.Write(page, replay, Notes(replay)));
        }

        return replay.IsSame ? ExitCode.Success : ExitCode.Failed;
    }

    private static IEnumerable<string> Notes(Replay replay)
    {
        AuditRecord record = replay.Record;
        if (replay.Results.Any(result => result.Later.Count > 0))
        {
            yield return $"This sedcheck raises doubts about the input that version {record.ToolVersion} did not record. They are listed as later findings, and are no sign that the record was changed.";
        }

        if (record.NotChecked > 0)
        {
            yield return "Some input of that run could not be read, and was not checked: see notChecked in the record.";
        }

        // A record replays under whatever criteria it holds, so a familiar name on other criteria is worth a word.
        var shipped = new StandardLibrary { AllowsPaths = false };
        foreach (Standard standard in record.Results.Select(result => result.Standard).Distinct())
        {
            if (shipped.Load(standard.ToString()).Value is { } namesake && namesake.Sha256 != standard.Sha256)
            {
                yield return $"The record's {standard} is not the {standard} that this sedcheck ships.";
            }
        }
    }
}

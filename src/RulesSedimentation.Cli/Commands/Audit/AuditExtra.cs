using RulesSedimentation.Auditing;
using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Inputs;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Cli;

/// <summary><c>check --variances</c> and <c>check --record</c>.</summary>
internal static class AuditExtra
{
    private const int MostUnmatched = 20;

    public static CheckExtra Create() => new(
        [AuditRun.VariancesOption(), AuditRun.DateOption(), Options.One("--record", "FILE", "Also write a record that verify can replay with nothing else at hand.")],
        (run, _) => Begin(run));

    private static CheckHooks Begin(Invocation run)
    {
        if ((run.Text("--variances") ?? run.Text("--record") ?? run.Text("--date")) is null)
        {
            return new();
        }

        DateOnly day = AuditRun.Day(run);
        Variances? variances = AuditRun.ReadVariances(run)?.Among(ReadAhead(run));
        Rulings? rulings = variances?.On(day, run.Texts("--standard").Length > 1 ? run.Standards() : []);
        RulingsWatch? watch = rulings is null ? null : new(rulings);
        RecordFile? record = AuditRun.FileOf(run, "--record") is { } path ? new(run, path, day) : null;
        return new()
        {
            Amendments = rulings is null ? [] : [rulings],
            Observe = result =>
            {
                if (watch?.Add(result) is { } error)
                {
                    throw new BadInputException(error);
                }

                NoteSetAside(run, result, rulings);
                record?.Add(result);
            },
            Refused = error => record?.Add(error),
            Finish = () =>
            {
                NoteUnmatched(run, [.. watch?.Unmatched ?? []]);
                record?.Finish(variances);
            },
        };
    }

    /// <summary>Results are written as they come, so a shared id must be known before its first design is judged. A pipe can be read only once.</summary>
    private static IEnumerable<Design> ReadAhead(Invocation run)
    {
        Standard[] standards = run.Standards();
        SheetOptions silent = DesignInput.SheetOptionsOf(run, standards) with { Notify = null };
        foreach (PendingDesign pending in new InputFiles(run, Array.FindAll(run.Files, path => !AuditRun.IsPipe(path))).Split(run.ReadOptions(standards), silent))
        {
            if (pending.Build().Value is { } design)
            {
                yield return design;
            }
        }
    }

    private static string Place(Scope scope) => FormattableString.Invariant($"{scope.Location.File}:{scope.Location.Line}");

    private static void NoteSetAside(Invocation run, CheckResult result, Rulings? rulings)
    {
        foreach (SetAside aside in (rulings?.Of(result)?.SetAside ?? []).Distinct())
        {
            run.Note($"{Place(aside.Scope)}: {result.Design.Id}: {aside}");
        }
    }

    private static void NoteUnmatched(Invocation run, Scope[] unmatched)
    {
        foreach (Scope scope in unmatched.Take(MostUnmatched))
        {
            run.Note($"{Place(scope)}: {new SetAside(scope, scope.Tank, $"It matches nothing: no design with the id {Spelling.Quote(scope.Design)} was checked.")}");
        }

        if (unmatched.Length > MostUnmatched)
        {
            run.Note(FormattableString.Invariant($"{unmatched.Length - MostUnmatched} more entries are for designs that were not checked."));
        }
    }
}

using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Checking;

/// <summary>Reasons to doubt a submission that no criterion would raise.</summary>
internal static class InputNotices
{
    /// <summary>The attribute under which a sheet's reader keeps the columns that it could not place, so that they travel with the design.</summary>
    public const string UnreadColumns = "unreadColumns";

    public static readonly Criterion[] Screens = StandardCompiler.Compile(NodeParser.Parse(EmbeddedFiles.Text("input.json"), "input").ValueOrThrow()).ValueOrThrow().Criteria;

    /// <summary>Null for the usual submission, which has none.</summary>
    public static List<Notice>? Of(Submission submission)
    {
        List<Notice>? notices = null;
        for (int tank = 0; tank < submission.Design.TankGroups; tank++)
        {
            foreach (Criterion screen in Screens)
            {
                if ((tank == 0 || screen.PerTank) && submission.Try(screen, tank) is { IsNotMet: true } outcome)
                {
                    (notices ??= []).Add(Implausible(new(submission, screen, tank, outcome)));
                }
            }

            if (submission.Design.Tank(tank).Duty == 0)
            {
                string idle = "Every tank of this group is on standby, so its loadings are judged only where a criterion takes a tank out. Confirm that it can carry a duty tank's flow.";
                (notices ??= []).Add(Review("standby-group", "Standby tanks", idle) with { Level = Level.Should, Tank = tank });
            }

            if (submission.Design.TankGroups > 1 && IsLeftOut(submission, tank))
            {
                (notices ??= []).Add(Review("uncovered-tank", "Tank outside the standard", "The standard covers other tanks of this stage, but nothing in it applies to this one.") with { Tank = tank });
            }
        }

        for (int i = 0; i < submission.Answers.NearMisses.Count; i++)
        {
            (Answer given, string meant) = submission.Answers.NearMisses[i];
            (notices ??= []).Add(Review($"attribute-{meant}", "Attribute name", $"The design answers {Spelling.Quote(given.Name)}, which the standard does not ask. Did you mean \"{meant}\"?"));
        }

        for (int i = 0; i < submission.Design.Answers.Count; i++)
        {
            if (submission.Design.Answers[i] is { Name: UnreadColumns } unread)
            {
                (notices ??= []).Add(Review("unread-column", "Column not read", $"The sheet gives {unread.Text}, which was not read and could change the verdict. "
                    + "Rename the column, or say what it is with --column \"HEADER=FIELD\" or --column \"HEADER=ignore\"."));
            }
        }

        return notices;
    }

    private static Notice Review(string id, string title, string message) => new($"input/{id}", title, Level.Shall, Status.Review, _ => message);

    private static Notice Implausible(Finding screened) => new(screened.Criterion, screened.Title, screened.Level, Status.Review, units =>
        $"{((Fact)screened.Subject!).Title} is {new Figures(screened, units).Value}. {screened.Provision!.Note ?? "Check the units and the decimal marks: 43.200 is read as 43.2."}")
    {
        Tank = screened.PerTank ? screened.TankIndex : null,
        Fact = (Fact)screened.Subject!,
        At = screened.Flow,
        Value = screened.Si,
        Trace = screened.Detail.Trace,
    };

    /// <summary>A square tank beside rectangular ones would otherwise ride on their verdict.</summary>
    private static bool IsLeftOut(Submission submission, int tank)
    {
        Part[] binding = [.. submission.Standard.Criteria.Where(criterion => criterion.Test.Strictest != Level.Typical && criterion.PerTank).Select(criterion => criterion.Part).Distinct()];
        return binding.Any(submission.MightApply) && !binding.Any(part => submission.InScope(part, tank));
    }
}

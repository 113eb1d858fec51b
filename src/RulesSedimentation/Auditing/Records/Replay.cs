using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;

namespace RulesSedimentation.Auditing;

/// <summary>One recorded result, the same check made again, and how they differ.</summary>
/// <param name="Recorded">What the record says.</param>
/// <param name="Verdict">The verdict of the replay.</param>
/// <param name="Differences">A sentence for each difference.</param>
/// <param name="Later">Doubts about the input that only versions after the record's raise. They are no difference.</param>
/// <param name="VerdictToday">The verdict with those doubts.</param>
internal sealed record Replayed(ResultState Recorded, Verdict Verdict, IReadOnlyList<string> Differences, IReadOnlyList<Finding> Later, Verdict VerdictToday);

/// <summary>A record checked again from nothing but itself.</summary>
internal sealed record Replay(AuditRecord Record, IReadOnlyList<Replayed> Results)
{
    public bool IsSame => Record.Edits.Count == 0 && Results.All(result => result.Differences.Count == 0);

    public static Replay Of(AuditRecord record)
    {
        Standard[] standards = [.. record.Results.Select(result => result.Standard).Distinct()];
        Amendment[] amendments = record.Variances is null ? [] : [record.Variances.On(record.Date, standards)];

        // In an edited record, a finding that is missing may have been taken out.
        bool isOlder = record.Edits.Count == 0 && Version.TryParse(record.ToolVersion, out Version? version) && version < Version.Parse(RecordWriter.ToolVersion);
        return new(record, [.. record.Results.Select(recorded => Of(recorded, amendments, isOlder))]);
    }

    private static Replayed Of(ResultState recorded, Amendment[] amendments, bool isOlder)
    {
        CheckResult Check(Amendment[] applied) => new Checker(recorded.Standard, recorded.IsStrict) { Amendments = applied }.Check(recorded.Design);

        var later = new LaterScreens(recorded);
        CheckResult again = Check(isOlder ? [later, .. amendments] : amendments);
        Verdict today = later.HeldBack.Count == 0 ? again.Verdict : Check(amendments).Verdict;
        return new(recorded, again.Verdict, [.. Meaning.Differences(recorded, ResultState.Of(again))], later.HeldBack, today);
    }
}

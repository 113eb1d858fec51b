using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;

namespace RulesSedimentation.Auditing;

/// <summary>One recorded result, the same check made again, and how they differ.</summary>
internal sealed record Replayed(ResultState Recorded, Verdict Verdict, IReadOnlyList<string> Differences);

/// <summary>A record checked again from nothing but itself.</summary>
internal sealed record Replay(AuditRecord Record, IReadOnlyList<Replayed> Results)
{
    public bool IsSame => Record.Edits.Count == 0 && Results.All(result => result.Differences.Count == 0);

    public static Replay Of(AuditRecord record)
    {
        Standard[] standards = [.. record.Results.Select(result => result.Standard).Distinct()];
        Amendment[] amendments = record.Variances is null ? [] : [record.Variances.On(record.Date, standards)];
        return new(record, [.. record.Results.Select(recorded =>
        {
            CheckResult again = new Checker(recorded.Standard, recorded.IsStrict) { Amendments = amendments }.Check(recorded.Design);
            return new Replayed(recorded, again.Verdict, [.. Meaning.Differences(recorded, ResultState.Of(again))]);
        })]);
    }
}

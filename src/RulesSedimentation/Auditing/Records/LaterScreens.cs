using RulesSedimentation.Checking;

namespace RulesSedimentation.Auditing;

/// <summary>Holds back the <c>input/</c> findings that a record's version did not raise, so that the rest replays as it was judged.</summary>
internal sealed class LaterScreens(ResultState recorded) : Amendment
{
    public List<Finding> HeldBack { get; } = [];

    public override bool Concerns(Submission submission) => true;

    public override void Apply(Submission submission)
    {
        HashSet<(string, string?)> known = [.. recorded.Findings.Select(finding => (finding.Criterion, finding.Tank))];

        // Only doubts are held back: a value that can no longer be read is unknown, and is a real difference.
        HeldBack.AddRange(submission.Findings.Where(finding => finding is { Notice: not null, Status: not Status.Unknown }
            && finding.Criterion.StartsWith("input/", StringComparison.Ordinal) && !known.Contains((finding.Criterion, finding.Tank))));
        submission.Findings.RemoveAll(HeldBack.Contains);
    }
}

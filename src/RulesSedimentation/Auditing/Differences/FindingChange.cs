using RulesSedimentation.Checking;

namespace RulesSedimentation.Auditing;

/// <summary>What became of a finding. One that was waived, or that no longer applies, was not mended.</summary>
internal enum Course { New, StillOpen, Waived, Dropped, Mended }

/// <summary>A finding that was or is outstanding, before and after.</summary>
internal sealed record FindingChange(Course Course, FindingState? Old, FindingState? New)
{
    public FindingState Latest => New ?? Old!;

    /// <summary>Null if there was nothing to answer before, and is nothing now.</summary>
    public static FindingChange? Of(FindingState? old, FindingState? now)
    {
        (Status before, Status after) = (old?.Status ?? Status.NotApplicable, now?.Status ?? Status.NotApplicable);
        Course? course = after switch
        {
            Status.Waived => Course.Waived,
            Status.Pass or Status.NotApplicable when before is Status.Pass or Status.NotApplicable => null,
            Status.Pass => Course.Mended,
            Status.NotApplicable => Course.Dropped,
            Status.Note => before switch { Status.Note => Course.StillOpen, Status.Pass or Status.NotApplicable => Course.New, _ => Course.Mended },
            _ => before is Status.Fail or Status.Warn or Status.Unknown or Status.Review ? Course.StillOpen : Course.New,
        };
        return course is { } known ? new(known, old, now) : null;
    }
}

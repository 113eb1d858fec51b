using NRules.Fluent.Dsl;

namespace RulesSedimentation.Checking;

/// <summary>Raises the <c>input/</c> findings of a submission that has any.</summary>
internal sealed class InputRule : Rule
{
    public override void Define()
    {
        Submission submission = null!;

        Priority(Priorities.Input);
        When().Match(() => submission, candidate => InputNotices.Of(candidate) != null);
        Then().Do(_ => InputNotices.Of(submission)!.ForEach(submission.Raise));
    }
}

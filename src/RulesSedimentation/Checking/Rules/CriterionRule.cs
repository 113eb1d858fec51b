using NRules.Fluent.Dsl;

namespace RulesSedimentation.Checking;

/// <summary>Pairs each submission with the criteria that apply to it, or might, and raises their findings.</summary>
internal sealed class CriterionRule : Rule
{
    public override void Define()
    {
        Submission submission = null!;
        Section section = null!;

        Priority(Priorities.Criteria);
        When()
            .Match(() => submission)
            .Match(() => section, candidate => submission.MightApply(candidate.First));
        Then().Do(_ => submission.Raise(section));
    }
}

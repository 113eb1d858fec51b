using NRules.Fluent.Dsl;
using RulesSedimentation.Criteria;

namespace RulesSedimentation.Checking;

/// <summary>Pairs each submission with the criteria that apply to it, or might, and raises their findings.</summary>
internal sealed class CriterionRule : Rule
{
    public override void Define()
    {
        Submission submission = null!;
        Criterion criterion = null!;

        Priority(Priorities.Criteria);
        When()
            .Match(() => submission)
            .Match(() => criterion, candidate => submission.MightApply(candidate));
        Then().Do(_ => submission.Raise(criterion));
    }
}

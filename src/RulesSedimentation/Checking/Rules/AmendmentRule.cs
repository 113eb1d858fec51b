using NRules.Fluent.Dsl;

namespace RulesSedimentation.Checking;

/// <summary>Applies each amendment to the submissions that it concerns.</summary>
internal sealed class AmendmentRule : Rule
{
    public override void Define()
    {
        Submission submission = null!;
        Amendment amendment = null!;

        Priority(Priorities.Amendments);
        When()
            .Match(() => amendment)
            .Match(() => submission, candidate => amendment.Concerns(candidate));
        Then().Do(_ => amendment.Apply(submission));
    }
}

using NRules.Fluent.Dsl;
using RulesSedimentation.Criteria;

namespace RulesSedimentation.Checking;

/// <summary>Gives each submission its verdict, once every other rule has fired. Nothing else gives one.</summary>
internal sealed class VerdictRule : Rule
{
    public override void Define()
    {
        Submission submission = null!;

        Priority(Priorities.Verdict);
        When().Match(() => submission);
        Then().Do(_ => Conclude(submission));
    }

    private static void Conclude(Submission submission)
    {
        List<Finding> findings = submission.Findings;
        bool strict = submission.IsStrict;
        bool decided = findings.Exists(finding => finding is { Covers: true, Outcome.IsConditional: false, Status: not (Status.Unknown or Status.Review) });
        if (!decided)
        {
            // With nothing else to go on, whether these apply is the difference between compliant and not covered.
            findings.FindAll(finding => finding is { Covers: true, Outcome.IsConditional: true }).ForEach(finding => finding.Status = Status.Unknown);
        }

        submission.Verdict =
            Any(findings, Status.Fail, everyLevel: true) || (strict && Any(findings, Status.Warn, everyLevel: true)) ? Verdict.Noncompliant
            : !findings.Exists(finding => finding.Covers) ? Verdict.NotCovered
            : Any(findings, Status.Unknown, strict) || findings.TrueForAll(finding => !finding.Covers || finding.Status == Status.Unknown) || (strict && submission.AssumptionsUsed > 0) ? Verdict.Incomplete
            : Any(findings, Status.Review, strict) || !decided ? Verdict.NeedsReview
            : Verdict.Compliant;
    }

    private static bool Any(List<Finding> findings, Status status, bool everyLevel)
    {
        foreach (Finding finding in findings)
        {
            if (finding.Status == status && (everyLevel || finding.Level == Level.Shall))
            {
                return true;
            }
        }

        return false;
    }
}

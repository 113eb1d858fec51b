using RulesSedimentation.Criteria;
using RulesSedimentation.Facts;

namespace RulesSedimentation.Checking;

/// <summary>An end of a range with its limit worked out, in SI.</summary>
internal sealed record End(Bound Bound, double Limit);

/// <summary>What only a report needs of a finding, got by judging it again with a trace.</summary>
/// <param name="Trace">The working, what is missing and what was leaned on.</param>
/// <param name="AllEnds">Every end whose limit is known.</param>
/// <param name="Ends">One of those for each side: the one that governs, else the strictest.</param>
internal sealed record FindingDetail(Trace Trace, IReadOnlyList<End> AllEnds, IReadOnlyList<End> Ends)
{
    public static FindingDetail Of(Finding finding)
    {
        if (finding.Source is not { } criterion)
        {
            return new(finding.Notice!.Trace, [], []);
        }

        var trace = new Trace();
        Evaluation evaluation = finding.Submission.NewEvaluation();
        (evaluation.Tank, evaluation.Trace) = (finding.TankIndex, trace);
        Judge.Criterion(criterion, evaluation);
        if (finding.Outcome is not { Test: LimitTest test, Status: not Status.NotApplicable })
        {
            return new(trace, [], []);
        }

        evaluation.Basis = test.Provision.Basis;
        if (test.Subject is not (Fact or AtFlow))
        {
            new Fact("value", test.Provision.Title, test.Measure, test.Subject).Evaluate(evaluation);
        }

        if (finding.Outcome is { IsRowOpen: true, Status: Status.Unknown or Status.Review })
        {
            return new(trace, [], []);
        }

        End[] ends = [.. test.Bounds.Select(bound => EndOf(bound, test, evaluation)).OfType<End>()];
        return new(trace, ends, [.. ends.GroupBy(end => end.Bound.IsLower).Select(side => side.FirstOrDefault(end => ReferenceEquals(end.Bound, finding.Outcome.Bound)) ?? side.MinBy(end => end.Bound.Level)!)]);
    }

    private static End? EndOf(Bound bound, LimitTest test, Evaluation evaluation)
    {
        Term limit = bound.Limit is Constant or Fact or AtFlow ? bound.Limit : new Fact(bound.Key, "Limit", test.Measure, bound.Limit);
        return limit.Evaluate(evaluation) is { IsKnown: true } value ? new(bound, value.Number) : null;
    }
}

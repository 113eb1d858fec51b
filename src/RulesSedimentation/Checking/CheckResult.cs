using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Checking;

/// <summary>One design's findings and verdict under one standard.</summary>
public sealed class CheckResult
{
    private IReadOnlyList<Finding>? findings;

    internal CheckResult(Submission submission)
    {
        Submission = submission;
        Verdict = submission.Verdict ?? throw new InvalidOperationException("The rules stopped before giving a verdict.");
        Counts = new(submission.Findings, submission.AssumptionsUsed);
    }

    /// <summary>The design.</summary>
    public Design Design => Submission.Design;

    /// <summary>The standard.</summary>
    public Standard Standard => Submission.Standard;

    /// <summary>The verdict.</summary>
    public Verdict Verdict { get; }

    /// <summary>The findings by status, and the assumptions used.</summary>
    public Counts Counts { get; }

    /// <summary>
    /// The findings, in the standard's order. Those that do not apply are included with the reason, except the criteria of
    /// a bundle's other tables when one of its tables is for this design.
    /// </summary>
    public IReadOnlyList<Finding> Findings => findings ??= [.. Submission.Findings.Concat(Unmatched()).OrderBy(finding => finding.Source?.Order ?? -1).ThenBy(finding => finding.TankIndex)];

    /// <summary>Attributes and stated figures that could not be read under this standard. With any of these the verdict is never compliant.</summary>
    public IReadOnlyList<InputError> Errors => Submission.Errors;

    internal Submission Submission { get; }

    /// <summary>The files of the standard that bear on this design; all of them if none does.</summary>
    internal Part[] Parts => Standard.Criteria.Any(criterion => Submission.MightApply(criterion.Part)) ? Array.FindAll(Standard.Parts, Submission.MightApply) : Standard.Parts;

    /// <summary>The assumptions, declarations and defaults behind the findings, each once.</summary>
    internal IEnumerable<Reliance> LeanedOn => Findings.SelectMany(finding => finding.Detail.Trace.LeanedOn).Distinct().OrderBy(reliance => reliance.Kind);

    /// <summary>One set of changes for the whole design; set when remedies are asked for.</summary>
    internal Advice? Advice { get; set; }

    /// <summary>Sentences about the result as a whole, such as the day that variances were judged on.</summary>
    internal List<string> Remarks => Submission.Remarks;

    /// <summary>A rule that does not match is silent, so these findings are made from its silence.</summary>
    private IEnumerable<Finding> Unmatched()
    {
        Part[] parts = Parts;
        HashSet<Criterion?> matched = [.. Submission.Findings.Select(finding => finding.Source)];
        return Standard.Criteria.Where(criterion => parts.Contains(criterion.Part) && !matched.Contains(criterion))
            .SelectMany(criterion => Enumerable.Range(0, criterion.PerTank ? Design.TankGroups : 1)
                .Select(tank => new Finding(Submission, criterion, tank, new(Status.NotApplicable, criterion.Test.Strictest, criterion.Test))));
    }
}

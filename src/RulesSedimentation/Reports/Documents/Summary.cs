using RulesSedimentation.Checking;

namespace RulesSedimentation.Reports;

/// <summary>A verdict with all that must stand beside it. It holds only text, so an overview keeps no result alive.</summary>
internal sealed class Summary(CheckResult result, int number)
{
    private readonly Verdict verdict = result.Verdict;

    /// <summary>Its place in the report, from 1.</summary>
    public int Number { get; } = number;

    public string Id { get; } = result.Design.Id;

    public string Title { get; } = result.Design.Name ?? result.Design.Id;

    public string Standard { get; } = $"{result.Standard.Id} {result.Standard.Version}{(result.Submission.IsStrict ? " (strict)" : "")}";

    public string Verdict { get; } = ResultWords.Label(result.Verdict);

    /// <summary>Such as "partial, second-hand criteria file"; null for a file that is neither.</summary>
    public string? Qualifier { get; } = (result.Standard.IsPartial, result.Standard.IsSecondHand) switch
    {
        (true, true) => "partial, second-hand criteria file",
        (true, false) => "partial criteria file",
        (false, true) => "second-hand criteria file",
        _ => null,
    };

    /// <summary>The status whose colour it takes. Only an unqualified verdict of compliant is green.</summary>
    public string Tone => verdict == Checking.Verdict.Noncompliant ? "fail" : verdict != Checking.Verdict.Compliant ? "unknown" : Qualifier is null ? "pass" : "note";

    public string Tally { get; } = ResultWords.Tally(result.Counts);

    public bool IsAdjusted { get; } = ResultWords.Adjustments(result.Design).Any();

    /// <summary>Whether the report has its pages, not only this line.</summary>
    public bool IsInFull { get; init; } = true;
}

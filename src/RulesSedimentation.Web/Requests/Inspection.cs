using RulesSedimentation.Auditing;
using RulesSedimentation.Checking;
using RulesSedimentation.Designs;
using RulesSedimentation.Sizing;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Web.Requests;

/// <summary>Checks a request's designs under each of its standards.</summary>
internal sealed class Inspection(Call call, bool remedies = false)
{
    private readonly RulingsWatch? watch = call.Rulings is null ? null : new(call.Rulings);

    /// <summary>What could not be checked, so far.</summary>
    public List<InputError> Errors { get; } = [];

    /// <summary>The results of a design that must have no fault under any of the standards.</summary>
    public static CheckResult[] OfOne(Call call, bool remedies = false)
    {
        var inspection = new Inspection(call, remedies);
        CheckResult[] results = [.. inspection.Results([new(call.OneDesign())])];
        return inspection.Errors.Count == 0 ? results : throw ProblemException.NoValidDesign(inspection.Errors);
    }

    public IEnumerable<CheckResult> Results(IEnumerable<ReadResult<Design>> designs)
    {
        foreach (ReadResult<Design> read in designs)
        {
            Errors.AddRange(read.Errors);
            foreach (Checker checker in read.Succeeded ? call.Checkers : [])
            {
                CheckResult result = checker.Check(read.Value!);
                Errors.AddRange(result.Errors);
                if (result.Errors.Count == 0)
                {
                    yield return Finish(result, checker);
                }
            }
        }
    }

    public CheckResult Finish(CheckResult result, Checker checker)
    {
        call.Stop.ThrowIfCancellationRequested();
        if (remedies)
        {
            Advisor.Advise(result, checker, call.Stop);
        }

        return watch?.Add(result) is { } error ? throw ProblemException.BadRequest(error) : result;
    }
}

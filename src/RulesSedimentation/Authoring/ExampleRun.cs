using RulesSedimentation.Checking;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Authoring;

/// <summary>The gravest first.</summary>
internal enum TestOutcome { Broken, Failed, Untested, Passed }

/// <summary>What running one file's examples showed.</summary>
/// <param name="Name">The file.</param>
/// <param name="Examples">How many designs were checked, variations included.</param>
/// <param name="Errors">Why the file, or an example in it, cannot be read.</param>
/// <param name="Failures">Outcomes other than those expected.</param>
/// <param name="Untested">Each <c>shall</c> that lacks a passing or a failing example.</param>
internal sealed record ExampleRun(string Name, int Examples, IReadOnlyList<InputError> Errors, IReadOnlyList<InputError> Failures, IReadOnlyList<InputError> Untested)
{
    private static readonly Status[] GravestFirst = [Status.Fail, Status.Unknown, Status.Review, Status.Warn, Status.Note, Status.Pass, Status.NotApplicable];

    public TestOutcome Outcome => Errors.Count > 0 ? TestOutcome.Broken : Failures.Count > 0 ? TestOutcome.Failed : Untested.Count > 0 ? TestOutcome.Untested : TestOutcome.Passed;

    public static ExampleRun Of(Draft draft)
    {
        if (draft is not { File: { } file, Loaded.Value: { } standard })
        {
            return new(draft.Name, 0, draft.Loaded.Errors, [], []);
        }

        Example[] examples = [.. Example.In(file.Root, standard)];
        Example[] runnable = Array.FindAll(examples, example => example.Design is not null && example.ExpectsAnything);
        List<InputError> errors = [.. examples.SelectMany(example => example.Errors)];
        List<InputError> failures = [];
        var coverage = new ShallCoverage(standard);
        foreach ((Example example, CheckResult result) in runnable.Zip(new Checker(standard).CheckAll(runnable.Select(example => example.Design!))))
        {
            errors.AddRange(result.Errors.Select(error => example.Source.Location.Error(error.Code, error.Field, error.Problem, error.Remedy)));
            failures.AddRange(Surprises(example, result, coverage));
        }

        IEnumerable<InputError> untested = runnable.Length > 0
            ? coverage.Gaps()
            : [file.Root.Error("no-examples", "The file has no example that expects anything, so nothing was tested.", "Add examples: a design that meets each shall, and one that does not.")];
        return new(draft.Name, runnable.Length, [.. errors.DistinctBy(error => error.ToString())], failures, [.. untested]);
    }

    private static IEnumerable<InputError> Surprises(Example example, CheckResult result, ShallCoverage coverage)
    {
        ILookup<string, Finding> findings = result.Findings.ToLookup(finding => finding.Criterion);
        foreach ((string criterion, Node expected) in example.Expected)
        {
            Finding? gravest = findings[criterion].MinBy(finding => Array.IndexOf(GravestFirst, finding.Status));
            string status = Names.Of(gravest?.Status ?? Status.NotApplicable);
            if (status != expected.Text)
            {
                yield return expected.Error("wrong-status", $"Expected {expected.Text}, but got {status}, in \"{example.Name}\".", gravest?.Message ?? "Its file does not apply to this design.");
            }
            else if (gravest is not null)
            {
                coverage.Credit(gravest);
            }
        }

        if (example.Verdict is { } verdict && verdict.Text != Names.Of(result.Verdict))
        {
            string[] open = [.. result.Findings.Where(finding => finding.Status is Status.Fail or Status.Unknown or Status.Review).Select(finding => $"{Names.Of(finding.Status)} {finding.Criterion}")];
            string why = open.Length == 0 ? "No finding is fail, unknown or review." : $"It has: {string.Join(", ", open)}.";
            yield return verdict.Error("wrong-verdict", $"Expected {verdict.Text}, but got {Names.Of(result.Verdict)}, in \"{example.Name}\".", why);
        }
    }
}

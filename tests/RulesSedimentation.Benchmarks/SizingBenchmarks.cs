using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Sizing;

namespace RulesSedimentation.Benchmarks;

/// <summary>What remedies and sizing cost beside a check, and how often a failure gets a remedy.</summary>
internal static class SizingBenchmarks
{
    public static IEnumerable<Figure> Times(Bench bench)
    {
        static string Example(string name) => Path.Combine(Bench.Repository, "examples", name);

        string failing = Example("worked/city-rectangular.json");
        (string Title, string[] Args, double? Most)[] runs =
        [
            ("check", ["check", failing, "--no-remedies"], null),
            ("A check with remedies", ["check", failing], 1.5),
            ("size, with shape and count open", ["size", Example("sizing/new-primary.json")], 3),
            ("size, by solids flux", ["size", Example("sizing/new-secondary.json"), "--standard", "textbook", "--standard", "solids-flux"], 3),
            ("size, proving a conflict", ["size", Example("sizing/unbaffled.json"), "--strict"], 3),
            ("capacity", ["capacity", Example("sizing/overloaded-primary.json")], null),
        ];

        // They take turns, so that a busy moment slows them all. The first round only warms the disk cache.
        double[][] rounds = [.. Enumerable.Range(0, 12).Select(_ => Array.ConvertAll(runs, run => bench.Sedcheck(run.Args).Seconds))];
        double Seconds(int run) => Figure.Median(rounds[1..].Select(round => round[run]));

        yield return Figure.Of("Checking one failing design without remedies", Seconds(0) * 1000, "ms");
        foreach ((int index, (string title, _, double? most)) in runs.Index().Skip(1))
        {
            yield return most is { } target ? Figure.AtMost($"{title}, over that", Seconds(index) / Seconds(0), target, "times") : Figure.Of($"{title}, over that", Seconds(index) / Seconds(0), "times");
        }
    }

    public static IEnumerable<Figure> RemedyShare()
    {
        Design[] designs = [.. Register.Designs(200)];
        List<CheckResult> failing = [];
        foreach (string id in CriteriaFile.Shipped.Select(file => file.Id).Distinct())
        {
            var checker = new Checker(Standard.Load(id).ValueOrThrow());
            foreach (CheckResult result in checker.CheckAll(designs).Where(result => result.Verdict == Verdict.Noncompliant))
            {
                Advisor.Advise(result, checker);
                failing.Add(result);
            }
        }

        Finding[] failures = [.. failing.SelectMany(result => result.Findings).Where(finding => finding.Status == Status.Fail)];
        yield return Figure.Of("Failures of 200 random designs under every shipped standard", failures.Length, "");
        yield return Figure.AtLeast("Those that get a remedy", 100.0 * failures.Count(finding => finding.Advice.Remedies.Count > 0) / failures.Length, 95, "%");
        yield return Figure.Of(
            "With those told of a change that ends the failure but awaits a missing answer",
            100.0 * failures.Count(finding => finding.Advice.Remedies.Count > 0 || finding.Advice.Remark.Contains("it no longer fails", StringComparison.Ordinal)) / failures.Length,
            "%");
        yield return Figure.Of("Failing designs that get one set of changes for the whole", 100.0 * failing.Count(result => result.Advice.Remedies.Count > 0) / failing.Count, "%");
    }
}

using System.Diagnostics;
using RulesEngine.Models;
using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;

namespace RulesSedimentation.Benchmarks;

/// <summary>
/// The real <see cref="Checker"/> against Microsoft RulesEngine, on the same criteria, designs and threads. RulesEngine is handed its facts
/// and says only whether a criterion is missed; the checker also computes its facts, grades each finding and gives a verdict.
/// </summary>
internal static class EngineBenchmark
{
    private const int Designs = 20_000;
    private const int Rounds = 7;
    private const int WarmUps = 2;
    private const string Whole = "whole";

    public static IEnumerable<Figure> Run(Bench bench)
    {
        Standard standard = Standard.Load("textbook").ValueOrThrow();
        var translation = new Translation(standard);
        RulesEngine.RulesEngine engine = EngineFor(standard, translation);
        var checker = new Checker(standard);
        Design[] designs = [.. Register.Designs(Designs)];
        RuleParameter[] facts = Array.ConvertAll(designs, design => new RuleParameter("facts", translation.FactsOf(design)));
        string[][] tables = Array.ConvertAll(designs, design => standard.Parts.Where(checker.Check(design).Submission.MightApply).Where(part => standard.Criteria.Any(one => one.Part == part)).Select(part => part.Id).ToArray());

        List<(double Ours, double Whole, double Chosen)> rounds = [];
        for (int round = 0; round < WarmUps + Rounds; round++)
        {
            // A design remembers how its flow divides, so each round gets new ones.
            designs = [.. Register.Designs(Designs)];
            (double ours, List<string>[] expected) = Time(range => Array.ConvertAll(checker.CheckTogether(designs[range]), NotMet));
            (double whole, List<string>[] byWhole) = Time(range => Array.ConvertAll(facts[range], one => NotMet(engine, one, [Whole])));
            (double chosen, List<string>[] byChosen) = Time(range => [.. facts[range].Zip(tables[range], (one, workflows) => NotMet(engine, one, workflows))]);
            AssertSame(designs, expected, byWhole);
            AssertSame(designs, expected, byChosen);
            rounds.Add((ours, whole, chosen));
        }

        rounds.RemoveRange(0, WarmUps);
        yield return Figure.Of($"sedcheck, {standard.Criteria.Length} criteria, facts computed", Figure.Median(rounds.Select(round => Designs / round.Ours)), "designs/s");
        yield return Figure.Of("RulesEngine, the same criteria, facts given", Figure.Median(rounds.Select(round => Designs / round.Whole)), "designs/s");
        yield return Figure.AtLeast("sedcheck over RulesEngine", Figure.Median(rounds.Select(round => round.Whole / round.Ours)), 1.5, "times");
        yield return Figure.Of("The same, if RulesEngine is also told which table applies", Figure.Median(rounds.Select(round => round.Chosen / round.Ours)), "times");
    }

    private static RulesEngine.RulesEngine EngineFor(Standard standard, Translation translation)
    {
        Workflow Of(string name, IEnumerable<Criterion> criteria) =>
            new() { WorkflowName = name, Rules = [.. criteria.Select(criterion => new Rule { RuleName = criterion.Id, Expression = translation.NotMet(criterion) })] };

        // Its quickest settings, but a rule that cannot be compiled must stop the run rather than count as met.
        return new(
            [Of(Whole, standard.Criteria), .. standard.Criteria.GroupBy(criterion => criterion.Part.Id).Select(part => Of(part.Key, part))],
            new ReSettings { EnableFormattedErrorMessage = false, EnableScopedParams = false, EnableExceptionAsErrorMessage = false });
    }

    private static List<string> NotMet(CheckResult result)
    {
        List<string> missed = [];
        foreach (Finding finding in result.Submission.Findings)
        {
            if (finding.Status is Status.Fail or Status.Warn or Status.Note)
            {
                missed.Add(finding.Criterion);
            }
        }

        return missed;
    }

    private static List<string> NotMet(RulesEngine.RulesEngine engine, RuleParameter facts, string[] workflows)
    {
        List<string> missed = [];
        foreach (string workflow in workflows)
        {
            foreach (RuleResultTree result in engine.ExecuteAllRulesAsync(workflow, facts).AsTask().Result)
            {
                if (result.IsSuccess)
                {
                    missed.Add(result.Rule.RuleName);
                }
            }
        }

        return missed;
    }

    private static (double Seconds, List<string>[] Outcomes) Time(Func<Range, List<string>[]> evaluate)
    {
        const int Chunk = Checker.DesignsPerSession;
        var outcomes = new List<string>[Designs];
        GC.Collect();
        var clock = Stopwatch.StartNew();
        Parallel.For(0, ((Designs - 1) / Chunk) + 1, new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount }, chunk =>
            evaluate((chunk * Chunk)..Math.Min(Designs, (chunk + 1) * Chunk)).CopyTo(outcomes, chunk * Chunk));
        return (clock.Elapsed.TotalSeconds, outcomes);
    }

    private static void AssertSame(Design[] designs, List<string>[] ours, List<string>[] theirs)
    {
        foreach ((Design design, List<string> expected, List<string> actual) in designs.Zip(ours, theirs))
        {
            if (!expected.ToHashSet().SetEquals(actual))
            {
                throw new InvalidOperationException($"{design.Id} misses {string.Join(", ", expected)} in sedcheck, but {string.Join(", ", actual)} in RulesEngine.");
            }
        }

        if (ours.All(missed => missed.Count == 0) || ours.All(missed => missed.Count > 0))
        {
            throw new InvalidOperationException("The register must hold designs that meet every criterion and designs that do not.");
        }
    }
}

namespace RulesSedimentation.Benchmarks;

/// <summary>The installed tool, timed from outside.</summary>
internal static class ToolBenchmarks
{
    private const int Small = 100_000;
    private const int Large = 1_000_000;

    public static IEnumerable<Figure> Startup(Bench bench)
    {
        string empty = BuildEmptyProgram(bench);
        string design = Path.Combine(Bench.Repository, "examples", "primary-clarifier.json");

        // The two take turns, so that a busy moment slows both. The first pair only warms the disk cache.
        (double Empty, double Tool)[] pairs = [.. Enumerable.Range(0, 16).Select(_ => (Run.Of(empty).Seconds, bench.Sedcheck("check", design).Seconds))];
        (double floor, double tool) = (Figure.Median(pairs[1..].Select(pair => pair.Empty)), Figure.Median(pairs[1..].Select(pair => pair.Tool)));
        yield return Figure.Of("An empty .NET program", floor * 1000, "ms");
        yield return Figure.Of("Checking one design", tool * 1000, "ms");
        yield return Figure.AtMost("One design over the empty program", tool / floor, 8, "times");
    }

    public static IEnumerable<Figure> Throughput(Bench bench)
    {
        yield return Figure.AtLeast("100,000 rows of CSV to summary-csv", Small / MedianSeconds(bench, Small, 5), 25_000, "designs/s");
    }

    public static IEnumerable<Figure> Scale(Bench bench)
    {
        double small = MedianSeconds(bench, Small, 3);
        Run large = Summarise(bench, Large);
        yield return Figure.Of("1,000,000 rows of CSV to summary-csv", Large / large.Seconds, "designs/s");
        yield return Figure.AtMost("Peak memory for 1,000,000 rows", large.PeakMegabytes, 300, "MB");
        yield return Figure.AtMost("Time for 1,000,000 rows over 100,000", large.Seconds / small, 11, "times");
    }

    private static double MedianSeconds(Bench bench, int rows, int runs) => Figure.Median(Enumerable.Range(0, runs).Select(_ => Summarise(bench, rows).Seconds));

    private static Run Summarise(Bench bench, int rows)
    {
        (string input, string output) = (bench.PathOf($"register-{rows}.csv"), bench.PathOf("summary.csv"));
        if (!File.Exists(input))
        {
            Register.WriteCsv(input, rows);
        }

        File.Delete(output);
        Run run = bench.Sedcheck("check", input, "--standard", "textbook", "--format", "summary-csv", "--output", output);
        int written = File.ReadLines(output).Count() - 1;
        return written == rows ? run : throw new InvalidOperationException($"{rows} rows went in and {written} came out.");
    }

    private static string BuildEmptyProgram(Bench bench)
    {
        string folder = Directory.CreateDirectory(bench.PathOf("empty")).FullName;
        File.WriteAllText(Path.Combine(folder, "Program.cs"), "return 0;");
        File.WriteAllText(
            Path.Combine(folder, "empty.csproj"),
            $"""<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net{Environment.Version.Major}.0</TargetFramework></PropertyGroup></Project>""");
        Bench.Dotnet("build", folder, "--configuration", "Release", "--output", Path.Combine(folder, "out"));
        return Path.Combine(folder, "out", Bench.Executable("empty"));
    }
}

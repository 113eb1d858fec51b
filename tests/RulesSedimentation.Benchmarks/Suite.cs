namespace RulesSedimentation.Benchmarks;

/// <summary>A measurement that can be asked for by name.</summary>
internal sealed record Benchmark(string Name, Func<Bench, IEnumerable<Figure>> Run);

/// <summary>Every benchmark, in the order they run.</summary>
internal static partial class Suite
{
    public static List<Benchmark> All()
    {
        List<Benchmark> benchmarks = [];
        AddBatch(benchmarks);
        AddSizing(benchmarks);
        AddWeb(benchmarks);
        return benchmarks;
    }

    static partial void AddBatch(List<Benchmark> benchmarks);

    static partial void AddSizing(List<Benchmark> benchmarks);

    static partial void AddWeb(List<Benchmark> benchmarks);
}

namespace RulesSedimentation.Benchmarks;

/// <summary>A measurement that can be asked for by name.</summary>
internal sealed record Benchmark(string Name, Func<Bench, IEnumerable<Figure>> Run);

/// <summary>Every benchmark, in the order they run.</summary>
internal static class Suite
{
    public static List<Benchmark> All() =>
    [
        new("startup", ToolBenchmarks.Startup), new("throughput", ToolBenchmarks.Throughput), new("scale", ToolBenchmarks.Scale), new("engine", EngineBenchmark.Run),
        new("sizing", SizingBenchmarks.Times), new("remedies", _ => SizingBenchmarks.RemedyShare()), new("web", WebBenchmarks.Serve),
    ];
}

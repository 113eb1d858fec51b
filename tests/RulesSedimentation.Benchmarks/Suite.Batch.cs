namespace RulesSedimentation.Benchmarks;

internal static partial class Suite
{
    static partial void AddBatch(List<Benchmark> benchmarks)
    {
        benchmarks.Add(new("startup", ToolBenchmarks.Startup));
        benchmarks.Add(new("throughput", ToolBenchmarks.Throughput));
        benchmarks.Add(new("scale", ToolBenchmarks.Scale));
        benchmarks.Add(new("engine", EngineBenchmark.Run));
    }
}

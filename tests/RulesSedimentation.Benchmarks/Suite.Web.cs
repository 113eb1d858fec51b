namespace RulesSedimentation.Benchmarks;

internal static partial class Suite
{
    static partial void AddWeb(List<Benchmark> benchmarks) => benchmarks.Add(new("web", WebBenchmarks.Serve));
}

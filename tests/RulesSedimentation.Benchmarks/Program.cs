using System.Runtime.InteropServices;
using RulesSedimentation.Benchmarks;

List<string> names = [.. args];
string tool = null;
if (names.IndexOf("--tool") is >= 0 and int option && option + 1 < names.Count)
{
    tool = Path.GetFullPath(names[option + 1]);
    names.RemoveRange(option, 2);
}

List<Benchmark> all = Suite.All();
if (names.Find(name => !all.Exists(benchmark => benchmark.Name == name)) is { } unknown)
{
    Console.Error.WriteLine($"There is no benchmark \"{unknown}\". Usage: [--tool PATH] [{string.Join('|', all.Select(benchmark => benchmark.Name))}]...");
    return 2;
}

using var bench = new Bench(tool);
Console.WriteLine($"{Environment.ProcessorCount} cores, {RuntimeInformation.RuntimeIdentifier}, {RuntimeInformation.FrameworkDescription}\n");
Console.WriteLine("| Benchmark | Figure | Measured | Target | Result |\n|---|---|---|---|---|");
bool missed = false;
foreach (Benchmark benchmark in all.Where(benchmark => names.Count == 0 || names.Contains(benchmark.Name)))
{
    foreach (Figure figure in benchmark.Run(bench))
    {
        Console.WriteLine($"| {benchmark.Name} | {figure.Title} | {figure.Measured} | {figure.Target} | {figure.IsMet switch { true => "met", false => "MISSED", null => "" }} |");
        missed |= figure.IsMet == false;
    }
}

return missed ? 1 : 0;

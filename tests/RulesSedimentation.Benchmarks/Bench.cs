namespace RulesSedimentation.Benchmarks;

/// <summary>What benchmarks share: a scratch folder, and the tool as a user installs it.</summary>
internal sealed class Bench(string tool) : IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory("sedcheck-benchmark-").FullName;

    public static string Repository { get; } = FindRoot(AppContext.BaseDirectory);

    /// <summary>The installed sedcheck. It is packed and installed when first asked for.</summary>
    public string Tool => tool ??= Install();

    public static string Executable(string name) => OperatingSystem.IsWindows() ? name + ".exe" : name;

    public static void Dotnet(params string[] args)
    {
        if (Run.Of("dotnet", args) is { Exit: not 0 } failed)
        {
            throw new InvalidOperationException($"dotnet {string.Join(' ', args)} failed:\n{failed.Output}{failed.Error}");
        }
    }

    public string PathOf(string name) => Path.Combine(folder, name);

    /// <summary>Runs the tool. A run that refuses its input or breaks has measured nothing.</summary>
    public Run Sedcheck(params string[] args) =>
        Run.Of(Tool, args) is var run && run.Exit is 0 or 1 or 3 ? run : throw new InvalidOperationException($"sedcheck {string.Join(' ', args)} exited with {run.Exit}:\n{run.Error}");

    public void Dispose() => Directory.Delete(folder, recursive: true);

    private static string FindRoot(string start) =>
        File.Exists(Path.Combine(start, "RulesSedimentation.sln")) ? start : FindRoot(Path.GetDirectoryName(start) ?? throw new DirectoryNotFoundException("No solution above the benchmarks."));

    private string Install()
    {
        Console.Error.WriteLine("Packing and installing the tool...");
        Dotnet("pack", Path.Combine(Repository, "src", "RulesSedimentation.Cli"), "--output", PathOf("packages"));
        Dotnet("tool", "install", "RulesSedimentation.Cli", "--tool-path", PathOf("tool"), "--source", PathOf("packages"));
        return Directory.GetFiles(PathOf("tool"), "sedcheck*").Single();
    }
}

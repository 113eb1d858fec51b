using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Reflection;
using System.Runtime.Loader;
using RulesSedimentation.Cli;

namespace RulesSedimentation.Tests.Web;

public sealed class ServeCommandTests
{
    [Fact]
    public async Task It_prints_its_address_ignores_its_surroundings_and_leaves_nothing_behind()
    {
        using var folder = new TempFolder();
        folder.Write("appsettings.json", "{ not JSON");
        folder.Write("firm/firm.json", CheckApiTests.Firm("5 m"));
        using Process server = Process.Start(new ProcessStartInfo("dotnet", [typeof(App).Assembly.Location, "serve", "--port", "0", "--criteria", "firm"])
        {
            WorkingDirectory = folder.Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["ASPNETCORE_URLS"] = "not an address", ["ASPNETCORE_PREFERHOSTINGURLS"] = "true", ["DOTNET_URLS"] = "not an address", ["ASPNETCORE_ENVIRONMENT"] = "Development" },
        });
        try
        {
            using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(2));
            string address = await server.StandardOutput.ReadLineAsync(patience.Token);
            Assert.Matches(@"^http://127\.0\.0\.1:\d+/$", address);

            using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });
            HttpResponseMessage answer = await client.PostAsync($"{address}api/v1/check?standard=firm", new StringContent(Samples.DesignText()));
            Assert.Contains("\"verdict\": \"noncompliant\"", await answer.Content.ReadAsStringAsync());
            Assert.Equal(HttpStatusCode.NotFound, (await client.GetAsync($"{address}appsettings.json")).StatusCode);
            Assert.Equal(2, Directory.GetFiles(folder.Root, "*", SearchOption.AllDirectories).Length);

            // Windows has no way to signal one process alone.
            if (!OperatingSystem.IsWindows())
            {
                Process.Start("sh", ["-c", $"kill -TERM {server.Id}"]).Dispose();
                await server.WaitForExitAsync(patience.Token);
                Assert.Equal((0, ""), (server.ExitCode, await server.StandardOutput.ReadToEndAsync()));
                Assert.StartsWith("note: Open", Assert.Single((await server.StandardError.ReadToEndAsync()).TrimEnd().Split('\n')));
            }
        }
        finally
        {
            server.Kill();
            await server.WaitForExitAsync();
        }
    }

    [Fact]
    public void A_port_in_use_is_bad_input_with_a_remedy()
    {
        using var taken = new TcpListener(IPAddress.Loopback, 0);
        taken.Start();

        Sedcheck run = Sedcheck.Run("serve", "--port", $"{((IPEndPoint)taken.LocalEndpoint).Port}");

        Assert.Equal((2, ""), (run.Exit, run.Output));
        Assert.Contains("already listening", run.Error);
        Assert.Contains("--port 0", run.Error);
    }

    [Theory]
    [InlineData("--port", "65536", "is not a port")]
    [InlineData("--port", "http", "is not a port")]
    [InlineData("--address", "8080", "is not an IP address")]
    [InlineData("--criteria", "no-such-folder", "no such folder")]
    public void A_bad_option_is_refused(string option, string value, string words)
    {
        Sedcheck run = Sedcheck.Run("serve", option, value);

        Assert.Equal(2, run.Exit);
        Assert.Contains(words, run.Error);
    }

    [Fact]
    public void Only_an_address_beyond_this_machine_is_warned_of()
    {
        Assert.Contains("no login", ServeCommand.Warning(IPAddress.Any));
        Assert.Null(ServeCommand.Warning(IPAddress.Loopback));
        Assert.Null(ServeCommand.Warning(IPAddress.IPv6Loopback));
    }

    [Fact]
    public void A_check_loads_nothing_of_the_server()
    {
        static bool IsOfServer(string name) => name == "RulesSedimentation.Web" || name.StartsWith("Microsoft.AspNetCore", StringComparison.Ordinal);
        var tool = new Watched();

        Assert.Equal(0, tool.Run("check", Repository.PathOf("examples/primary-clarifier.json")));
        Assert.Contains("NRules", tool.Wanted);
        Assert.DoesNotContain(tool.Wanted, IsOfServer);

        Assert.Equal(2, tool.Run("serve", "--port", "none"));
        Assert.Contains(tool.Wanted, IsOfServer);
    }

    /// <summary>A fresh copy of the command line, which notes each assembly that it asks for.</summary>
    private sealed class Watched : AssemblyLoadContext
    {
        public ConcurrentBag<string> Wanted { get; } = [];

        public int Run(params string[] args)
        {
            Assembly tool = LoadFromAssemblyName(typeof(App).Assembly.GetName());
            object terminal = Activator.CreateInstance(tool.GetType(typeof(Terminal).FullName), Stream.Null, Stream.Null, TextWriter.Null);
            return (int)tool.GetType(typeof(App).FullName).GetMethod(nameof(App.Run)).Invoke(null, [args, terminal]);
        }

        protected override Assembly Load(AssemblyName assemblyName)
        {
            Wanted.Add(assemblyName.Name);
            return assemblyName.Name is "sedcheck" or "RulesSedimentation" or "RulesSedimentation.Web"
                ? LoadFromAssemblyPath(Path.Combine(AppContext.BaseDirectory, assemblyName.Name + ".dll"))
                : null;
        }
    }
}

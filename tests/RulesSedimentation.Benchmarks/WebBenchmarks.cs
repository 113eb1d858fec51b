using System.Diagnostics;
using System.Text.Json.Nodes;

namespace RulesSedimentation.Benchmarks;

/// <summary>The installed tool's server, over loopback. Its clients share the machine with it.</summary>
internal static class WebBenchmarks
{
    private const int Clients = 32;
    private const int Seconds = 30;
    private const string Check = "api/v1/check?standard=textbook";

    public static IEnumerable<Figure> Serve(Bench bench)
    {
        using Process server = Process.Start(new ProcessStartInfo(bench.Tool, ["serve", "--port", "0"]) { RedirectStandardOutput = true, RedirectStandardError = true });
        try
        {
            using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new(server.StandardOutput.ReadLine()), Timeout = TimeSpan.FromSeconds(Seconds) };
            string design = File.ReadAllText(Path.Combine(Bench.Repository, "examples", "primary-clarifier.json"));
            return
            [
                Figure.AtMost("A warm check, 95th percentile", Percentile95(client, Check, design).Result, 20, "ms"),
                Figure.Of("The workbench's form, findings and drawings, 95th percentile", Percentile95(client, "workbench/review", design).Result, "ms"),
                .. Load(client, server, [.. Enumerable.Range(0, Clients).Select(number => Case(bench, design, number))]).Result,
            ];
        }
        finally
        {
            server.Kill(entireProcessTree: true);
        }
    }

    private static async Task<double> Percentile95(HttpClient client, string path, string design)
    {
        const int WarmUp = 200;
        const int Timed = 1000;
        List<double> times = [];
        while (times.Count < WarmUp + Timed)
        {
            long start = Stopwatch.GetTimestamp();
            using HttpResponseMessage answer = (await client.PostAsync(path, new StringContent(design))).EnsureSuccessStatusCode();
            times.Add(Stopwatch.GetElapsedTime(start).TotalMilliseconds);
        }

        return times.Skip(WarmUp).Order().ElementAt((Timed * 95 / 100) - 1);
    }

    /// <summary>One client's own design, and what the command line says of it.</summary>
    private static (string Design, string Answer) Case(Bench bench, string example, int number)
    {
        JsonNode design = JsonNode.Parse(example);
        design["id"] = $"client-{number}";
        design["tanks"][0]["length"] = $"{20 + number} m";
        File.WriteAllText(bench.PathOf("client.json"), design.ToJsonString());
        return (design.ToJsonString(), bench.Sedcheck("check", bench.PathOf("client.json"), "--format", "json").Output);
    }

    private static async Task<Figure[]> Load(HttpClient client, Process server, (string Design, string Answer)[] cases)
    {
        (int answers, int errors, int wrong) = (0, 0, 0);
        var clock = Stopwatch.StartNew();
        Task clients = Task.WhenAll(cases.Select(async own =>
        {
            while (clock.Elapsed.TotalSeconds < Seconds)
            {
                try
                {
                    using HttpResponseMessage answer = (await client.PostAsync(Check, new StringContent(own.Design))).EnsureSuccessStatusCode();
                    Interlocked.Add(ref wrong, await answer.Content.ReadAsStringAsync() == own.Answer ? 0 : 1);
                    Interlocked.Increment(ref answers);
                }
                catch (Exception fault) when (fault is HttpRequestException or TaskCanceledException)
                {
                    Interlocked.Increment(ref errors);
                }
            }
        }));

        List<double> megabytes = [];
        while (await Task.WhenAny(clients, Task.Delay(250)) != clients)
        {
            server.Refresh();
            megabytes.Add(server.WorkingSet64 / 1e6);
        }

        await clients;

        // The first third is left out: the heap is still finding its size.
        int third = megabytes.Count / 3;
        (double middle, double last) = (Figure.Median(megabytes[third..(2 * third)]), Figure.Median(megabytes[(2 * third)..]));
        return
        [
            Figure.Of($"{Clients} clients for {Seconds} s", answers / clock.Elapsed.TotalSeconds, "checks/s"),
            Figure.AtMost("Errors", errors, 0, ""),
            Figure.AtMost("Answers that are not the command line's for that client's design", wrong, 0, ""),
            Figure.Of("Memory in the last 10 s", last, "MB"),
            Figure.AtMost("Memory in the last 10 s over the 10 s before", last / middle, 1.1, "times"),
        ];
    }
}

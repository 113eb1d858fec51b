using System.CommandLine;
using System.Globalization;
using System.Net;
using System.Text;
using RulesSedimentation.Sources;
using RulesSedimentation.Web.Hosting;

namespace RulesSedimentation.Cli;

/// <summary><c>sedcheck serve</c>: the workbench and the HTTP API. Only <see cref="Run"/> may touch the web assembly, so that other commands never load it.</summary>
internal static class ServeCommand
{
    /// <summary>Fixed, because a browser keeps a page's work by its address.</summary>
    private const string DefaultPort = "8642";

    public static Command Create(Terminal terminal)
    {
        var command = new Command("serve", "The workbench, for a browser, and the HTTP API.")
        {
            Options.One("--port", "N", $"The port; 0 picks a free one. Default: {DefaultPort}."),
            Options.Criteria(),
            Options.One("--address", "IP", "Listen here, not on 127.0.0.1. There is no login: whoever can reach the address can use it."),
            Options.Many("--allow-host", "NAME", "A name, besides localhost, that browsers may reach the server by."),
        };
        command.Action = new Step(terminal, Run);
        return command;
    }

    public static string? Warning(IPAddress address) => IPAddress.IsLoopback(address)
        ? null
        : $"warning: Listening on {address}, so other machines can connect. There is no login and no encryption: whoever can reach it can use it, and read the criteria that it offers.";

    private static ExitCode Run(Invocation run)
    {
        var options = new ServerOptions { Port = PortOf(run), Address = AddressOf(run), HostNames = run.Texts("--allow-host"), Library = run.Library };
        using WebServer server = BadInputException.Unless(WebServer.Start(options))[0];
        if (Warning(options.Address) is { } warning)
        {
            run.Terminal.Error.WriteLine(warning);
        }

        run.Terminal.Output.Write(Encoding.UTF8.GetBytes($"{server.Address}\n"));
        run.Terminal.Output.Flush();
        run.Note("Open that address in a browser. Leave this window open while you work; Ctrl-C stops the server.");
        server.WaitForShutdown();
        return ExitCode.Success;
    }

    private static int PortOf(Invocation run) => (run.Text("--port") ?? DefaultPort) is var text && ushort.TryParse(text, CultureInfo.InvariantCulture, out ushort port)
        ? port
        : throw BadInputException.Option("--port", $"{Spelling.Quote(text)} is not a port.", "Give a whole number from 0 to 65535.");

    // IPAddress would read a port typed here by mistake, such as 8080, as the address 0.0.31.144.
    private static IPAddress AddressOf(Invocation run) => run.Text("--address") is not { } text || text == "localhost" ? IPAddress.Loopback
        : IPAddress.TryParse(text, out IPAddress? address) && (text.Contains(':', StringComparison.Ordinal) || address.ToString() == text) ? address
        : throw BadInputException.Option("--address", $"{Spelling.Quote(text)} is not an IP address.", "Give one of this machine's addresses, or 0.0.0.0 for all of them.");
}

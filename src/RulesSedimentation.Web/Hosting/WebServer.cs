using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using RulesSedimentation.Checking;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Web.Hosting;

/// <summary>A running server.</summary>
internal sealed class WebServer : IDisposable
{
    private const int MostConnections = 1024;

    private readonly WebApplication app;
    private readonly Dispatcher dispatcher;

    private WebServer(ServerOptions options)
    {
        // The empty builder reads no environment variable or settings file, and has no logger.
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.Services.Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(2));
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxConcurrentConnections = MostConnections;
            kestrel.Listen(options.Address, options.Port);
        });
        dispatcher = new(options);
        app = builder.Build();
        app.Run(dispatcher.Answer);
    }

    /// <summary>Where a browser on this machine finds it.</summary>
    public Uri Address => new(app.Urls.Single().Replace("//0.0.0.0:", "//127.0.0.1:", StringComparison.Ordinal).Replace("//[::]:", "//[::1]:", StringComparison.Ordinal));

    public static ReadResult<WebServer> Start(ServerOptions options)
    {
        _ = Task.Run(Checker.Prepare);
        var server = new WebServer(options);
        try
        {
            server.app.Start();
            return new(server);
        }
        catch (Exception fault) when (fault is IOException or SocketException)
        {
            server.Dispose();
            return new(CannotListen(new(options.Address, options.Port), fault));
        }
    }

    /// <summary>Returns after Ctrl-C or a signal to end.</summary>
    public void WaitForShutdown() => app.WaitForShutdown();

    public void Dispose()
    {
        ((IDisposable)app).Dispose();
        dispatcher.Dispose();
    }

    private static InputError CannotListen(IPEndPoint place, Exception fault) => fault switch
    {
        { InnerException: AddressInUseException } =>
            new Location("--port").Error("port-in-use", null, $"Another program is already listening on {place}.", "If it is sedcheck, open that address. Otherwise choose another port, or use --port 0 for any free one."),
        SocketException { SocketErrorCode: SocketError.AddressNotAvailable } =>
            new Location("--address").Error("bad-option", null, $"{place.Address} is not an address of this machine.", "Give one of its own, or leave --address out."),
        _ => new Location("--port").Error("bad-option", null, $"The system does not let sedcheck listen on {place}.", "Choose a port above 1023, or use --port 0 for any free one."),
    };
}

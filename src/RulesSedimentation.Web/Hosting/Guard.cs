using System.Net;
using Microsoft.AspNetCore.Http;
using RulesSedimentation.Web.Requests;

namespace RulesSedimentation.Web.Hosting;

/// <summary>Keeps other web sites, open in the same browser, away from the server.</summary>
internal sealed class Guard(ServerOptions options)
{
    private const string Policy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    public static void Protect(IHeaderDictionary headers)
    {
        headers.ContentSecurityPolicy = Policy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        headers["Referrer-Policy"] = "same-origin";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";
        headers["Cross-Origin-Opener-Policy"] = "same-origin";
    }

    public void Admit(HttpRequest request)
    {
        if (!IsOwn(request.Host.Host))
        {
            throw ProblemException.ForeignHost();
        }

        string? origin = request.Headers.Origin;
        if (origin is not null && !Same(origin, $"http://{request.Host}") && !Same(origin, $"https://{request.Host}"))
        {
            throw ProblemException.ForeignOrigin();
        }
    }

    private static bool Same(string a, string b) => a.Equals(b, StringComparison.OrdinalIgnoreCase);

    /// <summary>A stranger can point a name of theirs at this machine, but not a number.</summary>
    private bool IsOwn(string host) => IPAddress.TryParse(host, out IPAddress? number)
        ? IPAddress.IsLoopback(number) || !IPAddress.IsLoopback(options.Address)
        : Same(host, "localhost") || options.HostNames.Any(name => Same(host, name));
}

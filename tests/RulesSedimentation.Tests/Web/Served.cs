using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using RulesSedimentation.Web.Hosting;

namespace RulesSedimentation.Tests.Web;

/// <summary>What the server answered.</summary>
internal sealed record Reply(HttpResponseMessage Response, string Text)
{
    public HttpStatusCode Status => Response.StatusCode;

    public JsonNode Json => JsonNode.Parse(Text);

    /// <summary>The body of an answer that must be a success.</summary>
    public JsonNode Ok => Status == HttpStatusCode.OK ? Json : throw new InvalidOperationException($"{Status}: {Text}");

    /// <summary>Asserts that it is an RFC 9457 document of one status and type, and returns it.</summary>
    public JsonNode Problem(int status, string type)
    {
        Assert.True(status == (int)Status, $"{Status}: {Text}");
        Assert.Equal("application/problem+json", Response.Content.Headers.ContentType.MediaType);
        Assert.Equal((status, $"urn:sedcheck:problem:{type}"), ((int)Json["status"], (string)Json["type"]));
        Assert.NotEmpty((string)Json["title"]);
        Assert.NotEmpty((string)Json["detail"]);
        return Json;
    }
}

/// <summary>A real server on a free loopback port, and a client of it.</summary>
public sealed class Served : IDisposable
{
    private readonly WebServer server;

    public Served()
        : this(new())
    {
    }

    internal Served(ServerOptions options)
    {
        server = WebServer.Start(options).ValueOrThrow();
        Client = new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = server.Address };
    }

    public HttpClient Client { get; }

    public void Dispose()
    {
        Client.Dispose();
        server.Dispose();
    }

    internal Task<Reply> Get(string path) => Send(new(HttpMethod.Get, path));

    internal Task<Reply> Post(string path, string body) => Post(path, Encoding.UTF8.GetBytes(body));

    internal Task<Reply> Post(string path, byte[] body) => Send(new(HttpMethod.Post, path) { Content = new ByteArrayContent(body) });

    internal async Task<Reply> Send(HttpRequestMessage request)
    {
        HttpResponseMessage response = await Client.SendAsync(request);
        return new(response, Encoding.UTF8.GetString(await response.Content.ReadAsByteArrayAsync()));
    }
}

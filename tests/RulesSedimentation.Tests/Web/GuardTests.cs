using System.Net;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using RulesSedimentation.Web.Hosting;
using RulesSedimentation.Web.Requests;

namespace RulesSedimentation.Tests.Web;

public sealed partial class GuardTests(Served served) : IClassFixture<Served>
{
    private static readonly string Design = Samples.DesignText();

    [Theory]
    [InlineData("Host", "other.example", "foreign-host")]
    [InlineData("Host", "localhost.other.example", "foreign-host")]
    [InlineData("Host", "192.0.2.7", "foreign-host")]
    [InlineData("Origin", "http://other.example", "foreign-origin")]
    [InlineData("Origin", "http://127.0.0.1:1", "foreign-origin")]
    [InlineData("Origin", "null", "foreign-origin")]
    public async Task A_foreign_header_is_refused(string header, string value, string type)
    {
        (await Send(header, value)).Problem(403, type);
    }

    [Fact]
    public async Task Its_own_names_and_its_own_page_are_admitted()
    {
        Uri own = served.Client.BaseAddress;
        Assert.Equal("127.0.0.1", own.Host);
        Assert.Equal(HttpStatusCode.OK, (await Send("Host", $"LocalHost:{own.Port}")).Status);
        Assert.Equal(HttpStatusCode.OK, (await Send("Origin", $"http://{own.Authority}")).Status);
    }

    [Theory]
    [InlineData("192.0.2.7:80", true)]
    [InlineData("[2001:db8::7]:80", true)]
    [InlineData("Plant.example", true)]
    [InlineData("other.example", false)]
    public void On_another_address_numbers_and_the_allowed_names_are_admitted(string host, bool admitted)
    {
        var guard = new Guard(new() { Address = IPAddress.Any, HostNames = ["plant.example"] });

        Exception refusal = Record.Exception(() => guard.Admit(new DefaultHttpContext { Request = { Host = new(host) } }.Request));

        Assert.Equal(admitted ? null : typeof(ProblemException), refusal?.GetType());
    }

    [Theory]
    [InlineData("")]
    [InlineData("assets/main.js")]
    [InlineData("api/v1/standards")]
    [InlineData("nothing")]
    public async Task Every_answer_has_the_policy_and_is_not_stored(string path)
    {
        HttpResponseMessage response = (await served.Get(path)).Response;

        string policy = response.Headers.GetValues("Content-Security-Policy").Single();
        Assert.StartsWith("default-src 'none';", policy);
        Assert.DoesNotContain("unsafe", policy);
        Assert.Equal("nosniff", response.Headers.GetValues("X-Content-Type-Options").Single());
        Assert.True(response.Headers.CacheControl.NoStore);
    }

    [Fact]
    public void The_page_writes_no_markup_from_text_and_calls_no_other_site()
    {
        string[] files = Directory.GetFiles(Repository.PathOf("src/RulesSedimentation.Web/Assets"));

        Assert.NotEmpty(files);
        Assert.All(files, file => Assert.DoesNotMatch(Forbidden(), File.ReadAllText(file)));
    }

    [Fact]
    public async Task A_wrong_address_or_method_is_a_problem()
    {
        (await served.Get("api/v2/check")).Problem(404, "not-found");
        Reply reply = await served.Get("api/v1/check");
        reply.Problem(405, "wrong-method");
        Assert.Equal(["POST"], reply.Response.Content.Headers.Allow);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_body_past_the_limit_is_refused(bool chunked)
    {
        using var small = new Served(new() { Requests = new(Megabytes: 1, TimeSpan.FromSeconds(30), 1, 0) });
        Task<Reply> Post(int bytes) => small.Send(new(HttpMethod.Post, "api/v1/check")
        {
            Content = new StringContent(Design.PadRight(bytes)),
            Headers = { TransferEncodingChunked = chunked, ExpectContinue = true },
        });

        (await Post((1 << 20) + 1)).Problem(413, "too-large");
        Assert.Equal(HttpStatusCode.OK, (await Post(1_000_000)).Status);
    }

    [Fact]
    public async Task Too_many_designs_are_refused()
    {
        (await served.Post("api/v1/check?standard=pst&standard=sst", $"[{string.Join(',', Enumerable.Repeat(Design, 501))}]")).Problem(413, "too-large");
    }

    [Fact]
    public async Task Work_past_its_time_is_refused_and_keeps_its_turn_until_it_ends()
    {
        using var lane = new Lane(new(Megabytes: 1, TimeSpan.FromMilliseconds(500), AtOnce: 1, Waiting: 0));
        using var release = new ManualResetEventSlim();
        async Task<int> Status(Action work) =>
            await Record.ExceptionAsync(() => lane.Answer(Context(), new("POST", "/", (_, _) => work()), (_, _) => null)) is { } fault ? Assert.IsType<ProblemException>(fault).Status : 200;

        Assert.Equal(503, await Status(() => release.Wait(TimeSpan.FromSeconds(60))));
        Assert.Equal(429, await Status(() => { }));

        release.Set();
        int status = 0;
        for (int tries = 0; tries < 600 && (status = await Status(() => { })) != 200; tries++)
        {
            await Task.Delay(50);
        }

        Assert.Equal(200, status);
    }

    [GeneratedRegex(@"innerHTML|outerHTML|insertAdjacentHTML|document\.write|\beval\(|(?<!xmlns="")https?://| style=| on[a-z]+=""")]
    private static partial Regex Forbidden();

    private static DefaultHttpContext Context()
    {
        var context = new DefaultHttpContext();
        context.Features.Set<IHttpMaxRequestBodySizeFeature>(new NoLimit());
        return context;
    }

    private Task<Reply> Send(string header, string value) => served.Send(new(HttpMethod.Post, "api/v1/check") { Content = new StringContent(Design), Headers = { { header, value } } });

    private sealed class NoLimit : IHttpMaxRequestBodySizeFeature
    {
        public bool IsReadOnly => false;

        public long? MaxRequestBodySize { get; set; }
    }
}

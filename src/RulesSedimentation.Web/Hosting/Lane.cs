using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using RulesSedimentation.Sources;
using RulesSedimentation.Web.Requests;

namespace RulesSedimentation.Web.Hosting;

/// <summary>Runs one kind of request within its limits of size, time and concurrent work.</summary>
internal sealed class Lane(Allowance allowance) : IDisposable
{
    private readonly ConcurrencyLimiter turns = new(new() { PermitLimit = allowance.AtOnce, QueueLimit = allowance.Waiting });

    public delegate Call Begin(ReadOnlyMemory<byte> body, CancellationToken stop);

    public static async Task Send(HttpResponse response, string mediaType, ReadOnlyMemory<byte> bytes)
    {
        (response.ContentType, response.ContentLength) = (mediaType, bytes.Length);
        await response.Body.WriteAsync(bytes);
    }

    /// <summary>Sends the answer only once it is whole.</summary>
    public Task Answer(HttpContext context, Route route, Begin begin) => InTime(context, async stop =>
    {
        var answer = new MemoryStream();
        (RateLimitLease turn, ReadOnlyMemory<byte> body) = await Admit(context, stop);

        // Work that outlasts its time keeps its turn until it ends, so that it cannot pile up.
        await Task.Run(() => Work(turn, () => route.Answer(begin(body, stop), answer)), CancellationToken.None).WaitAsync(stop);
        await Send(context.Response, route.MediaType, answer.GetBuffer().AsMemory(0, (int)answer.Length));
    });

    /// <summary>Sends the answer as it is written, from a thread of its own.</summary>
    public Task Stream(HttpContext context, Route route, Begin begin) => InTime(context, async stop =>
    {
        (RateLimitLease turn, ReadOnlyMemory<byte> body) = await Admit(context, stop);
        context.Features.GetRequiredFeature<IHttpBodyControlFeature>().AllowSynchronousIO = true;
        context.Response.ContentType = route.MediaType;
        using CancellationTokenRegistration cut = stop.Register(context.Abort);
        await Task.Factory.StartNew(
            () => Work(turn, () => route.Answer(begin(body, stop), context.Response.Body)), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
    });

    public void Dispose() => turns.Dispose();

    private static void Work(RateLimitLease turn, Action work)
    {
        using (turn)
        {
            work();
        }
    }

    private async Task InTime(HttpContext context, Func<CancellationToken, Task> run)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(context.RequestAborted);
        stop.CancelAfter(allowance.Time);
        try
        {
            await run(stop.Token);
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            throw ProblemException.TooSlow(allowance.Time);
        }
    }

    /// <summary>The body is read in its turn, which bounds the memory that bodies take.</summary>
    private async Task<(RateLimitLease, ReadOnlyMemory<byte>)> Admit(HttpContext context, CancellationToken stop)
    {
        RateLimitLease turn = await turns.AcquireAsync(1, stop);
        try
        {
            return turn.IsAcquired ? (turn, await ReadBody(context, stop)) : throw ProblemException.Busy();
        }
        catch
        {
            turn.Dispose();
            throw;
        }
    }

    private async Task<ReadOnlyMemory<byte>> ReadBody(HttpContext context, CancellationToken stop)
    {
        long most = (long)allowance.Megabytes * TextFile.Megabyte;
        context.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = most;
        var body = new MemoryStream(context.Request.ContentLength is { } length && length <= most ? (int)length : 0);
        try
        {
            await context.Request.Body.CopyToAsync(body, stop);
            return body.GetBuffer().AsMemory(0, (int)body.Length);
        }
        catch (BadHttpRequestException fault)
        {
            throw fault.StatusCode == StatusCodes.Status413PayloadTooLarge ? ProblemException.TooLarge(allowance.Megabytes) : ProblemException.CutShort();
        }
    }
}

using Microsoft.AspNetCore.Http;
using RulesSedimentation.Web.Requests;

namespace RulesSedimentation.Web.Hosting;

/// <summary>Sends each request to its route, and turns whatever goes wrong into a problem document.</summary>
internal sealed class Dispatcher(ServerOptions options) : IDisposable
{
    private readonly Guard guard = new(options);
    private readonly Shelf shelf = new(options.Library);
    private readonly Lane requests = new(options.Requests);
    private readonly Lane workbooks = new(options.Workbooks);

    public async Task Answer(HttpContext context)
    {
        Guard.Protect(context.Response.Headers);
        try
        {
            guard.Admit(context.Request);
            await Route(context);
        }
        catch (Exception) when (context.Response.HasStarted || context.RequestAborted.IsCancellationRequested)
        {
            // Half an answer must not pass for a whole one.
            context.Abort();
        }
        catch (Exception fault)
        {
            ProblemException problem = fault as ProblemException ?? ProblemException.ToolFault(fault);
            context.Response.StatusCode = problem.Status;
            context.Response.Headers.RetryAfter = problem.Status == StatusCodes.Status429TooManyRequests ? "1" : default(string);
            await Lane.Send(context.Response, ProblemException.MediaType, problem.ToJson());
        }
    }

    public void Dispose()
    {
        requests.Dispose();
        workbooks.Dispose();
    }

    private static void Require(HttpContext context, string method)
    {
        if (context.Request.Method != method && !(method == HttpMethods.Get && HttpMethods.IsHead(context.Request.Method)))
        {
            context.Response.Headers.Allow = method;
            throw ProblemException.WrongMethod(method);
        }
    }

    private Task Route(HttpContext context)
    {
        string path = context.Request.Path.Value ?? "/";
        if (Assets.Find(path) is { } asset)
        {
            Require(context, HttpMethods.Get);
            return Lane.Send(context.Response, asset.MediaType, asset.Bytes);
        }

        Route route = Array.Find(Routes.All, route => route.Matches(path)) ?? throw ProblemException.NotFound();
        Require(context, route.Method);
        var query = new Query(context.Request.Query, route.Parameters);
        Call Begin(ReadOnlyMemory<byte> body, CancellationToken stop) => new(query, body, shelf, stop) { Id = route.IdIn(path), HasFile = route.TakesWorkbook };
        return route.TakesWorkbook ? workbooks.Stream(context, route, Begin) : requests.Answer(context, route, Begin);
    }
}

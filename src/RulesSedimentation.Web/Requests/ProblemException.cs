using System.Text.Json;
using RulesSedimentation.Reports;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Web.Requests;

/// <summary>Ends a request that cannot be answered. The client gets it as an RFC 9457 problem document.</summary>
internal sealed class ProblemException(int status, string code, string title, string detail, params IReadOnlyList<InputError> errors) : Exception(detail)
{
    public const string MediaType = "application/problem+json; charset=utf-8";

    private const int MostErrors = 1000;

    public int Status => status;

    public static ProblemException BadRequest(params IReadOnlyList<InputError> errors) => new(400, "bad-request", "The request cannot be read", errors[0].ToString(), errors);

    public static ProblemException CutShort() => new(400, "bad-request", "The request cannot be read", "The body was cut short, or came too slowly. Send it again.");

    public static ProblemException ForeignHost() =>
        new(403, "foreign-host", "The Host header is not this server's", "Use the address that sedcheck printed, or start it with --allow-host NAME.");

    public static ProblemException ForeignOrigin() => new(403, "foreign-origin", "The request comes from another site", "Only the workbench's own page may call this server from a browser.");

    public static ProblemException NotFound(params IReadOnlyList<InputError> errors) =>
        new(404, "not-found", "There is nothing at this address", errors.Count > 0 ? errors[0].ToString() : "The API is described at /api/v1/openapi.json.", errors);

    public static ProblemException WrongMethod(string method) => new(405, "wrong-method", "This address takes another method", $"Use {method}.");

    public static ProblemException TooLarge(int megabytes) =>
        new(413, "too-large", "The request is too large", FormattableString.Invariant($"The limit is {megabytes} MB. Send it in parts, or use sedcheck check."));

    public static ProblemException TooMany(int most, string things) =>
        new(413, "too-large", "The request is too large", FormattableString.Invariant($"The limit is {most} {things}. Send it in parts, or use sedcheck check."));

    public static ProblemException NoValidDesign(params IReadOnlyList<InputError> errors) => new(422, "no-valid-design", "No design could be used", errors[0].ToString(), errors);

    public static ProblemException Busy() => new(429, "busy", "The server is busy", "Too many requests are waiting. Try again in a moment.");

    public static ProblemException ToolFault(Exception fault) =>
        new(500, "tool-fault", "A fault in sedcheck itself, not in your input", $"{fault.GetBaseException().GetType().Name}: {fault.GetBaseException().Message}");

    public static ProblemException TooSlow(TimeSpan limit) =>
        new(503, "too-slow", "The request took too long", FormattableString.Invariant($"The limit is {limit.TotalSeconds} s. Send less at a time, or use the command line."));

    /// <summary>What was read, unless the request is to be refused for it.</summary>
    public static T Unless<T>(ReadResult<T> read)
        where T : class => read.Value ?? throw BadRequest(read.Errors);

    public byte[] ToJson()
    {
        var bytes = new MemoryStream();
        using Utf8JsonWriter json = JsonOutput.Open(bytes);
        json.WriteStartObject();
        json.WriteString("type", $"urn:sedcheck:problem:{code}");
        json.WriteString("title", title);
        json.WriteNumber("status", status);
        json.WriteString("detail", Message);
        json.WriteObjects("errors", errors.Take(MostErrors), json.WriteError);
        json.WriteEndObject();
        json.EndLine(bytes);
        return bytes.ToArray();
    }
}

using RulesSedimentation.Web.Requests;

namespace RulesSedimentation.Web.Hosting;

/// <summary>An address that the server answers.</summary>
/// <param name="Method">The HTTP method.</param>
/// <param name="Path">The path, which may end in <c>{id}</c>.</param>
/// <param name="Answer">Writes the answer, or throws a <see cref="ProblemException"/>.</param>
/// <param name="Parameters">The query parameters that it takes. Any other is refused.</param>
internal sealed record Route(string Method, string Path, Action<Call, Stream> Answer, params string[] Parameters)
{
    private const string IdMark = "{id}";

    public string MediaType { get; init; } = "application/json; charset=utf-8";

    /// <summary>Whether a file follows the envelope, and the answer is sent row by row.</summary>
    public bool TakesWorkbook { get; init; }

    private bool HasId => Path.EndsWith(IdMark, StringComparison.Ordinal);

    public bool Matches(string path) => HasId ? path.AsSpan().StartsWith(Path.AsSpan()[..^IdMark.Length], StringComparison.Ordinal) : path == Path;

    public string IdIn(string path) => HasId ? path[(Path.Length - IdMark.Length)..] : "";
}

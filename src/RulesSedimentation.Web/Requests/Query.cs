using Microsoft.AspNetCore.Http;
using RulesSedimentation.Auditing;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Web.Requests;

/// <summary>A request's query parameters. A mistyped one is refused: ignored, it could turn into a verdict under the wrong standard.</summary>
internal sealed class Query
{
    private readonly Dictionary<string, string[]> given;

    public Query(IQueryCollection query, string[] known)
    {
        given = query.ToDictionary(pair => pair.Key, pair => pair.Value.Select(text => text ?? "").ToArray(), StringComparer.OrdinalIgnoreCase);
        if (given.Keys.FirstOrDefault(name => !known.Contains(name, StringComparer.OrdinalIgnoreCase)) is { } unknown)
        {
            throw Refusal(null, $"There is no parameter {Spelling.Quote(unknown)}.", known.Length == 0 ? "Leave it out." : Spelling.Suggest(unknown, known));
        }
    }

    public static Location Location { get; } = new("query");

    public static ProblemException Refusal(string? name, string problem, string remedy) => ProblemException.BadRequest(Location.Error("bad-option", name, problem, remedy));

    public string[] Texts(string name) => given.GetValueOrDefault(name) ?? [];

    public string? Text(string name) => Texts(name) switch
    {
        [] => null,
        [string one] => one,
        _ => throw Refusal(name, "It is given more than once.", "Give it once."),
    };

    public string? Choice(string name, params string[] choices) => Text(name) is not { } text
        ? null
        : Array.Find(choices, choice => choice.Equals(text, StringComparison.OrdinalIgnoreCase))
            ?? throw Refusal(name, $"{Spelling.Quote(text)} is not one of the choices.", $"Use one of: {string.Join(", ", choices)}.");

    /// <summary>A bare name, as in <c>?strict</c>, means true.</summary>
    public bool Flag(string name) => Text(name) == "" || Choice(name, "true", "false") == "true";

    public DateOnly? Date(string name) => Text(name) is not { } text ? null
        : Dates.Parse(text) is var read && read.Day is { } day ? day
        : throw Refusal(name, $"{Spelling.Quote(text)} {read.Problem}.", Dates.Remedy);
}

using System.Text.Json;
using RulesSedimentation.Criteria;
using RulesSedimentation.Reports;
using RulesSedimentation.Sources;
using RulesSedimentation.Web.Requests;

namespace RulesSedimentation.Web.Api;

/// <summary><c>standards list</c> and <c>standards show</c>.</summary>
internal static class StandardsApi
{
    public static void List(Call call, Stream answer)
    {
        StandardLibrary library = call.Shelf.Library with { AsOf = call.Query.Date("asOf") };
        (List<Listed> listed, List<InputError> errors) = StandardList.Of(library, file => call.Load(file.ToString()));
        Write(answer, json =>
        {
            StandardList.WriteJson(json, listed.Select(one => one with { File = WithoutPath(one.File) }));
            json.WriteObjects("errors", errors, json.WriteError, evenIfEmpty: true);
        });
    }

    public static void Show(Call call, Stream answer)
    {
        ReadResult<Standard> loaded = call.Load(call.Id);
        var view = StandardView.Of(loaded.Value ?? throw ProblemException.NotFound(loaded.Errors), call.Look.Units);
        Write(answer, json => StandardJson.WriteMembers(json, view));
    }

    /// <summary>Where the server keeps a file is no business of a client.</summary>
    private static CriteriaFile WithoutPath(CriteriaFile file) => file.Path is null ? file : CriteriaFile.From(new(file.Root), path: null).ValueOrThrow();

    private static void Write(Stream answer, Action<Utf8JsonWriter> members)
    {
        using Utf8JsonWriter json = JsonOutput.Open(answer);
        json.WriteStartObject();
        json.WriteHeader();
        members(json);
        json.WriteEndObject();
        json.EndLine(answer);
    }
}

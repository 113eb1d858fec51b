using System.Text.Json;
using RulesSedimentation.Designs;
using RulesSedimentation.Reports;
using RulesSedimentation.Sources;
using RulesSedimentation.Web.Requests;

namespace RulesSedimentation.Web.Api;

/// <summary>An answer with the results of the designs that could be used, and the errors of the rest.</summary>
internal static class Results
{
    public static void Write<T>(Stream answer, IEnumerable<ReadResult<Design>> designs, Func<Design, IEnumerable<T>> work, Func<T, IReadOnlyList<InputError>> errorsOf, Action<Utf8JsonWriter, T> write)
    {
        List<InputError> errors = [];
        int written = 0;
        using Utf8JsonWriter json = JsonOutput.Open(answer);
        json.BeginResults();
        foreach (ReadResult<Design> read in designs)
        {
            errors.AddRange(read.Errors);
            foreach (T result in read.Succeeded ? work(read.Value) : [])
            {
                errors.AddRange(errorsOf(result));
                if (errorsOf(result).Count == 0)
                {
                    write(json, result);
                    written++;
                }
            }
        }

        RequireSome(written, errors);
        json.EndResults(errors, answer);
    }

    /// <summary>An empty list of results with status 200 could be taken for "nothing fails".</summary>
    public static void RequireSome(int results, List<InputError> errors)
    {
        if (results == 0)
        {
            throw ProblemException.NoValidDesign(errors);
        }
    }
}

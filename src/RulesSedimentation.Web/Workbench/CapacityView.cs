using RulesSedimentation.Designs;
using RulesSedimentation.Reports;
using RulesSedimentation.Sizing;
using RulesSedimentation.Web.Requests;

namespace RulesSedimentation.Web.Workbench;

/// <summary>The highest flow that complies, under each standard.</summary>
internal static class CapacityView
{
    public static void Write(Call call, Stream answer)
    {
        Design design = call.OneDesign();
        CapacityResult[] results = Array.ConvertAll(call.Standards, standard => Capacity.Of(design, new(standard, call.Query.Flag("strict")), call.Stop));
        View.Write(answer, results.SelectMany(result => result.AsGiven.Errors).ToArray() is { Length: > 0 } errors ? throw ProblemException.NoValidDesign(errors) : results.Select(result =>
        {
            var words = new CapacityWords(result, call.Look.Units);
            return new
            {
                Title = $"{new Summary(result.AsGiven, 1).Standard}: {result.AsGiven.Standard.Title}",
                Cases = new[] { Of("With all duty tanks in service", result.InService, words), Of("With the largest tank out", result.LargestOut, words) },
            };
        }));
    }

    private static object Of(string heading, CapacityCase found, CapacityWords words) => new
    {
        Heading = heading,
        Flow = found.Status == CapacityStatus.Found ? words.Flow(found, found.Flow!.Value) : null,
        Summary = words.Summary(found),
        Gaps = words.Gaps(found),
        Headline = found is { Status: CapacityStatus.Found, Check: { } check } ? ReviewView.Headline(check) : null,
        Ceilings = found.Ceilings.Select(ceiling => new[] { words.Flow(found, ceiling.Flow), CapacityWords.Heading(ceiling.Finding) }),
    };
}

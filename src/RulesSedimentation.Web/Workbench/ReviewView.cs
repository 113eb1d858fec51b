using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Quantities;
using RulesSedimentation.Reports;
using RulesSedimentation.Sources;
using RulesSedimentation.Web.Requests;

namespace RulesSedimentation.Web.Workbench;

/// <summary>What follows each keystroke: the form, and either the errors or the results in the report's words.</summary>
internal static class ReviewView
{
    public static void Write(Call call, Stream answer)
    {
        ReadResult<Design> read = call.Designs().First();
        Standard[] standards = [.. call.Loaded.Select(loaded => loaded.Value).OfType<Standard>()];
        List<InputError> errors = [.. call.Loaded.SelectMany(loaded => loaded.Errors)];
        Inspection? inspection = errors.Count == 0 ? new(call, call.Query.Flag("remedies")) : null;
        CheckResult[] results = [.. inspection?.Results([read]) ?? []];
        errors.AddRange(inspection?.Errors ?? [.. read.Errors]);
        View.Write(answer, new
        {
            Standards = Offered(call.Shelf.Library),
            Form = new Form(new(call.Envelope.Design), read.Value, standards, call.Look.Units ?? UnitSystem.Si).Sections(),
            Errors = errors.DistinctBy(error => error.ToString()).Select(View.Of),
            Results = errors.Count == 0 ? results.Select(result => Of(result, call.Look)) : [],
        });
    }

    /// <summary>A verdict with all that must stand beside it.</summary>
    public static object Headline(CheckResult result)
    {
        var summary = new Summary(result, 1);
        return new
        {
            Design = summary.Id,
            summary.Standard,
            Rank = (int)result.Verdict,
            Verdict = Names.Of(result.Verdict),
            Label = summary.Verdict,
            summary.Tone,
            summary.Qualifier,
            Meaning = ResultWords.Meaning(result),
            Caveat = ResultWords.Caveat(result.Standard),
            Counts = Tally(result.Counts),
        };
    }

    public static OrderedDictionary<string, int> Tally(Counts counts) =>
        new(Counts.Shown.Select(status => KeyValuePair.Create(Names.Of(status), counts[status]))) { ["assumed"] = counts.Assumed };

    /// <summary>The default first, then by id. An id with several versions is also offered by version.</summary>
    private static IEnumerable<object> Offered(StandardLibrary library)
    {
        static object Choice(string id, CriteriaFile file) => new { Id = id, Reference = file.ToString(), Name = $"{id}: {file.Root.TextOf("title")}" };

        return library.Files.GroupBy(file => file.Id).OrderBy(id => id.Key != StandardLibrary.DefaultId).ThenBy(id => id.First().IsShipped).ThenBy(id => id.Key, StringComparer.Ordinal)
            .Select(id => id.OrderByDescending(file => file.Version).ToArray())
            .SelectMany(files => (files.Length > 1 ? files : []).Select(file => Choice(file.ToString(), file)).Prepend(Choice(files[0].Id, files[0])));
    }

    private static object Of(CheckResult result, ReportOptions look)
    {
        var view = new ResultView(result, 1, look with { Explain = true });
        return new
        {
            Headline = Headline(result),
            Title = $"{view.Summary.Standard}: {view.StandardTitle}",
            view.Remarks,
            view.Alerts,
            Mendable = result.Counts.Fail + result.Counts.Warn + result.Counts.Note > 0,
            Advice = Of(result.Advice, view.Words),

            // What holds the verdict back comes first, not under every finding that is met.
            Sections = view.Sections.OrderByDescending(section => result.Verdict == Verdict.NeedsReview && section.Status == Names.Of(Status.Review))
                .Select(section => new { section.Heading, section.Status, Findings = section.Findings.Select(finding => Of(finding, view.Words)) }),
            Listings = view.Reliances.Concat(view.Provenance),
            Figures = Drawings.Of(result, view.Units),
        };
    }

    private static object Of(FindingView view, FieldWords words) => new
    {
        view.Criterion,
        view.Status,
        view.Level,
        view.Heading,
        view.Clause,
        view.Statement,
        view.Remarks,
        view.Working,
        Bar = view.Bar?.Text,
        Amended = view.Finding.Remarks.Count > 0,
        Missing = view.Finding.Missing.Select(path => new { Field = path, Title = words.Title(path) }),
        Advice = Of(view.Finding.Advice, words),
    };

    private static object? Of(Advice? advice, FieldWords words) =>
        advice is null ? null : new { Remedies = advice.Remedies.Select(remedy => new { Text = ResultWords.Describe(remedy), remedy.Changes }), Remark = words.WithHeadings(advice.Remark) };
}

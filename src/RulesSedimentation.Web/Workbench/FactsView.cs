using RulesSedimentation.Checking;
using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;
using RulesSedimentation.Reports;
using RulesSedimentation.Web.Requests;

namespace RulesSedimentation.Web.Workbench;

/// <summary>The computed facts under the first standard's assumptions, with a column for each flow case.</summary>
internal static class FactsView
{
    public static void Write(Call call, Stream answer)
    {
        CheckResult result = Inspection.OfOne(call)[0];
        (Design design, UnitSystem units, FieldWords words) = (result.Design, call.Look.UnitsOf(result), new(result));
        FactSheet sheet = FactSheet.Of(design, result.Standard);
        Field[] cases = Array.FindAll(FlowFields.Cases, flow => sheet.Known.Any(value => value.At == flow));
        string Show(FactValue? value) => value is null ? "not known" : NumberText.Format(value.Value.Number, value.Fact.Measure.In(units));
        string Why(FactValue value) => string.Join(' ', value.Trace.Reasons.Select(reason => reason.Text)
            .Concat(value.Trace.Missing.Count > 0 ? [$"Needs {FieldWords.List(value.Trace.Missing.Select(words.Phrase))}."] : []));

        Listing[] listings =
        [
            .. sheet.LeanedOn.GroupBy(reliance => reliance.Kind).Select(kind => new Listing(ResultWords.Heading(kind.Key), [.. kind.Select(words.Describe)])),
            new("Not worked out", [.. sheet.Unknown.GroupBy(Why).Select(group => $"{string.Join(", ", group.Select(value => value.Fact.Title).Distinct())}. {group.Key}")]),
        ];
        View.Write(answer, new
        {
            Groups = sheet.Known.Where(value => value.Fact.Field is not { } input || (input.Neutral is null && value.Trace.Inputs.TrueForAll(given => given.Entry.Field != input)))
                .GroupBy(value => (value.Tank, value.Fact.UsesFlow)).OrderBy(group => group.Key).Select(group => new
                {
                    Heading = (group.Key.Tank is { } tank ? $"Tank {design.Label(tank)} ({ResultWords.Describe(design.Tank(tank))}), each" : "The whole stage") + (group.Key.UsesFlow ? ", by flow" : ""),
                    Cases = group.Key.UsesFlow ? cases.Select(flow => flow.Title) : [],
                    Rows = group.GroupBy(value => value.Fact).Select(fact => new
                    {
                        Fact = fact.Key.Name,
                        fact.Key.Title,
                        Values = fact.Key.UsesFlow ? cases.Select(flow => Show(fact.FirstOrDefault(value => value.At == flow))) : [Show(fact.First())],
                    }),
                }),
            Listings = View.Filled(listings),
        });
    }
}

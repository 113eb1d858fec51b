using System.Text.Json;
using RulesSedimentation.Authoring;
using RulesSedimentation.Criteria;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Reports;

/// <summary>How two standards differ, as text and as JSON.</summary>
internal static class StandardDiffReport
{
    private const int Margin = 9;

    public static void WriteText(TextPage page, StandardDiff diff, UnitSystem? units)
    {
        var words = new LimitWords(units);
        foreach ((string label, Standard standard) in new[] { ("Old", diff.Old), ("New", diff.New) })
        {
            page.Item(label, Margin, $"{standard.Id} {standard.Version}: {standard.Title}", textInk: Ink.Bold);
            if (standard.IsPartial || standard.IsSecondHand)
            {
                page.Item("", Margin, $"{(standard.IsPartial ? "Partial: what it lacks may still be required by its source." : "")} {(standard.IsSecondHand ? "Second-hand." : "")}".Trim());
            }
        }

        page.Item("Changes", Margin, diff.Differences.Count + diff.Redefinitions.Count > 0
            ? string.Join(", ", Enum.GetValues<DifferenceKind>().Select(kind => FormattableString.Invariant($"{Count(diff, kind)} {Name(kind)}")))
            : diff.Old.Sha256 == diff.New.Sha256 ? "None: they are the same." : "None in what is required; the files differ only in wording, layout or provenance.");
        foreach (Difference difference in diff.Differences)
        {
            Demand shown = difference.New ?? difference.Old!;
            page.Blank();
            page.Item(Name(difference.Kind), Margin, shown.Test.Provision.Title, difference.Kind switch { DifferenceKind.Looser or DifferenceKind.Removed => Ink.Yellow, _ => Ink.Cyan }, Ink.Bold);
            Side(page, "old", difference.Old is null ? null : Describe(difference.Old, words));
            Side(page, "new", difference.New is null ? null : Describe(difference.New, words));
            Side(page, difference.Old is null ? "old" : "new", difference.Where is null ? null : $"No such limit, for instance, where {difference.Where}.");
        }

        foreach (Redefinition change in diff.Redefinitions)
        {
            page.Blank();
            page.Item(Name(DifferenceKind.Changed), Margin, change.Subject, Ink.Cyan, Ink.Bold);
            Side(page, "old", change.Old ?? "none");
            Side(page, "new", change.New ?? "none");
        }
    }

    public static void WriteJson(Utf8JsonWriter json, StandardDiff diff, UnitSystem? units)
    {
        var words = new LimitWords(units);
        foreach ((string name, Standard standard) in new[] { ("old", diff.Old), ("new", diff.New) })
        {
            json.WriteStartObject(name);
            ResultJson.WriteStandard(json, standard);
            json.WriteEndObject();
        }

        json.WriteObjects("changes", diff.Differences, difference => Write(json, difference, words), evenIfEmpty: true);
        json.WriteObjects("definitions", diff.Redefinitions, change => Write(json, change), evenIfEmpty: true);
    }

    private static string Name(DifferenceKind kind) => kind.ToString().ToLowerInvariant();

    private static int Count(StandardDiff diff, DifferenceKind kind) => diff.Differences.Count(difference => difference.Kind == kind) + (kind == DifferenceKind.Changed ? diff.Redefinitions.Count : 0);

    private static void Side(TextPage page, string label, string? text)
    {
        if (text is not null)
        {
            page.Row([("", Margin, Ink.Plain), (label, 5, Ink.Plain), (text, TextPage.Width - Margin - 5, Ink.Plain)]);
        }
    }

    private static string Describe(Demand demand, LimitWords words)
    {
        Criterion criterion = demand.Branch.Criterion;
        string where = string.Join(", ", new[] { criterion.When is null ? null : $"where {words.Of(criterion.When)}", words.Path(demand.Branch) }.OfType<string>());
        return $"{(where.Length == 0 ? "" : LimitWords.Capital(where) + ": ")}{words.Demand(demand.Branch, demand.Ends)} [{criterion.Id}]";
    }

    private static void Write(Utf8JsonWriter json, Redefinition change)
    {
        json.WriteString("subject", change.Subject);
        json.WriteIfAny("old", change.Old);
        json.WriteIfAny("new", change.New);
    }

    private static void Write(Utf8JsonWriter json, Difference difference, LimitWords words)
    {
        Demand shown = difference.New ?? difference.Old!;
        json.WriteString("change", Name(difference.Kind));
        json.WriteString("criterion", shown.Branch.Criterion.Id);
        json.WriteString("title", shown.Test.Provision.Title);
        json.WriteIfAny("where", difference.Where);
        foreach ((string name, Demand? demand) in new[] { ("old", difference.Old), ("new", difference.New) }.Where(side => side.Item2 is not null))
        {
            json.WriteStartObject(name);
            json.WriteString("criterion", demand!.Branch.Criterion.Id);
            json.WriteString("text", Describe(demand, words));
            StandardJson.WriteTest(json, demand.Test, demand.Ends);
            json.WriteEndObject();
        }
    }
}

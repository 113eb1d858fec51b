using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;

namespace RulesSedimentation.Sizing;

/// <summary>What remedies leave open, and why there are none.</summary>
internal static class RemedyWords
{
    public const string NotSearched = "No remedy was found within the limit on the search, which a design with many tank groups and faults can reach.";

    public const string OnlyStatedFigures = "Correct the stated figures: no criterion is missed.";

    private static readonly string[] Ordinals = ["The first", "The second", "The third"];

    public static string TooManyGroups(int most) => FormattableString.Invariant($"Changes to the whole design are worked out for up to {most} tank groups. See each finding's remedies.");

    public static string NotOfTheDesign(Finding finding) => finding.Source is null
        ? "No remedy: correct the figure, or the inputs that it was worked out from."
        : "No remedy: this is a reviewer's judgement.";

    public static string NoLever(Finding finding)
    {
        List<string> fields = Declared(finding).ConvertAll(field => field.Path);
        return "No remedy: no size of the tank changes this." + (fields.Count == 0 ? "" : $" It rests on what the design declares: {List(fields)}.");
    }

    public static string NoneFound(Finding finding, List<Demand> obstacles)
    {
        // More return sludge or a thinner mixed liquor is no remedy, but it may be the engineer's way out.
        List<string> others = Declared(finding).FindAll(field => finding.Level == Level.Shall && field.Scope == FieldScope.Stage && field != FlowFields.Average && field != finding.Flow)
            .ConvertAll(field => field.Path);
        return (obstacles.Count == 0 ? "No remedy was found among the sizes that can be built." : $"No remedy was found that also meets: {Titles(obstacles)}.")
            + (others.Count == 0 ? "" : $" It also rests on what the design declares: {List(others)}.");
    }

    public static string LeftOpen(Finding finding, Remedy remedy, CheckResult after)
    {
        Finding now = after.Submission.Findings.Find(other => other.Source == finding.Source && other.TankIndex == finding.TankIndex)!;
        return $"No change shows this to be met. With {string.Join(" and ", remedy.Changes.Select(change => $"{change.Title} {change.Value}"))} it no longer fails, "
            + (now.Missing.Count > 0 ? $"but needs {List([.. now.Missing])}." : "but is left to review.");
    }

    public static string NoWhole(List<Finding> fixedFaults, List<Demand> obstacles) => fixedFaults.Count == 0
        ? $"No set of changes was found that meets {(obstacles.Count == 0 ? "everything at once" : $"all of these at once: {Titles(obstacles)}")}. "
            + "With the sizes left out, sedcheck size tries other shapes and names what conflicts."
        : $"No change of size is enough, since none bears on: {Titles(fixedFaults)}.";

    public static string? Warnings(List<List<Finding>> byRemedy)
    {
        List<string> lists = byRemedy.ConvertAll(Titles);
        if (lists.TrueForAll(list => list == lists[0]))
        {
            return lists[0].Length == 0 ? null : $"{(lists.Count == 1 ? "That" : "Each")} leaves a warning: {lists[0]}.";
        }

        List<string> sentences = [];
        for (int i = 0; i < lists.Count; i++)
        {
            if (lists[i].Length > 0)
            {
                sentences.Add($"{Ordinals[i]} leaves a warning: {lists[i]}.");
            }
        }

        return string.Join(' ', sentences);
    }

    public static string Afterwards(CheckResult after) => $"The verdict is then {Names.Of(after.Verdict)}." + Outstanding(after);

    /// <summary>What a result with no failure still leaves, each part after a space.</summary>
    public static string Outstanding(CheckResult result)
    {
        Level binding = Goal.Binding(result);
        List<Finding> findings = [.. result.Findings];
        List<string> missing = [];
        findings.FindAll(finding => finding.Status == Status.Unknown).ForEach(finding => missing.AddRange(finding.Missing));
        List<Finding> reviews = findings.FindAll(finding => finding.Status == Status.Review && finding.Level <= binding);
        List<Finding> warnings = findings.FindAll(finding => finding.Status == Status.Warn);
        return (missing.Count == 0 ? "" : $" Still unknown, for want of {List(missing)}.")
            + (reviews.Count == 0 ? "" : $" Left to review: {Titles(reviews)}.")
            + (warnings.Count == 0 ? "" : $" Warnings: {Titles(warnings)}.");
    }

    public static string Titles(List<Finding> findings) => List(findings.ConvertAll(FindingWords.Heading), "; ");

    /// <summary>Each name once, and no more than a reader takes in.</summary>
    public static string List(List<string> names, string separator = ", ")
    {
        const int Most = 6;
        List<string> distinct = [.. names.Distinct()];
        return distinct.Count <= Most + 1 ? string.Join(separator, distinct) : FormattableString.Invariant($"{string.Join(separator, distinct[..Most])} and {distinct.Count - Most} more");
    }

    private static List<Field> Declared(Finding finding) =>
        finding.Detail.Trace.Inputs.ConvertAll(input => input.Entry.Field).FindAll(field => field != StageFields.Service && field != StageFields.Type && !Levers.Includes(field));

    private static string Titles(List<Demand> demands) => List(demands.ConvertAll(demand => demand.Title.Length > 0 ? demand.Heading : demand.Id), "; ");
}

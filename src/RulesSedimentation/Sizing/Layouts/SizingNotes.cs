using RulesSedimentation.Checking;
using RulesSedimentation.Designs;

namespace RulesSedimentation.Sizing;

/// <summary>What sizing took for granted or could not do.</summary>
internal static class SizingNotes
{
    public static string Unheld(Layout layout, IReadOnlyList<Checker> checkers, bool targetsOnly)
    {
        (string size, string example) = Levers.IsPlan(layout.Unheld!) ? ("the plan area", "\"overflowRate\": \"30 m3/m2/d\"") : ("the settler's size", "\"plateLoading\": \"1 m/h\"");
        List<CheckResult> checks = targetsOnly ? [] : [.. checkers.Select(checker => checker.Check(layout.Sketch))];
        List<string> missing = [.. checks.SelectMany(check => check.Findings).Where(finding => finding.Status == Status.Unknown).SelectMany(finding => finding.Missing)];
        return targetsOnly ? $"No target sets {size}. Give one under sizing, such as {example}."
            : checks.TrueForAll(check => check.Verdict == Verdict.NotCovered) ? $"No standard given covers this design, so nothing sets {size}. Name another standard, or give a target under sizing, such as {example}."
            : missing.Count > 0 ? $"Nothing that can be worked out sets {size}. Give {RemedyWords.List(missing)}, or a target under sizing, such as {example}."
            : $"No limit of the standards sets {size}. Give a target under sizing, such as {example}.";
    }

    /// <param name="given">What the user fixed.</param>
    /// <param name="chosen">The design.</param>
    /// <param name="fruitless">The other shapes, for which nothing was found.</param>
    public static List<string> Of(Design given, Candidate chosen, List<Layout> fruitless)
    {
        List<string> notes = [];
        if (chosen.Layout.HasUsualDepth)
        {
            notes.Add("No limit or target sets the depth, so a usual one is taken. Give depth, or a target such as detentionTime, to change it.");
        }

        if (Array.Exists(chosen.Layout.Problem.Levers, lever => lever.Field == TankFields.WeirLength) && !chosen.Rounded.Strains.Exists(SetsWeir))
        {
            notes.Add("No limit or target that can be worked out sets the weir, so it runs across the end or round the wall. Give weirLength, or a weirLoading target, to change it.");
        }

        if (chosen.Rounded.Strains.Exists(strain => strain.IsMissed && strain.Demand.Id.EndsWith(Customs.SettlerClearance, StringComparison.Ordinal)))
        {
            notes.Add($"The depth leaves less water under the settler than sizing.{Customs.SettlerClearance} asks.");
        }

        if (chosen.Layout.IsTypical)
        {
            notes.Add("No requirement, recommendation or target sets the size, so it follows the typical values.");
        }

        notes.AddRange(Array.FindAll([TankFields.SludgeRemoval, SettlerFields.Kind], field => given[field] is null && chosen.Design[field] is not null)
            .Select(field => $"{field.Path} is not given, so it is taken as {chosen.Design[field]!.Written}."));
        List<string> usual = [.. chosen.Layout.Problem.Levers.Where(lever => lever.Field.Block == SettlerFields.Kind.Block && lever.Anchor is not null).Select(lever => lever.Field.Path)];
        if (usual.Count > 0)
        {
            notes.Add($"Not given, so kept as usual as the limits allow: {string.Join(", ", usual)}. Give the supplier's values.");
        }

        notes.AddRange(fruitless.Select(layout => $"No {layout.Given.Choice(TankFields.Shape, layout.Given.TankGroups - 1)} tank was found that would do. Fix that shape to see what conflicts."));
        return notes;
    }

    private static bool SetsWeir(Strain strain) => strain.Demand is { Asker: Asker.Criterion or Asker.Target, Subject: { } subject } && subject.Inputs().Contains(TankFields.WeirLength);
}

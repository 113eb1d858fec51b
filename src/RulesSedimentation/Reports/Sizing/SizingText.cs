using RulesSedimentation.Checking;
using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;
using RulesSedimentation.Sizing;

namespace RulesSedimentation.Reports;

/// <summary>A sized design for people: the sizes, the verdict, the steps, the allowances and the alternatives.</summary>
internal sealed class SizingText(TextPage page, SizingResult result, ReportOptions options)
{
    private const int Margin = 9;

    private readonly UnitSystem units = options.Units ?? (result.Design ?? result.Given).Units;

    public void Write()
    {
        Design given = result.Given;
        page.Item("Design", Margin, given.Name is null ? given.Id : $"{given.Id}: {given.Name}", textInk: Ink.Bold);
        if (result.Chosen is not { } chosen)
        {
            page.Item("No size", Margin, SizingWords.Summary(result), textInk: TextReport.InkOf(result.Verdict));
            TextReport.WriteAdjustments(page, given);
            WriteConflicts();
            TextReport.List(page, "Notes", result.Notes);
            return;
        }

        page.Item("Tanks", Margin, $"{SizingWords.Tanks(chosen.Design)}, {SizingWords.Sizes(chosen.Design, units)}; {Show(chosen.Volume, Measures.Volume)} in all", textInk: Ink.Bold);
        if (result.TargetsOnly)
        {
            page.Item("", Margin, "Sized by the targets alone, and then checked.");
        }

        foreach (CheckResult check in chosen.Checks)
        {
            page.Item("Standard", Margin, $"{check.Standard.Id} {check.Standard.Version}: {check.Standard.Title}{(check.Submission.IsStrict ? " (strict)" : "")}");
            page.Item("Verdict", Margin, ResultWords.Label(check.Verdict), textInk: TextReport.InkOf(check.Verdict));
            Array.ForEach([ResultWords.Meaning(check), ResultWords.Tally(check.Counts), ResultWords.Caveat(check.Standard)], line => page.Item("", Margin, line));
        }

        TextReport.WriteAdjustments(page, given);
        WriteSizes(chosen);
        WriteSteps(chosen);
        WriteAllowances(chosen.Design);
        WriteAlternatives(chosen);
        WriteOutstanding(chosen);
        TextReport.List(page, "Notes", result.Notes);
        TextReport.WriteReliances(page, chosen.Checks.SelectMany(check => check.LeanedOn).Where(reliance => reliance.Kind is RelianceKind.Assumption or RelianceKind.Method).Distinct());
    }

    private string Show(double si, Measure measure, int digits = 4) => NumberText.Format(si, measure.In(units), digits);

    private string Of(int tank) => result.Design!.TankGroups > 1 ? $", tank {result.Design.Label(tank)}" : "";

    private void Row(Ink ink, params (string Text, int Width)[] cells) => page.Row([("", 2, Ink.Plain), .. Array.ConvertAll(cells, cell => (cell.Text, cell.Width, ink))]);

    private void WriteConflicts()
    {
        foreach (IGrouping<string, Conflict> alike in result.Conflicts.GroupBy(conflict => $"{conflict.IsProved} {string.Join(' ', SizingWords.Members(conflict, units))}"))
        {
            (Conflict conflict, string shapes) = (alike.First(), string.Join(" or ", alike.Select(each => SizingWords.Shape(each.Sketch))));
            TextReport.List(page, $"{(conflict.IsProved ? "These cannot hold together" : "Not met together")} in a {shapes} tank", SizingWords.Members(conflict, units));
            if (SizingWords.Givens(conflict) is { } givens)
            {
                page.Paragraph(givens, 2, hanging: 2);
            }
        }
    }

    private void WriteSizes(Candidate chosen)
    {
        List<Lever> unrounded = result.Targets.Count > 0 ? SizingWords.Unrounded(chosen) : [];
        page.Heading("The settling zone of each tank, and its fittings");
        foreach ((Entry entry, int tank) in chosen.Design.Entries().Where(value => value.Entry.Field.Scope == FieldScope.Tank).Concat(chosen.Design.Entries().Where(value => value.Entry.Field.Scope == FieldScope.Stage)))
        {
            Field field = entry.Field;
            if (Levers.Includes(field) || field == SettlerFields.Kind || (field.Scope == FieldScope.Tank && field != TankFields.Label))
            {
                bool isGiven = (field.Scope == FieldScope.Stage || tank < result.Given.TankGroups) && result.Given[field, tank] is not null;
                string how = isGiven ? "given" : unrounded.Find(lever => lever.Field == field && lever.Tank == tank) is { } lever
                    ? $"{NumberText.Format(chosen.Exact.Design[field, tank]!.Number, lever.Unit)} before rounding"
                    : "";
                string converted = entry.Unit?.System is { } own && options.Units is { } wanted && own != wanted ? $" ({Show(entry.Number, field.Measure)})" : "";
                Row(Ink.Plain, (field.Title + (field.Scope == FieldScope.Tank ? Of(tank) : ""), 30), (entry.Written + converted, 22), (how, 26));
            }
        }

        TextReport.List(page, "Targets", result.Targets.Select(target =>
            $"{target.Target.Heading}{Of(target.Target.Tank)}: {Show(target.Value, target.Target.Measure)}, for {target.Target.Bound!.Text}."));
    }

    private void WriteSteps(Candidate chosen)
    {
        foreach ((int index, SizingStep step) in result.Steps.Index())
        {
            if (index == 0)
            {
                page.Heading("Steps: what each limit needs of one tank, with the other sizes as chosen");
            }

            page.Paragraph(FormattableString.Invariant($"{index + 1}. {step.Title}{Of(step.Tank)}: {Show(step.Chosen, step.Measure, 5)}"), 2, Ink.Bold);
            foreach (Need need in step.Needs)
            {
                Row(Ink.Plain, ("", 3), (Show(need.Size, step.Measure), 13), (DemandWords.Of(need.Demand, chosen.Design, units) + (ReferenceEquals(need, step.Needs[0]) && step.Needs.Count > 1 ? step.IsGoverned ? ": governs" : ": needs most" : ""), 62));
            }
        }
    }

    private void WriteAllowances(Design design)
    {
        page.Heading("Allowances, on top of the settling zone");
        foreach (Allowance allowance in result.Allowances)
        {
            Row(Ink.Plain, (allowance.Title, 30), (Show(allowance.Size, Measures.Length), 22), (allowance.Source is null ? "given" : "", 26));
        }

        for (int tank = 0; tank < design.TankGroups; tank++)
        {
            (double? length, double height) = Allowances.Overall(design.Tank(tank), result.Allowances);
            Row(Ink.Plain, (TankFields.Freeboard.Title + Of(tank), 30), (Show(design.Number(TankFields.Freeboard, tank)!.Value, Measures.Length), 48));
            Row(Ink.Plain, ("Overall" + Of(tank), 30), (length is { } overall
                ? $"{Show(overall, Measures.Length, 5)} long, walls {Show(height, Measures.Length)} high"
                : $"walls {Show(height, Measures.Length)} high; inlet and outlet lie within the wall, and are not added", 48));
        }

        if (string.Join("; ", result.Allowances.Select(allowance => allowance.Source).OfType<string>().Distinct()) is { Length: > 0 } sources)
        {
            page.Paragraph($"Source: {sources}. Change them under sizing: {string.Join(", ", result.Allowances.Select(allowance => allowance.Name))}, freeboard.", 2);
        }
    }

    private void WriteAlternatives(Candidate chosen)
    {
        if (result.Alternatives.Count < 2)
        {
            return;
        }

        page.Heading("Alternatives (* chosen)");
        Row(Ink.Bold, ("", 2), ("Tanks", 16), ("Each tank", 24), ("Volume", 14), ("Verdict", 14), ("Warnings", 8));
        foreach (Candidate candidate in result.Alternatives)
        {
            Row(
                Ink.Plain, (candidate == chosen ? "*" : "", 2), (SizingWords.Tanks(candidate.Design), 16), (SizingWords.Sizes(candidate.Design, units), 24), (Show(candidate.Volume, Measures.Volume), 14),
                (ResultWords.Label(candidate.Checks.Select(check => check.Verdict).Min()), 14), (NumberText.Format(candidate.Checks.Sum(check => check.Counts.Warn)), 8));
        }
    }

    private void WriteOutstanding(Candidate chosen)
    {
        List<Finding> findings = [.. chosen.Checks.SelectMany(SizingWords.Outstanding)];
        foreach ((int index, Finding finding) in findings.FindAll(finding => finding.Status != Status.Review).Index())
        {
            if (index == 0)
            {
                page.Heading("Not met, or not known");
            }

            page.Item(Names.Of(finding.Status).ToUpperInvariant(), Margin, $"{CapacityWords.Heading(finding)}: {FindingWords.Statement(finding, units)}");
        }

        List<Finding> reviews = findings.FindAll(finding => finding.Status == Status.Review);
        TextReport.List(page, "Left to review (sedcheck check gives each in full)", reviews.GroupBy(finding => finding.Level).OrderBy(level => level.Key)
            .Select(level => $"{LimitWords.Capital(Names.Of(level.Key))}: {string.Join("; ", level.Select(FindingWords.Heading).Distinct())}."));
    }
}

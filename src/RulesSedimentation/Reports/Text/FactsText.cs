using RulesSedimentation.Checking;
using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Reports;

/// <summary>A design's facts as text.</summary>
internal static class FactsText
{
    public static void Write(TextPage page, FactSheet sheet, ReportOptions options)
    {
        Design design = sheet.Design;
        UnitSystem units = options.Units ?? design.Units;
        page.Paragraph(design.Name is null ? design.Id : $"{design.Id}: {design.Name}", ink: Ink.Bold);
        TextReport.WriteAdjustments(page, design);

        // An equalized flow would repeat every row for each case that it stands for.
        bool equalized = design[FlowFields.Equalized] is { Number: 1 };
        IEnumerable<FactValue> shown = sheet.Known.Where(value => !equalized || (value.At ?? value.Fact.Field) is not { } flow || !FlowFields.Cases.Contains(flow) || design[flow] is not null);
        foreach (IGrouping<int?, FactValue> group in shown.GroupBy(value => value.Tank).OrderBy(group => group.Key))
        {
            page.Heading(group.Key is { } tank ? $"Tank {design.Label(tank)} ({ResultWords.Describe(design.Tank(tank))}), each" : "The whole stage");
            foreach (FactValue value in group)
            {
                // A long name may run on into the empty column of the flow case.
                int name = value.At is null ? Math.Clamp(value.Fact.Name.Length + 1, 44, 60) : 30;
                (string, int, Ink)[] flow = value.At is null ? [] : [(value.At.Key, 14, Ink.Plain)];
                page.Row([("", 2, Ink.Plain), (value.Fact.Name, name, Ink.Plain), .. flow, (Show(value, units), TextPage.Width - 2 - Math.Max(name, 44), Ink.Plain)]);
                if (options.Explain && Working.Steps(value.Trace, units).Any())
                {
                    TextFindings.WriteWorking(page, value.Trace, design, units, 6);
                }
            }
        }

        SizeTableText.Write(page, design, sheet.SizeTables, units);
        TextReport.List(page, "Not worked out", sheet.Unknown.Concat(sheet.WithoutValue).GroupBy(Why).Select(group => $"{string.Join(", ", group.Select(value => Name(value, sheet)).Distinct())}: {group.Key}"));
        TextReport.WriteReliances(page, sheet.LeanedOn);
    }

    private static string Show(FactValue value, UnitSystem units) => NumberText.Format(value.Value.Number, value.Fact.Measure.In(units));

    private static string Name(FactValue value, FactSheet sheet) => !sheet.IsOwnGap(value)
        ? value.Fact.Name
        : value.Fact.Name + (value.At is { } flow ? $"@{flow.Key}" : "") + (value.Tank is { } tank && sheet.Design.TankGroups > 1 ? $" of tank {sheet.Design.Label(tank)}" : "");

    private static string Why(FactValue value) =>
        string.Join(' ', value.Trace.Reasons.Select(reason => reason.Text).Concat(value.Trace.Missing.Count > 0 ? [$"needs {string.Join(", ", value.Trace.Missing)}"] : []));
}

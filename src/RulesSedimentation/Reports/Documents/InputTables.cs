using RulesSedimentation.Checking;
using RulesSedimentation.Designs;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Reports;

/// <summary>A table of text.</summary>
internal sealed record Grid(string Heading, IReadOnlyList<string> Columns, IReadOnlyList<IReadOnlyList<string>> Rows);

/// <summary>Everything that a design gives, as it was written.</summary>
internal static class InputTables
{
    private static readonly string[] Columns = ["Input", "Value"];

    public static Grid[] Of(CheckResult result, UnitSystem units)
    {
        Design design = result.Design;
        Grid Values(string heading, Field[] fields, int tank) => new(heading, Columns,
        [
            .. fields.Where(field => field.Kind is not (FieldKind.Table or FieldKind.Text)).Select(field => design[field, tank]).OfType<Entry>()
                .Select(entry => new[] { entry.Field.Title, entry.Written + Converted(design, entry, tank, units) + Mark(entry.Origin) }),
        ]);

        Grid[] grids =
        [
            Values("The whole stage", Fields.OfStage, 0),
            .. Enumerable.Range(0, design.TankGroups).Select(tank => Values(design.TankGroups > 1 ? $"Tank {design.Label(tank)}" : "The tanks", Fields.OfTank, tank)),
            new("Answers", ["Question", "Answer"], [.. design.Answers.Select(answer => Row(result, answer))]),
            .. design.Entries().Select(given => given.Entry).Where(entry => entry.Field.Kind == FieldKind.Table).Select(entry => new Grid(
                entry.Field.Title, [.. entry.Field.Columns.Select(column => column.Title)], [.. entry.Rows.Select(row => row.Cells.Select(cell => cell?.Written ?? "").ToArray())])),
        ];
        return Array.FindAll(grids, grid => grid.Rows.Count > 0);
    }

    private static string[] Row(CheckResult result, Answer answer) =>
    [
        result.Standard.Question(answer.Name)?.Title ?? $"{answer.Name} (not asked by this standard)",
        answer.Text switch { "true" => "yes", "false" => "no", string text when answer.ColumnUnit is { } unit && NumberParser.Parse(text, answer.Mark).Ok => $"{text} {unit}", string text => text }
            + Mark(answer.Origin),
    ];

    private static string Converted(Design design, Entry entry, int tank, UnitSystem units) =>
        (entry.IsMultiple || (entry.Unit?.System ?? units) != units) && design.Number(entry.Field, tank) is { } si && entry.Field.Measure.In(units) is var unit && unit.Symbol != entry.Unit?.Symbol
            ? $" = {NumberText.Format(si, unit)}"
            : "";

    private static string Mark(Origin origin) => origin switch
    {
        Origin.Set => " (set by the reviewer)",
        Origin.Overridden => " (overridden by the reviewer)",
        Origin.Implied => " (implied)",
        _ => "",
    };
}

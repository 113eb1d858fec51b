using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Tests.Designs;

public class ReferenceTests
{
    [Fact]
    public void The_page_of_fields_is_made_from_their_declarations() => Published.AssertCurrent("docs/fields.md", $"""
        # Fields

        Every field of a [design](design-files.md). A test makes this page from the declarations in `src/RulesSedimentation/Designs`.
        The ranges are what is physically possible, not what any standard allows.

        ## The stage

        {Table(Fields.OfStage)}

        ## Each entry of `tanks`

        {Table(Fields.OfTank)}

        """);

    [Fact]
    public void Every_computed_fact_is_documented()
    {
        string docs = Repository.Text("docs/facts.md") + Repository.Text("docs/methods.md");

        Assert.All(FactCatalogue.All.Where(fact => fact.Field is null), fact => Assert.Contains($"`{fact.Name}`", docs));
    }

    private static string Table(Field[] fields) => string.Join('\n', ["| Field | Value | Meaning |", "|---|---|---|", .. fields.Select(Row)]);

    private static string Row(Field field)
    {
        string[] meaning =
        [
            field.Title + ".", field.Description, field.IsRequired ? "Required." : "", field.Neutral is null ? "" : $"If absent: {field.Neutral}.",
            field.Shapes.Length == 0 ? "" : $"For {string.Join(" and ", field.Shapes).ToLowerInvariant()} tanks.",
        ];
        return $"| `{field.Path}` | {Value(field)} | {string.Join(' ', meaning.Where(part => part.Length > 0))} |";
    }

    private static string Value(Field field) => field.Kind switch
    {
        FieldKind.Text => "text",
        FieldKind.Flag => "`true`, `false`",
        FieldKind.Choice => string.Join(", ", field.Choices.Select(choice => $"`{choice}`")),
        FieldKind.Table => "rows of " + string.Join(", ", field.Columns.Select(column => $"`{column.Key}`")),
        _ when field.Most >= 1e12 => field.Measure.Name,
        _ => $"{(field.Least is > 0 and < 1e-6 ? "up" : NumberText.Format(field.Measure.In(UnitSystem.Si).FromSi(field.Least)))} to {NumberText.Format(field.Most, field.Measure.In(UnitSystem.Si))}",
    };
}

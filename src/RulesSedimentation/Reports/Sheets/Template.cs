using System.Drawing;
using RulesSedimentation.Designs;
using RulesSedimentation.Inputs;
using RulesSedimentation.Quantities;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Validations;
using SpreadCheetah.Worksheets;

namespace RulesSedimentation.Reports;

/// <summary>A register to fill in: a column for every field and for a standard's questions, and one example row.</summary>
internal sealed class Template
{
    private readonly Field[] fields;
    private readonly string[] header;
    private readonly SheetValue[] example;

    public Template(Design starter, IEnumerable<Field> questions, UnitSystem units)
    {
        // The columns that most registers need come first; the sort keeps the declared order otherwise.
        bool IsUsual(Field field) => field.Scope == FieldScope.Attribute
            ? starter.Answers.Any(answer => answer.Name == field.Key)
            : starter[field] is not null || field.IsRequired || field.Shapes.Length > 0 || field == TankFields.Label || field == TankFields.Standby || field == TankFields.WeirLength;
        fields = [.. Fields.All.Where(field => field.Kind != FieldKind.Table).Concat(questions.DistinctBy(question => question.Key)).OrderByDescending(IsUsual)];
        header = Array.ConvertAll(fields, field => HeaderOf(field, units));
        example = Array.ConvertAll(fields, field => ValueOf(starter, field, units));
    }

    public void WriteCsv(Stream stream)
    {
        stream.Write(CsvText.Of(header));
        stream.Write(CsvText.Of(example));
    }

    public void WriteWorkbook(Stream stream) => WorkbookFile.Write(stream, async book =>
    {
        var sheet = new WorksheetOptions { FrozenRows = 1, FrozenColumns = 1 };
        foreach ((int index, Field field) in fields.Index())
        {
            sheet.Column(index + 1).Width = Math.Max(field.Kind == FieldKind.Quantity ? 14 : 20, header[index].Split(' ').Max(word => word.Length) + 3);

            // Excel would turn an id such as 3-1 into a date, and a slope such as 1:100 into a time.
            sheet.Column(index + 1).DefaultStyle = field.Kind == FieldKind.Text || field.Measure == Measures.Slope ? new() { Format = NumberFormat.Standard(StandardNumberFormat.Text) } : null;
        }

        await book.StartWorksheetAsync("Designs", sheet);
        StyleId Heading(Color fill) => book.AddStyle(new() { Font = { Bold = true }, Fill = { Color = fill }, Alignment = { WrapText = true, Vertical = VerticalAlignment.Top } });
        (StyleId required, StyleId optional) = (Heading(Color.FromArgb(0xFF, 0xE0, 0x99)), Heading(Color.FromArgb(0xDD, 0xE3, 0xEA)));
        await book.AddRowAsync(fields.Select((field, i) => new StyledCell(header[i], field.IsRequired ? required : optional)).ToArray(), new RowOptions { Height = 48 });
        await book.AddRowAsync(Array.ConvertAll(example, value => value.IsNumber ? new DataCell(value.Number) : new DataCell(value.Text)));
        foreach ((int index, Field field) in fields.Index())
        {
            book.AddDataValidation(FormattableString.Invariant($"{SheetContext.Letters(index)}2:{SheetContext.Letters(index)}{WorkbookReport.ExcelRows}"), Prompt(field));
        }
    });

    private static string HeaderOf(Field field, UnitSystem units) => (field.Scope == FieldScope.Attribute ? field.Key : field.Title)
        + (field.Kind == FieldKind.Quantity && field.Measure.In(units).Symbol is { Length: > 0 } unit ? $" ({unit})" : "");

    private static SheetValue ValueOf(Design starter, Field field, UnitSystem units) => field.Scope == FieldScope.Attribute
        ? starter.Answers.FirstOrDefault(answer => answer.Name == field.Key) is { } given ? CellWords.YesOrNo(given.Text) : null
        : starter[field] switch
        {
            null or { Origin: Origin.Implied } => new SheetValue(null),
            { Field.Kind: FieldKind.Quantity, IsMultiple: false } entry when field.Measure != Measures.Slope => new(null, NumberText.Round(field.Measure.In(units).FromSi(entry.Number), 10)),
            var entry => new(entry.Written),
        };

    /// <summary>A list to choose from, and the field's meaning when its cell is selected. Excel allows 255 characters for each.</summary>
    private static DataValidation Prompt(Field field)
    {
        DataValidation prompt = field.Choices.Length > 0 && DataValidation.TryCreateListValues(field.Choices, showDropdown: true, out DataValidation? list)
            ? list
            : DataValidation.TextLengthLessThanOrEqualTo(EntryParser.LongestText);
        string help = $"{(field.IsRequired ? "Required. " : "")}{(field.Scope == FieldScope.Attribute ? field.Title : field.Description)}".Trim();
        prompt.InputMessage = help.Length == 0 ? null : TextPage.Safe(help[..Math.Min(help.Length, 255)]);
        return prompt;
    }
}

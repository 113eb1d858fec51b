using RulesSedimentation.Designs;
using RulesSedimentation.Inputs;
using RulesSedimentation.Quantities;
using RulesSedimentation.Sources;
using RulesSedimentation.Web.Requests;

namespace RulesSedimentation.Web.Workbench;

/// <summary>What a user says about a sheet that it does not say itself. The names are those of the command line, which the reader's errors use.</summary>
internal static class SheetChoices
{
    public static readonly string[] Parameters = ["name", "column", "set", "decimal", "sheet", "encoding"];

    public static SheetOptions Of(Call call)
    {
        Field[] questions = [.. call.Standards.SelectMany(standard => standard.Attributes)];
        return new()
        {
            Attributes = questions,
            Columns = [.. call.Query.Texts("column").Select(text => ProblemException.Unless(ColumnMapping.Parse(text, Query.Location, questions)))],
            Mark = call.Query.Choice("decimal", "point", "comma") switch { null => DecimalMark.Auto, "point" => DecimalMark.Point, _ => DecimalMark.Comma },
            Worksheets = call.Query.Texts("sheet"),
            Encoding = call.Query.Text("encoding") is { } name
                ? TextDecoder.Named(name) ?? throw Query.Refusal("encoding", $"There is no code page {Spelling.Quote(name)}.", "Name one such as windows-1250, gbk or big5.")
                : null,
        };
    }
}

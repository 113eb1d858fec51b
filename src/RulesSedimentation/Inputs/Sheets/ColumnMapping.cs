using RulesSedimentation.Designs;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Inputs;

/// <summary>A user's word on what a header means: the header that it should have had, or <c>ignore</c>.</summary>
internal sealed record ColumnMapping(string Header, string Target)
{
    /// <summary>Reads <c>Qdes=flow.average (MGD)</c>.</summary>
    public static ReadResult<ColumnMapping> Parse(string text, Location at, IReadOnlyList<Field> attributes)
    {
        int equals = text.LastIndexOf('=');
        (string header, string target) = (HeaderText.Plain(text[..Math.Max(equals, 0)]), HeaderText.Plain(text[(equals + 1)..]));
        if (header.Length == 0 || target.Length == 0)
        {
            return new(at.Error("bad-option", null, $"{Spelling.Quote(text)} is not HEADER=FIELD.", "Write it like \"Qdes=flow.average (MGD)\" or \"Notes=ignore\", in quotes."));
        }

        Column column = new ColumnNames(new() { Attributes = attributes }).Unmapped(target, withShipped: true);
        if (!column.IsRead && !target.Equals("ignore", StringComparison.OrdinalIgnoreCase))
        {
            string[] known = [.. Fields.All.Select(field => field.Path), .. attributes.Select(question => question.Key), "ignore"];
            string remedy = Spelling.Suggest(HeaderText.SplitBracket(target).Name, known, "Name a field by its path, such as flow.peakHour or depth, or write ignore.");
            return new(at.Error("unknown-key", null, $"There is no field {Spelling.Quote(target)}.", remedy));
        }

        return column.UnitFault is { } fault ? new(at.Error("bad-quantity", column.Name, fault.Problem, fault.Remedy)) : new(new ColumnMapping(header, target));
    }

    public bool Matches(string header) => header.Equals(Header, StringComparison.OrdinalIgnoreCase);
}

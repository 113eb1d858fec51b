using System.Diagnostics.CodeAnalysis;
using System.Text.RegularExpressions;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Reports;

namespace RulesSedimentation.Web.Workbench;

/// <summary>Puts titles in place of the names in a clause, for a reader who has never seen a criteria file.</summary>
internal sealed partial class ClauseTitles(Standard standard)
{
    [return: NotNullIfNotNull(nameof(text))]
    public string? In(string? text) => text is null ? null : Name().Replace(text, name => TitleOf(name.Value) ?? name.Value);

    /// <summary>Only a name with a capital, a point or a flow case inside it. One such as "depth" is a word already, and may be part of the prose.</summary>
    [GeneratedRegex(@"(?<![\w.@/-])[a-z][a-z\d]*(?:[A-Z]|[.@][a-z])(?:\w|[.@][a-z])*")]
    private static partial Regex Name();

    /// <summary>A question may be followed by guidance, which would break the sentence.</summary>
    private static string Phrase(string question) => question.IndexOf('?', StringComparison.Ordinal) is >= 0 and int mark
        ? $"the answer to \"{question[..(mark + 1)]}\""
        : $"\"{question.Split(". ")[0].TrimEnd('.')}\"";

    private string? TitleOf(string name)
    {
        if (name.Split('@') is [string fact, string flow])
        {
            return TitleOf($"flow.{flow}") is { } at ? $"{TitleOf(fact) ?? fact} at {at}" : null;
        }

        if (Array.Find(standard.Attributes, one => one.Key == name || one.Path == name) is { } attribute)
        {
            return Phrase(attribute.Title);
        }

        string? title = standard.OwnFacts.Concat(FactCatalogue.All).FirstOrDefault(one => one.Name == name)?.Title ?? Fields.All.FirstOrDefault(one => one.Path == name)?.Title;
        return title is null ? null : FieldWords.Lowered(title);
    }
}

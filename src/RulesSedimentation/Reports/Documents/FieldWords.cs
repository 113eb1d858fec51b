using System.Text.RegularExpressions;
using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Reports;

/// <summary>Fields by their titles, for readers who have never seen a design file.</summary>
internal sealed partial class FieldWords(CheckResult result)
{
    private const string AttributePrefix = "attributes.";

    /// <summary>A title as it stands inside a sentence. An acronym or a person's name keeps its capitals.</summary>
    public static string Lowered(string title) =>
        title is [var first, var second, ..] && !char.IsUpper(second) && title.Split(' ')[0] is not ("Froude" or "Reynolds" or "Vesilind") ? char.ToLowerInvariant(first) + title[1..] : title;

    /// <summary>Such as "a, b and c".</summary>
    public static string List(IEnumerable<string> items) => items.ToArray() switch
    {
        [] => "",
        [string only] => only,
        [.. var rest, string last] => $"{string.Join(", ", rest)} and {last}",
    };

    /// <summary>What was leaned on. An assumed formula names its fields, and the standard's own facts, by their titles.</summary>
    public string Value(Reliance reliance) => reliance.Kind != RelianceKind.Assumption ? reliance.Value : string.Join(' ', reliance.Value.Split(' ').Select(word =>
        (word.Contains('.', StringComparison.Ordinal) ? Fields.Find(word)?.Title : Array.Find(result.Standard.OwnFacts, fact => fact.Name == word)?.Title) is { } title ? Lowered(title) : word));

    /// <summary>The standard's question without its guidance, if the path is that of an attribute that is worded as one.</summary>
    public string? Question(string path) => Attribute(path)?.Title is { } title && title.IndexOf('?', StringComparison.Ordinal) is >= 0 and int mark ? title[..(mark + 1)] : null;

    /// <summary>Asks for an input, with its choices if it has any.</summary>
    public string Request(string path)
    {
        string request = Question(path) is null ? $"Please give {Phrase(path)}." : FindingWords.Sentence(Attribute(path)!.Title);
        return (Attribute(path) ?? Fields.Find(path[(path.IndexOf(']', StringComparison.Ordinal) + 1)..].TrimStart('.'))) is { Kind: FieldKind.Choice } field
            ? $"{request} The choices are {List(field.Choices)}."
            : request;
    }

    /// <summary>Such as "Side water depth of tank old"; a path that is no field's stays as it is.</summary>
    public string Title(string path)
    {
        Design design = result.Design;
        if (path.StartsWith("tanks[", StringComparison.Ordinal) && path.IndexOf("].", StringComparison.Ordinal) is > 0 and int close
            && int.TryParse(path.AsSpan(6..close), out int tank) && Fields.Find(path[(close + 2)..]) is { } field)
        {
            return design.TankGroups > 1 ? $"{field.Title} of tank {design.Label(tank)}" : field.Title;
        }

        return Attribute(path)?.Title.TrimEnd('.') ?? Fields.Find(path)?.Title ?? path;
    }

    /// <summary>Such as "the side water depth".</summary>
    public string Phrase(string path) => Question(path) is { } question ? AnswerTo(question) : $"the {Lowered(Title(path))}";

    /// <summary>A finding's statement with titles for paths. They are found by what the finding holds, not by the words around them.</summary>
    public string Statement(Finding finding, UnitSystem units)
    {
        string statement = FindingWords.Statement(finding, units);
        string feature = "";
        if (finding.Outcome.Test is FeatureTest test)
        {
            feature = Describe(test.Feature);
            statement = statement.Replace($" {test.Feature}.", $" {feature}.", StringComparison.Ordinal);
        }

        // What is missing closes the statement of a finding that is still open.
        (string paths, string titles) = Missing(finding);
        if (paths.Length == 0 || (finding.Missing.Count == 0 && finding.Notice is null) || !statement.EndsWith($" {paths}.", StringComparison.Ordinal))
        {
            return statement;
        }

        string lead = statement[..^(paths.Length + 1)];
        return finding.Missing.Count == 1 && feature.Contains(titles, StringComparison.Ordinal)
            ? $"{lead[..(lead.LastIndexOf(". ", StringComparison.Ordinal) + 1)]} The design does not say."
            : $"{lead}{titles}.";
    }

    /// <summary>A finding's comments with titles for paths and, under a stated figure, headings for the ids of criteria.</summary>
    public IEnumerable<string> Comments(Finding finding)
    {
        (string paths, string titles) = Missing(finding);
        return FindingWords.Comments(finding).Select((comment, index) => finding.Notice?.Stated is not null ? WithHeadings(comment, "the limit on ")!
            : index == 0 && paths.Length > 0 && finding.Outcome.HoldsEitherWay ? comment.Replace($" {paths};", $" {titles};", StringComparison.Ordinal)
            : comment);
    }

    /// <summary>Why each of a standard's files is not for this design.</summary>
    public IEnumerable<string> Scopes() =>
        result.Parts.Where(part => !result.Submission.MightApply(part)).Select(part => $"\"{part.Title}\" applies only where {Describe(part.AppliesTo!)}.");

    /// <summary>Such as "particle diameter: 0.1 mm", to stand inside a sentence.</summary>
    public string Describe(Reliance reliance) =>
        Question(reliance.Field) is { } question ? $"\"{question}\" {Value(reliance)}" : $"{Lowered(Title(reliance.Field))}: {Value(reliance)}";

    public string Describe(Adjusted change) => (change with { Field = Title(change.Field) }).ToString();

    /// <summary>A sentence with the headings of the result's findings in place of their criteria's ids.</summary>
    public string? WithHeadings(string? sentence, string lead = "") => sentence is null ? null : CriterionId().Replace(sentence, id =>
        result.Findings.FirstOrDefault(finding => finding.Source?.Id == id.Value) is { } finding ? lead + Lowered(FindingWords.Heading(finding)) : id.Value);

    [GeneratedRegex(@"(?<![\w-])[\w-]+/[\w-]+")]
    private static partial Regex CriterionId();

    private static string AnswerTo(string question) => $"the answer to \"{question}\"";

    private (string Paths, string Titles) Missing(Finding finding) => (string.Join(", ", finding.Detail.Trace.Missing), List(finding.Detail.Trace.Missing.Select(Phrase)));

    private Field? Attribute(string path) => path.StartsWith(AttributePrefix, StringComparison.Ordinal) ? result.Standard.Question(path[AttributePrefix.Length..]) : null;

    private string Describe(Condition condition) => condition switch
    {
        Junction junction => string.Join(junction.IsAll ? " and " : " or ", junction.Parts.Select(part => part is Junction ? $"({Describe(part)})" : Describe(part))),
        Negation negation => $"not ({Describe(negation.Inner)})",
        OneOf choice => $"{Phrase(choice.Field.Path)} is {string.Join(" or ", choice.Field.Choices.Where((_, index) => choice.Admits(index)))}",
        Presence presence => $"the design {(presence.Given ? "gives" : "does not give")} {Phrase(presence.Field.Path)}",
        Comparison { Subject: Fact fact } comparison =>
            $"{(fact.Field is { } field ? Phrase(field.Path) : "the " + Lowered(fact.Title))} is {string.Join(" and ", comparison.Bounds.Select(bound => $"{bound.Words} {bound.Text}"))}",
        _ => condition.ToString(),
    };
}

using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Inputs;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Authoring;

/// <summary>A design that a criteria file carries, or a variation of one, with the outcomes expected of it.</summary>
/// <param name="Name">What it shows.</param>
/// <param name="Source">The object that holds its <c>expect</c> and <c>verdict</c>.</param>
/// <param name="Design">The design; null if it cannot be read.</param>
/// <param name="Expected">Each criterion's full id, and the entry that gives its status.</param>
/// <param name="Errors">Why it cannot be run.</param>
internal sealed record Example(string Name, Node Source, Design? Design, IReadOnlyList<(string Criterion, Node Status)> Expected, IReadOnlyList<InputError> Errors)
{
    public Node? Verdict => Source["verdict"];

    public bool ExpectsAnything => Verdict is not null || Source.ChildrenOf("expect").Count > 0;

    public static IEnumerable<Example> In(Node file, Standard standard) => file.ChildrenOf("examples").SelectMany(example =>
        example.ChildrenOf("variations").Select(variation => Read($"{example.TextOf("name")}: {NameOf(variation)}", example["design"]!, variation, standard))
            .Prepend(Read(example.TextOf("name")!, example["design"]!, example, standard)));

    private static string NameOf(Node variation) => variation.TextOf("name") ?? string.Join(", ", variation.ChildrenOf("with").Select(change => $"{change.Key} {change.Text}"));

    private static Example Read(string name, Node design, Node source, Standard standard)
    {
        string[] asked = [.. standard.Attributes.Select(attribute => attribute.Key)];
        List<InputError> errors = [];
        List<Adjustment> changes = [];
        foreach (Node change in source.ChildrenOf("with"))
        {
            ReadResult<Adjustment> parsed = Adjustment.Parse($"{change.Key}={change.Text}", Origin.Overridden, asked);
            changes.AddRange(parsed.Succeeded ? [parsed.Value] : []);
            errors.AddRange(parsed.Errors.Select(error => change.Error(error.Code, error.Problem, error.Remedy)));
        }

        Node named = design["id"] is null ? design.With(Node.String("id", "example", design.Location)) : design;
        ReadResult<Design> read = DesignReader.Read(named, new() { Adjustments = changes });
        errors.AddRange(read.Errors.Select(error => error.File == source.Location.File ? error : source.Location.Error(error.Code, error.Field, error.Problem, error.Remedy)));
        (string, Node)[] expected = [.. source.ChildrenOf("expect").Select(status => (FullId(status, standard, errors), status))];
        return new(name, source, errors.Count == 0 ? read.Value : null, expected, errors);
    }

    /// <summary>The file's own criteria go by their short ids, and so do inherited ones that no other shares.</summary>
    private static string FullId(Node expectation, Standard standard, List<InputError> errors)
    {
        string id = expectation.Key.ToLowerInvariant();
        Criterion[] named = Array.FindAll(standard.Criteria, criterion => criterion.Id == id || criterion.LocalId == id);
        if ((named.Length == 1 ? named[0] : Array.Find(named, criterion => criterion.Part == standard.Parts[^1])) is { } found)
        {
            return found.Id;
        }

        string[] known = [.. standard.Criteria.Select(criterion => id.Contains('/', StringComparison.Ordinal) ? criterion.Id : criterion.LocalId).Distinct()];
        errors.Add(named.Length > 1
            ? expectation.Error("unknown-criterion", "Several inherited criteria have this id.", $"Use one of: {string.Join(", ", named.Select(criterion => criterion.Id))}.")
            : expectation.Error("unknown-criterion", "The standard has no such criterion.", Spelling.Suggest(id, known, "Use the id of one of its criteria.")));
        return id;
    }
}

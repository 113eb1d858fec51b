using RulesSedimentation.Designs;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Inputs;

/// <summary>Reads the submitter's own figures.</summary>
internal static class StatedReader
{
    private const int MostFigures = 2000;

    private static readonly KeySet Keys = new(["fact", "at", "tank", "value"]);

    public static void Read(Node figures, DesignDraft draft, ObjectReader objects)
    {
        if (figures.OneOrMany.Count > MostFigures)
        {
            draft.Refuse(figures.Error("too-many", FormattableString.Invariant($"There are more than {MostFigures} stated figures."), "State each figure once."));
            return;
        }

        foreach ((int index, Node figure) in figures.OneOrMany.Index())
        {
            string path = FormattableString.Invariant($"stated[{index}]");
            Dictionary<string, string> given = objects.Members(figure, path, Keys)
                .Where(member => objects.IsScalar(member.Member, $"{path}.{member.Key}") && !string.IsNullOrWhiteSpace(member.Member.Text))
                .ToDictionary(member => member.Key, member => member.Member.Text.Trim());
            if (given.TryGetValue("fact", out string? fact) && given.TryGetValue("value", out string? value))
            {
                draft.Stated.Add(new(fact, given.GetValueOrDefault("at"), given.GetValueOrDefault("tank"), value, figure.Location));
            }
            else if (figure.IsObject)
            {
                draft.Refuse(figure.Location.Error("missing-field", path, "A stated figure needs a fact and a value.", "Add what is missing."));
            }
        }
    }
}

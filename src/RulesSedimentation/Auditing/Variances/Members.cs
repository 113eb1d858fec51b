using RulesSedimentation.Sources;

namespace RulesSedimentation.Auditing;

/// <summary>The members of one JSON object, with every unknown, repeated or mistyped one added to a list of errors.</summary>
internal sealed class Members
{
    private const int LongestText = 4000;

    private readonly Dictionary<string, Node> given = [];
    private readonly Node node;
    private readonly string prefix;
    private readonly List<InputError> errors;

    public Members(Node node, string path, string[] keys, List<InputError> errors)
    {
        (this.node, this.errors, prefix) = (node, errors, path.Length == 0 ? "" : path + ".");
        foreach (Node member in node.Children)
        {
            if (Array.Find(keys, key => Spelling.Fold(key) == Spelling.Fold(member.Key)) is not { } key)
            {
                errors.Add(member.Location.Error("unknown-key", prefix + Spelling.Quote(member.Key).Trim('"'), "There is no such key here.", Spelling.Suggest(member.Key, keys)));
            }
            else if (!given.TryAdd(key, member))
            {
                string problem = FormattableString.Invariant($"This key is already given on line {given[key].Location.Line}.");
                errors.Add(member.Location.Error("repeated-key", prefix + key, problem, "Keep the one that is right."));
            }
        }
    }

    public Node? this[string key] => given.GetValueOrDefault(key) is { IsNull: false } member ? member : null;

    /// <summary>Null if it is left out or blank.</summary>
    public string? Text(string key)
    {
        if (this[key] is { IsScalar: false })
        {
            Refuse("wrong-type", key, "This must be one value, not a list or an object.", "Write it as text in quotes.");
        }
        else if (this[key] is { Text.Length: > LongestText })
        {
            Refuse("too-long", key, FormattableString.Invariant($"The text is longer than {LongestText} characters."), "Shorten it.");
        }

        return this[key]?.Text.Trim() is { Length: > 0 } text ? text : null;
    }

    public string Required(string key, string remedy)
    {
        string? text = Text(key);
        if (text is null && this[key] is null or { IsScalar: true })
        {
            Refuse("missing-field", key, "This is required.", remedy);
        }

        return text ?? "";
    }

    /// <summary>One of some words, however it is cased or spaced; null if it is blank, which the key itself may not be.</summary>
    public string? Choice(string key, string[] choices)
    {
        string? text = Text(key);
        string? choice = text is null ? null : Array.Find(choices, known => Spelling.Fold(known) == Spelling.Fold(text));
        if (!given.ContainsKey(key))
        {
            Refuse("missing-field", key, "This is required.", $"Add one of: {string.Join(", ", choices)}.");
        }
        else if (text is not null && choice is null)
        {
            Refuse("unknown-choice", key, $"{Spelling.Quote(text)} is not one of the choices.", $"Use one of: {string.Join(", ", choices)}.");
        }

        return choice;
    }

    public void Refuse(string code, string key, string problem, string remedy) => errors.Add((given.GetValueOrDefault(key) ?? node).Location.Error(code, prefix + key, problem, remedy));
}

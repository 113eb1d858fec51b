using RulesSedimentation.Designs;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Inputs;

/// <summary>The keys that one kind of JSON object may have, some of which are fields.</summary>
internal sealed class KeySet(string[] keys, params Field[] fields)
{
    private readonly Dictionary<string, (string Key, Field? Field)> known =
        keys.ToDictionary(key => key, key => (key, Array.Find(fields, field => field.Key == key)), StringComparer.OrdinalIgnoreCase);

    /// <summary>The key in its own letter case, and its field if it is one.</summary>
    public (string Key, Field? Field)? Find(string key) => known.TryGetValue(key, out (string, Field?) found) || known.TryGetValue(Spelling.Fold(key), out found) ? found : null;

    /// <summary>The remedy for a key that is not one of these.</summary>
    public string Suggest(string key)
    {
        string typed = Spelling.Fold(key);
        bool Names(Field field) => field.Aliases.Append(field.Title).Append(field.Key).Append(field.Path).Any(name => Spelling.Fold(name) == typed);

        return Array.Find(fields, Names) is { } alias ? $"Did you mean \"{alias.Key}\"?"
            : fields.Length > 0 && Spelling.Nearest(key, keys) is null && Array.Find(Fields.All, Names) is { } elsewhere ? $"Did you mean {elsewhere.PathIn(0)}?"
            : fields.Length > 0 && ColumnNames.ShippedAttribute(key) is { } question ? $"It answers a standard's question, so put it in the design's attributes: \"attributes\": {{ \"{question}\": ... }}."
            : Spelling.Suggest(key, keys);
    }
}

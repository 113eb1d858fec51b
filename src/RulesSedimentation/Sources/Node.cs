using System.Text.Json;

namespace RulesSedimentation.Sources;

/// <summary>A JSON value that remembers where it was written and keeps repeated keys. Keys match in any letter case.</summary>
/// <param name="Kind">The JSON type.</param>
/// <param name="Location">Where it starts; for an object's member, where its key stands.</param>
/// <param name="Text">A string's value, or a number or literal as written.</param>
internal sealed record Node(JsonValueKind Kind, Location Location, string Text = "")
{
    /// <summary>Its key, if it is a member of an object.</summary>
    public string Key { get; init; } = "";

    /// <summary>An object's members or an array's items.</summary>
    public IReadOnlyList<Node> Children { get; init; } = [];

    public bool IsObject => Kind == JsonValueKind.Object;

    public bool IsArray => Kind == JsonValueKind.Array;

    public bool IsNull => Kind == JsonValueKind.Null;

    public bool IsScalar => !IsObject && !IsArray;

    /// <summary>An array's items, or the value itself where one item stands for a list of one.</summary>
    public IReadOnlyList<Node> OneOrMany => IsArray ? Children : [this];

    public Node? this[string key]
    {
        get
        {
            for (int i = 0; IsObject && i < Children.Count; i++)
            {
                if (Children[i].Is(key))
                {
                    return Children[i].IsNull ? null : Children[i];
                }
            }

            return null;
        }
    }

    public static Node String(string key, string text, Location location) => new(JsonValueKind.String, location, text) { Key = key };

    public static Node Object(string key, IEnumerable<Node> members, Location location) => new(JsonValueKind.Object, location) { Key = key, Children = [.. members] };

    public static Node Array(string key, IEnumerable<Node> items, Location location) => new(JsonValueKind.Array, location) { Key = key, Children = [.. items] };

    public bool Is(string key) => Key.Equals(key, StringComparison.OrdinalIgnoreCase);

    public string? TextOf(string key) => this[key]?.Text;

    public bool FlagOf(string key) => this[key]?.Kind == JsonValueKind.True;

    public IReadOnlyList<Node> ChildrenOf(string key) => this[key]?.Children ?? [];

    public Node With(Node member) => this with { Children = [.. Without(member.Key).Children, member] };

    public Node Without(params string[] keys) => this with { Children = [.. Children.Where(child => !keys.Any(child.Is))] };

    public InputError Error(string code, string problem, string remedy) => Location.Error(code, Key.Length > 0 ? Key : null, problem, remedy);
}

using RulesSedimentation.Designs;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Inputs;

/// <summary>Walks JSON objects, refusing what is unknown, repeated or of the wrong type, and passing over what is null.</summary>
internal sealed class ObjectReader(Action<InputError> refuse)
{
    public void Refuse(InputError error) => refuse(error);

    public IEnumerable<(string Key, Field? Field, Node Member)> Members(Node node, string path, KeySet keys)
    {
        foreach (Node member in Distinct(node, path))
        {
            if (keys.Find(member.Key) is not { } known)
            {
                refuse(member.Location.Error("unknown-key", Join(path, member.Key), "There is no such key here.", keys.Suggest(member.Key)));
            }
            else if (!member.IsNull)
            {
                yield return (known.Key, known.Field, member);
            }
        }
    }

    /// <summary>The members of an object whose keys are free, leaving out the blank ones.</summary>
    public IEnumerable<Node> Scalars(Node node, string path) =>
        Distinct(node, path).Where(member => !member.IsNull && IsScalar(member, Join(path, member.Key)) && !Blanks.Is(member.Text));

    public bool IsScalar(Node member, string path)
    {
        if (!member.IsScalar)
        {
            refuse(member.Location.Error("wrong-type", path, "This must be one value, not a list or an object.", "Write a quantity as text with its unit: \"4 m\"."));
        }

        return member.IsScalar;
    }

    private static string Join(string path, string key) => (path.Length == 0 ? "" : path + ".") + (key.Length > 60 ? key[..60] + "..." : key);

    private IEnumerable<Node> Distinct(Node node, string path)
    {
        if (!node.IsObject)
        {
            refuse(node.Location.Error("wrong-type", path, "This must be an object.", "Put its fields between { and }, each with its name."));
            yield break;
        }

        Dictionary<string, int> lines = new(node.Children.Count);
        foreach (Node member in node.Children)
        {
            if (lines.TryAdd(Spelling.Fold(member.Key), member.Location.Line))
            {
                yield return member;
            }
            else
            {
                string problem = FormattableString.Invariant($"This key is already given on line {lines[Spelling.Fold(member.Key)]}.");
                refuse(member.Location.Error("repeated-key", Join(path, member.Key), problem, "Keep the one that is right."));
            }
        }
    }
}

using System.Text.Json;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Web.Requests;

/// <summary>A request's body: a design file alone, or one wrapped up with the reviewer's files.</summary>
/// <param name="Design">One design or an array of them.</param>
/// <param name="Standards">Ids and criteria files to check against.</param>
/// <param name="Criteria">Criteria files that ids and overlays may refer to.</param>
/// <param name="Variances">A variances file.</param>
internal sealed record Envelope(Node Design, IReadOnlyList<Node> Standards, IReadOnlyList<Node> Criteria, Node? Variances)
{
    public const string Name = "request";

    private const int MostFiles = 100;

    private static readonly string[] Keys = ["design", "standards", "criteria", "variances"];

    public static Envelope Read(ReadOnlySpan<byte> body)
    {
        Node root = ProblemException.Unless(NodeParser.Parse(TextDecoder.Decode(body), Name));

        // A design that names its own standard or variances stays a design, and is refused as one.
        if (root["design"] is not { IsScalar: false } design || root["service"] is not null)
        {
            return new(root, [], [], null);
        }

        InputError[] errors = [.. root.Children.Select(member => Fault(member, root)).OfType<InputError>()];
        Envelope envelope = errors.Length > 0
            ? throw ProblemException.BadRequest(errors)
            : new(design, [.. (root["standards"]?.OneOrMany ?? []).Select(File)], [.. (root["criteria"]?.OneOrMany ?? []).Select(File)], root["variances"] is { } variances ? File(variances) : null);
        return envelope.Standards.Count + envelope.Criteria.Count > MostFiles ? throw ProblemException.TooMany(MostFiles, "criteria files") : envelope;
    }

    private static InputError? Fault(Node member, Node root) =>
        !Keys.Any(member.Is) ? member.Error("unknown-key", "An envelope has no such key.", Spelling.Suggest(member.Key, Keys))
        : !ReferenceEquals(root.Children.First(other => other.Is(member.Key)), member) ? member.Error("repeated-key", "This key is given twice.", "Keep one.")
        : null;

    /// <summary>A file may come as its text, so that errors give its own name and lines. The name is only a label.</summary>
    private static Node File(Node node) => node is { Children.Count: 2 } && node["text"] is { Kind: JsonValueKind.String } text && node.TextOf("name") is { } name
        ? ProblemException.Unless(NodeParser.Parse(text.Text.TrimStart('\uFEFF'), name))
        : node with { Key = "" };
}

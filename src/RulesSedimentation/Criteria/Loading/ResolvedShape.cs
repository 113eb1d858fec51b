using System.Text.Json;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Criteria;

/// <summary>Checks that a document has the shape of a <see cref="Standard.Resolved"/>: a list of criteria files with overlays applied.</summary>
internal static class ResolvedShape
{
    private static readonly string[] Unresolved = ["$schema", "schemaVersion", "extends", "override", "remove", "examples"];
    private static readonly string[] AlterationKeys = ["by", "reason", "what"];

    public static IEnumerable<InputError> Errors(Node resolved)
    {
        if (!HasKeys(resolved, ["parts", "schemaVersion"]) || resolved["schemaVersion"] is not { } version
            || resolved["parts"] is not { IsArray: true, Children.Count: > 0 and <= StandardResolver.MostParts } parts)
        {
            return [Altered(resolved, "It must hold a schemaVersion and a list of parts.")];
        }

        return CriteriaSchema.SizeFault(resolved, room: 8) is { } tooLarge ? [tooLarge]
            : parts.Children.DistinctBy(part => part.TextOf("id")).Count() < parts.Children.Count ? [Altered(parts, "Each part must have an id of its own.")]
            : parts.Children.SelectMany(part => Errors(part, version));
    }

    private static IEnumerable<InputError> Errors(Node part, Node version)
    {
        Node[] alterations = [.. part.ChildrenOf("criteria").SelectMany(criterion => Named(criterion, "changes")), .. Named(part, "removed")];
        if (!part.IsObject || Unresolved.Any(key => Named(part, key).Any()) || !alterations.All(IsAlterations))
        {
            return [Altered(part, "A part is not a criteria file with its overlays applied.")];
        }

        Node file = part with
        {
            Children = [version, .. part.Without("removed").Children.Select(member => member.Is("criteria") ? member with { Children = [.. member.Children.Select(WithoutChanges)] } : member)],
        };
        ReadResult<Node> valid = CriteriaSchema.Validate(file, room: 8);
        return !valid.Succeeded ? valid.Errors
            : NodeWriter.Sha256(valid.Value) != NodeWriter.Sha256(file) ? [Altered(part, "A key or a keyword is not spelled as sedcheck writes it.")]
            : CriteriaFile.Faults(file);
    }

    private static Node WithoutChanges(Node criterion) => criterion.IsObject ? criterion.Without("changes") : criterion;

    private static IEnumerable<Node> Named(Node owner, string key) => owner.Children.Where(member => member.Is(key));

    private static bool HasKeys(Node node, string[] sorted) => node.IsObject && node.Children.Select(member => member.Key).Order(StringComparer.Ordinal).SequenceEqual(sorted);

    private static bool IsAlterations(Node list) =>
        list.IsArray && list.Children.All(item => HasKeys(item, AlterationKeys) && item.Children.All(member => member.Kind == JsonValueKind.String));

    private static InputError Altered(Node at, string problem) =>
        at.Error("bad-standard", $"This is not a standard as sedcheck records one. {problem}", "Use the file as it was written, without editing it.");
}

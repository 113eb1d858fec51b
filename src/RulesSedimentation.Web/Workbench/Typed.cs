using System.Text.Json;
using RulesSedimentation.Designs;
using RulesSedimentation.Inputs;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Web.Workbench;

/// <summary>A design as it was typed, which may have any number of faults.</summary>
internal sealed class Typed(Node document)
{
    private static readonly string[] Sections = ["schemaVersion", "tanks", "attributes", "stated", "sizing"];

    public Node Document => document;

    public Node[] Tanks { get; } = [.. (document["tanks"]?.OneOrMany ?? []).Take(DesignDraft.MostTankGroups)];

    /// <summary>The same document, with the keys and choices that the reader accepts spelt as the form spells them. Nothing is dropped.</summary>
    public static Node Respell(Node document) => Respell(document, "", Fields.OfStage, Sections);

    /// <summary>The value, where it can be read.</summary>
    public Entry? Entry(Field field, int tank) => Find(field, tank) is { IsScalar: true } node ? EntryParser.Parse(field, node.Text, default).Entry : null;

    public bool Has(Field field, int tank = 0) => Find(field, tank) is not null;

    /// <summary>Its choices alone. That is always safe to evaluate, and stays the same while numbers are typed.</summary>
    public Design Outline()
    {
        Entry?[] Choices(Field[] fields, int tank)
        {
            var entries = new Entry?[fields.Length];
            Array.ForEach(fields, field => entries[field.Slot] = field == TankFields.Count ? new(field, 1) : IsOfOutline(field) ? Entry(field, tank) : null);
            return entries;
        }

        Entry?[] stage = Choices(Fields.OfStage, 0);
        stage[StageFields.Type.Slot] ??= Designs.Entry.Of(StageFields.Type, document["settler"] is not null ? "lamella" : document["flotation"] is not null ? "flotation" : "conventional");
        return new(stage, [.. Enumerable.Range(0, Tanks.Length).Select(tank => Choices(Fields.OfTank, tank))], default)
        {
            Answers = [.. document.ChildrenOf("attributes").Where(answer => answer is { IsScalar: true, IsNull: false }).Select(answer => new Answer(answer.Key, answer.Text, default))],
        };
    }

    /// <summary>A choice that stands in for numbers is left out, or it would hide their fields.</summary>
    private static bool IsOfOutline(Field field) => field is { Choices.Length: > 0, Alternatives: [] } && field != FlowFields.Equalized;

    private static Node Respell(Node block, string prefix, Field[] fields, params string[] others)
    {
        Field[] inside = Array.FindAll(fields, field => field.Path.StartsWith(prefix, StringComparison.Ordinal));
        var keys = new KeySet([.. inside.Select(field => field.Path[prefix.Length..].Split('.')[0]).Concat(others).Distinct()]);
        Node Member(Node member)
        {
            string key = keys.Find(member.Key)?.Key ?? member.Key;
            Field? field = Array.Find(inside, one => one.Path == prefix + key);
            Field[]? columns = (prefix + key) switch { "tanks" => Fields.OfTank, "stated" => Form.Stated.Columns, _ => field is { Kind: FieldKind.Table } ? field.Columns : null };
            Node value = member.IsScalar ? Scalar(member, field)
                : columns is null ? Respell(member, $"{prefix}{key}.", inside)
                : Node.Array("", member.OneOrMany.Select(row => Respell(row, "", Array.ConvertAll(columns, column => column with { Path = column.Key }))), default);
            return value with { Key = key };
        }

        return block.IsObject ? block with { Children = [.. block.Children.Select(Member)] } : block;
    }

    /// <summary>A number goes as text, since a browser would drop the last zero of a stated 2.50.</summary>
    private static Node Scalar(Node node, Field? field) =>
        field is { Choices.Length: > 0 } && EntryParser.ChoiceOf(field, node.Text.Trim()) is >= 0 and int choice ? Node.String("", field.Choices[choice], default)
        : node.Kind == JsonValueKind.Number ? Node.String("", node.Text, default)
        : node;

    private Node? Find(Field field, int tank) => field.Path.Split('.').Aggregate<string, Node?>(field.Scope == FieldScope.Tank ? Tanks[tank] : document, (node, key) => node?[key]);
}

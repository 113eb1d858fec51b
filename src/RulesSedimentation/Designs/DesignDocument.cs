using System.Text.Json;
using RulesSedimentation.Quantities;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Designs;

/// <summary>A design as a design file again, with each value as it was written. Reading it back gives the same design.</summary>
internal static class DesignDocument
{
    public static Node Of(Design design)
    {
        Node[] tanks = [.. Enumerable.Range(0, design.TankGroups).Select(tank => Object("", Fields.OfTank.Select(field => Member(design[field, tank]))))];
        Node[] stage = [.. Members(design, "")];
        int afterFlow = Array.FindIndex(stage, member => member.Key == "flow") + 1;
        return Object("",
        [
            new(JsonValueKind.Number, default, "1") { Key = "schemaVersion" },
            .. stage[..afterFlow],
            tanks.Length == 0 ? null : Node.Array("tanks", tanks, default),
            .. stage[afterFlow..],
            IfAny(Object("attributes", design.Answers.Select(answer => Loose(answer.Name, answer.Text, answer.Mark, answer.ColumnUnit)))),
            IfAny(Node.Array("stated", design.Stated.Select(Stated), default)),
            IfAny(Object("sizing", design.Targets.Select(target => Loose(target.Name, target.Text, DecimalMark.Auto, null)))),
        ]);
    }

    private static Node Object(string key, IEnumerable<Node?> members) => Node.Object(key, members.OfType<Node>(), default);

    private static Node? IfAny(Node node) => node.Children.Count > 0 ? node : null;

    private static Node? Text(string key, string? text) => text is null ? null : Node.String(key, text, default);

    private static IEnumerable<Node> Members(Design design, string prefix) =>
        Fields.OfStage.Where(field => field.Path.StartsWith(prefix, StringComparison.Ordinal))
            .GroupBy(field => field.Path[prefix.Length..].Split('.')[0])
            .Select(key => key.First().Path == prefix + key.Key ? Member(design[key.First()]) : IfAny(Object(key.Key, Members(design, $"{prefix}{key.Key}."))))
            .OfType<Node>();

    private static Node? Member(Entry? entry) => entry switch
    {
        null or { Origin: Origin.Implied } => null,
        { Field.Kind: FieldKind.Table } => Node.Array(entry.Field.Key, entry.Rows.Select(row => Object("", row.Cells.Select(Member))), default),
        { Field.Kind: FieldKind.Flag } => Loose(entry.Field.Key, entry.Number == 1 ? "true" : "false", DecimalMark.Auto, null),
        { Field.Kind: FieldKind.Quantity } => Loose(entry.Field.Key, entry.Written, DecimalMark.Auto, null),
        _ => Text(entry.Field.Key, entry.Written),
    };

    private static Node Stated(StatedFigure figure) =>
        Object("", [Text("fact", figure.Fact), Text("at", figure.At), Text("tank", figure.Tank), Loose("value", figure.Text, figure.Mark, figure.ColumnUnit)]);

    /// <summary>Text that needs no column or decimal mark to be read, as a JSON number or flag where it is one.</summary>
    private static Node Loose(string key, string text, DecimalMark mark, string? columnUnit)
    {
        if (mark == DecimalMark.Comma && text.Any(char.IsAsciiDigit))
        {
            text = text.Replace(".", "", StringComparison.Ordinal).Replace(',', '.');
        }

        if (columnUnit is not null && NumberParser.Parse(text).Ok)
        {
            text = $"{text} {columnUnit}";
        }

        JsonValueKind kind = text switch
        {
            "true" => JsonValueKind.True,
            "false" => JsonValueKind.False,
            [>= '0' and <= '9', ..] when NodeParser.Parse(text, "").Value is { Kind: JsonValueKind.Number } number && number.Text == text => JsonValueKind.Number,
            _ => JsonValueKind.String,
        };
        return new(kind, default, text) { Key = key };
    }
}

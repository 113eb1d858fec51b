using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Sizing;

/// <summary>Room that a tank needs beyond its settling zone.</summary>
/// <param name="Name">Its key under <c>sizing</c>.</param>
/// <param name="Title">Its name for people.</param>
/// <param name="Size">In SI.</param>
/// <param name="Source">Where the figure is from; null if the design gives it.</param>
internal sealed record Allowance(string Name, string Title, double Size, string? Source);

/// <summary>The allowances and usual values that sizing falls back on. They are data, and judge nothing.</summary>
internal static class Customs
{
    public const string InletZone = "inletZone";
    public const string OutletZone = "outletZone";
    public const string SludgeZone = "sludgeZone";
    public const string SettlerClearance = "settlerClearance";

    private static readonly Node Data = NodeParser.Parse(EmbeddedFiles.Text("sizing.json"), "sizing").ValueOrThrow();

    public static List<Allowance> Allowances() =>
        [.. Data.ChildrenOf("allowances").Select(item => new Allowance(item.Key, item.TextOf("title")!, QuantityParser.Parse(item.TextOf("value")!, Measures.Length).Value.Si, SourceOf(item)))];

    /// <summary>The design with the usual choice for a field, wherever it makes none.</summary>
    public static Design Filled(Design design, Field field)
    {
        for (int tank = 0; tank < (field.Scope == FieldScope.Tank ? design.TankGroups : 1); tank++)
        {
            design = design[field, tank] is null ? design.With(field, tank, Entry.Of(field, Text(field.Path)!)) : design;
        }

        return design;
    }

    public static double? Usual(Fact fact) => Usual(fact.Name, fact.Measure);

    public static double? Usual(Field field) => Usual(field.Path, field.Measure);

    private static double? Usual(string name, Measure measure) => Text(name) is { } text ? QuantityParser.Parse(text, measure).Value.Si : null;

    private static string? Text(string name) => Data["usual"]![name]?.TextOf("value");

    private static string SourceOf(Node item) => $"{Data.TextOf("source")}, {item.TextOf("from")}";
}

using RulesSedimentation.Designs;

namespace RulesSedimentation.Facts;

/// <summary>Every fact that a criterion can name: the computed ones, and each numeric input under its own name.</summary>
internal static class FactCatalogue
{
    public static readonly IReadOnlyList<Fact> All = WithInputs(
    [
        .. GeometryFacts.Group.Facts, .. FlowFacts.Group.Facts, .. HydraulicFacts.Group.Facts, .. ParticleFacts.Group.Facts,
        .. PrimaryFacts.Group.Facts, .. SettlerFacts.Group.Facts, .. RemovalFacts.Group.Facts, .. TargetFacts.Group.Facts,
        .. SludgeFacts.Group.Facts, .. FluxFacts.Group.Facts, .. FlotationFacts.Group.Facts,
    ]);

    private static readonly Dictionary<string, Fact> ByName = All.ToDictionary(fact => fact.Name, StringComparer.OrdinalIgnoreCase);

    public static Fact? Find(string name) => ByName.GetValueOrDefault(name);

    private static Fact[] WithInputs(Fact[] declared) =>
    [
        .. Fields.All.Where(field => field.Kind == FieldKind.Quantity).Select(field => Array.Find(declared, fact => fact.Field == field) ?? Plain(field)),
        .. declared.Where(fact => fact.Field is null),
    ];

    private static Fact Plain(Field field) => Fact.Of(field, field switch
    {
        { Block: "settler" } => SettlerFacts.OfSettler(field),
        { Shapes.Length: > 0 } => Choice.If(e => field.Fits(e.Shape), field, new NoValue(Gap.NotApplicable, "A tank of this shape has no such thing.")),
        _ => field,
    });
}

using RulesSedimentation.Sources;

namespace RulesSedimentation.Designs;

/// <summary>Every field of a design, in the order of a design file.</summary>
internal static class Fields
{
    public static readonly Field[] All =
    [
        .. StageFields.Group.Fields, .. FlowFields.Group.Fields, .. TankFields.Group.Fields, .. SettlerFields.Group.Fields,
        .. ParticleFields.Group.Fields, .. SludgeFields.Group.Fields, .. SettlingFields.Group.Fields, .. FlotationFields.Group.Fields,
        .. TargetFields.Group.Fields,
    ];

    public static readonly Field[] OfStage = Array.FindAll(All, field => field.Scope == FieldScope.Stage);

    public static readonly Field[] OfTank = Array.FindAll(All, field => field.Scope == FieldScope.Tank);

    private static readonly Dictionary<string, Field> ByPath = All.ToDictionary(field => Fold(field.Path));

    /// <summary>The field at a path such as <c>flow.average</c> or <c>depth</c>, in any letter case.</summary>
    public static Field? Find(string path) => ByPath.GetValueOrDefault(Fold(path));

    private static string Fold(string path) => string.Join('.', path.Split('.').Select(Spelling.Fold));
}

using RulesSedimentation.Designs;

namespace RulesSedimentation.Sizing;

/// <summary>Copies of a design that differ in more than one value.</summary>
internal static class DesignCopy
{
    /// <summary>Without the submitter's own figures, which go out of date when its flow changes.</summary>
    public static Design Unstated(Design design) => design.Stated.Count == 0 ? design : Copy(design, design.TankGroups, []);

    /// <summary>With an empty tank group, if it has none.</summary>
    public static Design WithTanks(Design design) => design.TankGroups > 0 ? design : Copy(design, 1, design.Stated);

    private static Design Copy(Design design, int groups, IReadOnlyList<StatedFigure> stated)
    {
        Entry?[] Values(Field[] fields, int tank)
        {
            var values = new Entry?[fields.Length];
            Array.ForEach(fields, field => values[field.Slot] = field.Scope == FieldScope.Tank && tank >= design.TankGroups ? null : design[field, tank]);
            return values;
        }

        return new(Values(Fields.OfStage, 0), [.. Enumerable.Range(0, groups).Select(tank => Values(Fields.OfTank, tank))], design.Location)
        {
            Answers = design.Answers,
            Stated = stated,
            Targets = design.Targets,
        };
    }
}

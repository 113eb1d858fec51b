using RulesSedimentation.Designs;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Sizing;

/// <summary>The shapes that a design's tanks could have.</summary>
internal static class Shapes
{
    /// <summary>The design once for each shape that fits what it gives. A square is offered only where nothing else does.</summary>
    public static List<Design> Of(Design design, List<InputError> errors)
    {
        if (Enumerable.Range(0, design.TankGroups).All(tank => design[TankFields.Shape, tank] is not null))
        {
            return [design];
        }

        List<Design> shaped = new List<Design> { As(design, Shape.Rectangular), As(design, Shape.Circular) }.FindAll(Fits);
        shaped = shaped.Count > 0 ? shaped : new List<Design> { As(design, Shape.Square) }.FindAll(Fits);
        if (shaped.Count == 0)
        {
            errors.Add(design.Location.Error("contradiction", "tanks", "No shape has all the sizes that are given.", "Give each group's shape, and only the sizes that it has."));
        }

        return shaped;
    }

    private static bool Fits(Design design) =>
        design.Entries().All(given => given.Entry.Field.Fits(design.Tank(given.Tank).Shape)) && DesignValidator.IsValid(design);

    private static Design As(Design design, Shape shape)
    {
        for (int tank = 0; tank < design.TankGroups; tank++)
        {
            design = design[TankFields.Shape, tank] is null ? design.With(TankFields.Shape, tank, Entry.Of(TankFields.Shape, (int)shape)) : design;
        }

        return design;
    }
}

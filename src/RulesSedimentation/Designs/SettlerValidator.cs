using RulesSedimentation.Sources;
using static RulesSedimentation.Designs.DesignValidator;

namespace RulesSedimentation.Designs;

/// <summary>Finds plates or tubes that contradict themselves or do not fit their tank.</summary>
internal static class SettlerValidator
{
    public static void Validate(Design design, List<InputError> errors)
    {
        if (!design.Has(SettlerFields.Group))
        {
            return;
        }

        void Refuse(Field field, string problem, string remedy) => errors.Add(Contradiction(design[field]!, 0, problem, remedy));

        bool tubes = design.Choice(SettlerFields.Kind) is not (null or "plates");
        double? plates = design.Number(SettlerFields.PlateCount);
        if (plates is not null && tubes)
        {
            Refuse(SettlerFields.PlateCount, "Tubes have no plate count.", "Give the plan area that the tubes cover.");
        }
        else if (plates is not null && design[SettlerFields.Area] is not null)
        {
            Refuse(SettlerFields.PlateCount, "The settler's size is given twice, as a plan area and as a plate count.", "Keep area, or plateCount with plateWidth.");
        }

        if (tubes && design.Choice(SettlerFields.Arrangement) == "crossflow")
        {
            Refuse(SettlerFields.Arrangement, "Water cannot flow across tubes.", "Use countercurrent or concurrent, or make the kind plates.");
        }

        double? sine = design.Number(SettlerFields.Angle) is { } angle ? Math.Sin(angle) : null;
        double? rise = design.Number(SettlerFields.Length) * sine;
        if (Disagree(design.Number(SettlerFields.Height), rise))
        {
            Refuse(SettlerFields.Height, "The height does not follow from the length and the angle.", "Give the inclined length or the vertical height, not both.");
        }

        double? pitch = (design.Number(SettlerFields.Spacing) + (design.Number(SettlerFields.Thickness) ?? 0)) / sine;
        double? footprint = design.Number(SettlerFields.Area) ?? (plates * design.Number(SettlerFields.PlateWidth) * pitch);
        for (int index = 0; index < design.TankGroups; index++)
        {
            if (Exceeds(footprint, design.Tank(index).Area))
            {
                Refuse(design[SettlerFields.Area] is null ? SettlerFields.PlateCount : SettlerFields.Area, $"The settler covers more than the plan area of tank {design.Label(index)}.", "Give the settler of one tank, and check the units.");
            }

            if (Exceeds(design.Number(SettlerFields.PlateWidth), design.Tank(index).Span))
            {
                Refuse(SettlerFields.PlateWidth, $"A plate is wider than tank {design.Label(index)} is across.", "Give the width of one plate, and check the unit.");
            }

            if (Exceeds(design.Number(SettlerFields.Height) ?? rise, design.Tank(index)[TankFields.Depth]))
            {
                Refuse(design[SettlerFields.Height] is null ? SettlerFields.Length : SettlerFields.Height, $"The settler is taller than the water in tank {design.Label(index)} is deep.", "Give only the wetted part, and check the units.");
            }
        }
    }
}

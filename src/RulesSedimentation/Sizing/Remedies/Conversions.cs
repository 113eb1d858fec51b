using RulesSedimentation.Checking;
using RulesSedimentation.Designs;

namespace RulesSedimentation.Sizing;

/// <summary>The changes of kind that a remedy may make.</summary>
internal static class Conversions
{
    public static List<List<Edit>> Of(Design design, List<Finding> faults)
    {
        List<Edit> removals = [];
        List<Edit> rectangles = [];
        for (int tank = 0; tank < design.TankGroups; tank++)
        {
            List<Finding> own = faults.FindAll(fault => fault.PerTank && fault.TankIndex == tank);
            if (design[TankFields.SludgeRemoval, tank] is { } removal && own.Exists(fault => Reads(fault, TankFields.SludgeRemoval)))
            {
                removals.Add(new(removal.Field, tank, removal.Field.Choices[1 - (int)removal.Number]));
            }

            if (design.Tank(tank).Shape == Shape.Square && (design[TankFields.Length, tank] ?? design[TankFields.Width, tank]) is { } side
                && own.Exists(fault => Reads(fault, TankFields.Length) || Reads(fault, TankFields.Width)))
            {
                rectangles.Add(new(TankFields.Shape, tank, "rectangular"));
                foreach (Field missing in Array.FindAll([TankFields.Length, TankFields.Width], field => design[field, tank] is null))
                {
                    rectangles.Add(new(missing, tank, side.Written));
                }
            }
        }

        return new List<List<Edit>> { removals, rectangles }.FindAll(edits => edits.Count > 0);
    }

    private static bool Reads(Finding finding, Field field) => finding.Source!.Test.Terms.Any(term => term.Inputs().Contains(field));
}

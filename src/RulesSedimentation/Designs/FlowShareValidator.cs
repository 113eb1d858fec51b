using RulesSedimentation.Quantities;
using RulesSedimentation.Sources;
using static RulesSedimentation.Designs.DesignValidator;

namespace RulesSedimentation.Designs;

/// <summary>Finds declared shares that would lose flow or invent it.</summary>
internal static class FlowShareValidator
{
    public static void Validate(Design design, List<InputError> errors)
    {
        double total = 0;
        int last = -1;
        bool someUndeclared = false;
        for (int index = 0; index < design.TankGroups; index++)
        {
            Tank tank = design.Tank(index);
            if (design[TankFields.FlowShare, index] is not { } share)
            {
                someUndeclared |= tank.Duty > 0;
            }
            else if (tank.Duty == 0 && tank.Count > 0)
            {
                errors.Add(Contradiction(share, index, "Every tank of this group is on standby, so it takes no flow.", "Remove the share, or correct standby."));
            }
            else
            {
                (total, last) = (total + share.Number, index);
            }
        }

        // Three shares of 33 % are a rounded whole.
        if (last >= 0 && (someUndeclared ? Tolerance.Compare(total, 1) >= 0 : Math.Abs(total - 1) > 0.01 + 1e-9))
        {
            string problem = $"The shares add up to {NumberText.Format(total * 100)} %" + (someUndeclared ? ", which leaves nothing for the groups without one." : ", not 100 %.");
            errors.Add(Contradiction(design[TankFields.FlowShare, last]!, last, problem, "A share is that of the whole group, not of each of its tanks."));
        }
    }
}

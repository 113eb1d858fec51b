using RulesSedimentation.Designs;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Sizing;

/// <summary>A design with its largest tank idle. The tank still counts as one of the stage's, so that only the loadings change.</summary>
internal static class Outage
{
    /// <summary>One design for each tank that ties for largest; none if no tank would be left.</summary>
    public static List<Design> Of(Design design)
    {
        List<Design> outages = [];
        foreach (int removed in design.Split.TankCount == 1 ? [] : Largest(design, tank => true))
        {
            if (design.Tank(removed).Duty == 0)
            {
                outages.Add(design);
                continue;
            }

            List<int> standbys = Largest(design, tank => tank.Standby > 0);
            foreach (int broughtOn in standbys.Count == 0 ? [-1] : standbys)
            {
                Design changed = Idle(design, removed, 1);
                outages.Add(Reshared(design, broughtOn < 0 ? changed : Idle(changed, broughtOn, -1), removed));
            }
        }

        return outages;
    }

    private static List<int> Largest(Design design, Func<Tank, bool> among)
    {
        List<int> largest = [];
        for (int group = 0; group < design.TankGroups; group++)
        {
            int order = !among(design.Tank(group)) ? -1 : largest.Count == 0 ? 1 : Tolerance.Compare(design.Tank(group).Area ?? 0, design.Tank(largest[0]).Area ?? 0);
            largest = order > 0 ? [group] : order == 0 ? [.. largest, group] : largest;
        }

        return largest;
    }

    private static Design Idle(Design design, int group, int more) => design.With(TankFields.Standby, group, Entry.Of(TankFields.Standby, design.Tank(group).Standby + more));

    /// <summary>Declared shares keep their proportions; a tank that had none takes the idle one's, by area.</summary>
    private static Design Reshared(Design before, Design after, int removed)
    {
        if (!before.Split.IsDeclared)
        {
            return after;
        }

        double[] weights = new double[before.TankGroups];
        double total = 0;
        for (int group = 0; group < weights.Length; group++)
        {
            double share = before.Split.Share(group, largestOut: false);
            total += weights[group] = after.Tank(group).Duty
                * (share > 0 ? share : before.Split.Share(removed, largestOut: false) * (before.Tank(group).Area / before.Tank(removed).Area ?? 1));
        }

        for (int group = 0; group < weights.Length; group++)
        {
            after = after.With(TankFields.FlowShare, group, weights[group] > 0 ? Entry.Of(TankFields.FlowShare, weights[group] / total) : null);
        }

        return after;
    }
}

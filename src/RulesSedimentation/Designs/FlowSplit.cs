using RulesSedimentation.Quantities;

namespace RulesSedimentation.Designs;

/// <summary>
/// The share of the stage's flow that one tank of each group takes: zero for a group with no tank in service,
/// NaN where a plan area that decides it is missing.
/// </summary>
internal sealed class FlowSplit
{
    private readonly Design design;
    private readonly double[] shares;
    private double[]? sharesWithLargestOut;

    public FlowSplit(Design design)
    {
        this.design = design;
        shares = new double[design.TankGroups];
        double declared = 0;
        double undeclaredArea = 0;
        int undeclaredGroups = 0;
        for (int i = 0; i < shares.Length; i++)
        {
            Tank tank = design.Tank(i);
            TankCount += tank.Count;
            declared += tank[TankFields.FlowShare] ?? 0;
            if (tank.Duty > 0 && tank[TankFields.FlowShare] is null)
            {
                undeclaredArea += tank.Duty * AreaOf(i);
                undeclaredGroups++;
            }
        }

        IsDeclared = declared > 0;
        for (int i = 0; i < shares.Length; i++)
        {
            Tank tank = design.Tank(i);

            // Shares such as three of 33.3 % are scaled to a whole, so that no flow goes missing.
            shares[i] = tank.Duty <= 0 ? 0
                : tank[TankFields.FlowShare] is { } share ? share / (undeclaredGroups == 0 ? declared : 1) / tank.Duty
                : (1 - declared) * (undeclaredGroups == 1 ? 1.0 / tank.Duty : AreaOf(i) / undeclaredArea);
        }
    }

    /// <summary>Whether any group has a <c>flowShare</c>.</summary>
    public bool IsDeclared { get; }

    /// <summary>All tanks, idle or not.</summary>
    public int TankCount { get; }

    public double Share(int tank, bool largestOut) => largestOut ? (sharesWithLargestOut ??= WithLargestOut())[tank] : shares[tank];

    private double AreaOf(int tank) => design.Tank(tank).Area ?? double.NaN;

    private double[] WithLargestOut()
    {
        if (shares.Length == 1)
        {
            Tank only = design.Tank(0);
            return [only.Count > 1 ? 1.0 / Math.Min(only.Duty, only.Count - 1) : 0];
        }

        int[] groups = [.. Enumerable.Range(0, shares.Length)];
        double[] worst = new double[groups.Length];
        if (groups.Any(group => double.IsNaN(AreaOf(group))))
        {
            Array.Fill(worst, double.NaN);
            return worst;
        }

        // Where tanks tie for largest, each group is judged on its worst case, so the order they are listed in cannot matter.
        if (Largest(groups).Any(group => design.Tank(group).Duty == 0))
        {
            TakeWorst(worst, removed: -1, broughtOn: -1);
        }

        // Even when the largest tank is a standby, it is judged as brought on; else being largest would excuse it.
        foreach (int removed in Largest([.. groups.Where(group => design.Tank(group).Duty > 0)]))
        {
            foreach (int broughtOn in Largest([.. groups.Where(group => design.Tank(group).Standby > 0)]).DefaultIfEmpty(-1))
            {
                TakeWorst(worst, removed, broughtOn);
            }
        }

        return worst;
    }

    private IEnumerable<int> Largest(int[] groups)
    {
        double largest = groups.Select(AreaOf).DefaultIfEmpty().Max();
        return groups.Where(group => Tolerance.Compare(AreaOf(group), largest) == 0);
    }

    private void TakeWorst(double[] worst, int removed, int broughtOn)
    {
        // A tank with no share of its own takes the removed tank's, in proportion to its area.
        double Weight(int group) => shares[group] > 0 || group != broughtOn ? shares[group] : shares[removed] * AreaOf(group) / AreaOf(removed);
        int InService(int group) => design.Tank(group).Duty - (group == removed ? 1 : 0) + (group == broughtOn ? 1 : 0);

        double total = Enumerable.Range(0, worst.Length).Sum(group => InService(group) * Weight(group));
        for (int group = 0; group < worst.Length; group++)
        {
            if (InService(group) > 0)
            {
                worst[group] = Math.Max(worst[group], Weight(group) / total);
            }
        }
    }
}

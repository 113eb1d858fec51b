using RulesSedimentation.Checking;
using RulesSedimentation.Designs;

namespace RulesSedimentation.Sizing;

/// <summary>The best design found for one shape and one number of tanks, as the checker saw it.</summary>
internal sealed class Candidate
{
    /// <summary>Savings of volume under a thousandth are not searched for.</summary>
    private const double Gap = 1e-3;

    private const int Programs = 400;

    /// <summary>Once a size is rounded it cannot land on a target, and nearness to one is worth little more than volume.</summary>
    private const double RoundedAim = 3 * Weights.Volume;

    public Candidate(Layout layout, int count, IReadOnlyList<Checker> checkers)
    {
        Layout = layout;
        (Problem problem, Exact) = Compromise.Of(layout.For(count));
        Rounded = Exact.IsFeasible ? Round(problem with { Weigh = demand => WhenRounded(demand, problem.Weigh(demand)) }) : Exact;
        Design = layout.WithCount(layout.Given, count);
        if (!Rounded.IsFeasible)
        {
            return;
        }

        Design = Printed(Design, problem.Levers);
        Checks = DesignValidator.IsValid(Design) ? Check(Design, checkers) : [];
        if (Checks.Length > 0 && WithPlainWeirs(Design, problem.Levers) is var plainer && plainer != Design && DesignValidator.IsValid(plainer)
            && Check(plainer, checkers) is var checks && Compare(checks, Checks) <= 0)
        {
            (Design, Checks) = (plainer, checks);
        }
    }

    public Layout Layout { get; }

    public Point Exact { get; }

    public Point Rounded { get; }

    /// <summary>Complete only if <see cref="IsBuilt"/>.</summary>
    public Design Design { get; }

    /// <summary>One for each standard.</summary>
    public CheckResult[] Checks { get; } = [];

    /// <summary>Whether it is a whole design that meets the targets.</summary>
    public bool IsBuilt => Checks.Length > 0;

    public double Volume => Layout.VolumeOf(Design);

    public List<Finding> Failures => [.. Checks.SelectMany(check => check.Findings.Where(finding => finding.Source is not null && Goal.Misses(finding, Goal.Binding(check))))];

    /// <summary>Negative if the first has less to its discredit: failures, then lack of cover, missing data, open reviews and warnings.</summary>
    public static int Compare(CheckResult[] first, CheckResult[] second)
    {
        foreach (Func<CheckResult, int> count in (Func<CheckResult, int>[])[
            check => check.Counts.Fail + (check.Submission.IsStrict ? check.Counts.Warn : 0),
            check => check.Verdict == Verdict.NotCovered ? 1 : 0,
            check => check.Verdict == Verdict.Incomplete ? 1 : 0,
            check => check.Verdict == Verdict.NeedsReview ? 1 : 0,
            check => check.Counts.Warn])
        {
            if (first.Sum(count).CompareTo(second.Sum(count)) is not 0 and int order)
            {
                return order;
            }
        }

        return 0;
    }

    /// <summary>A whole step of volume could otherwise buy a hair's miss of a recommendation, which is as much a miss as any.</summary>
    private static double WhenRounded(Demand demand, double weight) =>
        demand.Asker == Asker.Aim ? RoundedAim : weight is > Weights.Custom and < Weights.Binding ? Math.Min(weight * 1e3, Weights.Binding / 2) : weight;

    private static CheckResult[] Check(Design design, IReadOnlyList<Checker> checkers) => [.. checkers.Select(checker => checker.Check(design))];

    /// <summary>A weir that need be no longer than the wall, or the end, is simply that.</summary>
    private static Design WithPlainWeirs(Design design, Lever[] levers)
    {
        foreach (Lever lever in Array.FindAll(levers, lever => lever.Field == TankFields.WeirLength))
        {
            Tank tank = design.Tank(lever.Tank);
            if (tank.Shape == Shape.Rectangular && tank.Width is { } width && tank[lever.Field] < width)
            {
                design = design.With(lever.Field, lever.Tank, lever.Printed(lever.Snap(width) ?? lever.Above(width)));
            }
            else if (tank.Shape != Shape.Rectangular && tank[TankFields.Weir] is null && tank[lever.Field] <= tank.Perimeter)
            {
                design = design.With(lever.Field, lever.Tank, null).With(TankFields.Weir, lever.Tank, Entry.Of(TankFields.Weir, "peripheral"));
            }
        }

        return design;
    }

    /// <summary>Baffles are built only where more than a preference calls for them, and then no more than it takes.</summary>
    private static Point WithFewestChannels(Problem problem, Point point)
    {
        static double Missed(Point trial) => trial.CostBetween(Weights.Custom, Weights.Binding);

        for (int i = 0; i < point.X.Length; i++)
        {
            for (int lanes = 1; problem.Levers[i].Field == TankFields.Channels && lanes < Math.Round(Math.Exp(point.X[i])); lanes++)
            {
                double[] x = [.. point.X];
                x[i] = Math.Log(lanes);
                point = problem.At(x) is var plainer && Missed(plainer) <= Missed(point) ? plainer : point;
            }
        }

        return point;
    }

    /// <summary>A hand calculation rounds each size where it stands, and does not trade depth for diameter to save a little volume.</summary>
    private Point Round(Problem problem) => Layout.TargetsOnly && new Rounding(problem, Gap, Programs).Beside(Exact) is { IsFeasible: true } byHand
        ? byHand
        : WithFewestChannels(problem, new Rounding(problem, Gap, Programs).From(Exact));

    private Design Printed(Design design, Lever[] levers)
    {
        for (int i = 0; i < levers.Length; i++)
        {
            (Lever lever, Entry? entry) = (levers[i], levers[i].Printed(Math.Exp(Rounded.X[i])));
            design = lever.Field == TankFields.Channels && entry?.Number == 1 ? design : design.With(lever.Field, lever.Tank, entry);
            if (lever.Field == TankFields.Length && design.Tank(lever.Tank).Shape == Shape.Square)
            {
                design = design.With(TankFields.Width, lever.Tank, entry is null ? null : entry with { Field = TankFields.Width });
            }
        }

        return design;
    }
}

namespace RulesSedimentation.Sizing;

/// <summary>
/// Where recommendations cannot all be met, gives up as few as it can. One that is given up no longer makes the tank larger,
/// since missing it by less earns nothing.
/// </summary>
internal static class Compromise
{
    private const int MostRounds = 4;

    /// <summary>The problem without the recommendations that are given up, and its answer before rounding.</summary>
    public static (Problem Problem, Point Exact) Of(Problem problem)
    {
        Point point = problem.Solve();
        for (int round = 0; point.IsFeasible && Wishes(point, -Point.Slip) is { Count: > 0 } missed; round++)
        {
            if (round >= MostRounds || problem.Effort.IsSpent)
            {
                problem = Without(problem, missed);
                return (problem, problem.Solve(point.X));
            }

            (Problem Problem, Point Point, double Lost)? best = null;
            foreach (Strain wish in Wishes(point, 1e-6))
            {
                Problem eased = Without(problem, [wish]);
                Point tried = eased.Solve(point.X);
                double lost = tried.IsFeasible ? wish.Weight : double.MaxValue / 2;
                Wishes(tried, -Point.Slip).ForEach(other => lost += other.Weight);
                best = best is not { } leader || lost < leader.Lost || (lost == leader.Lost && tried.Cost < leader.Point.Cost - 1e-6) ? (eased, tried, lost) : best;
            }

            (problem, point) = (best!.Value.Problem, best.Value.Point);
        }

        return (problem, point);
    }

    private static bool IsWish(double weight) => weight is >= Weights.PossiblyAdvised and <= Weights.PossiblyBinding;

    private static bool Same(Demand a, Demand b) => a.Id == b.Id && a.Tank == b.Tank && a.Level == b.Level && a.IsSure == b.IsSure;

    /// <summary>Those with less room than some slack, one for each finding.</summary>
    private static List<Strain> Wishes(Point point, double slack)
    {
        List<Strain> wishes = [];
        foreach (Strain strain in point.Strains)
        {
            if (IsWish(strain.Weight) && strain.Slack < slack && !wishes.Exists(other => Same(other.Demand, strain.Demand)))
            {
                wishes.Add(strain);
            }
        }

        return wishes;
    }

    private static Problem Without(Problem problem, List<Strain> wishes) => problem with
    {
        Weigh = demand => problem.Weigh(demand) is var weight && IsWish(weight) && wishes.Exists(wish => Same(wish.Demand, demand)) ? Weights.Preferred : weight,
    };
}

namespace RulesSedimentation.Sizing;

/// <summary>Finds the best values that can be built, by branch and bound on straight lines through the unrounded answer.</summary>
/// <param name="problem">What is asked.</param>
/// <param name="gap">A saving too small to search on for.</param>
/// <param name="programs">How many linear programs it may solve.</param>
internal sealed class Rounding(Problem problem, double gap, int programs)
{
    private const int MostCorrections = 12;

    private readonly List<Box> open = [];
    private List<Hinge> model = [];
    private Point? best;
    private int solved;
    private int corrections;

    private double ToBeat => best is null ? double.MaxValue : best.Cost - gap;

    public Point From(Point exact) => From(exact, new(problem.Low(), problem.High(), 0));

    /// <summary>As by hand: each size goes to the step just above or just below it. The answer may not be feasible.</summary>
    public Point Beside(Point exact)
    {
        double[] Steps(Func<Lever, double, double> step) =>
        [
            .. problem.Levers.Zip(exact.X.Select(Math.Exp), (lever, size) => Math.Log(Math.Clamp(lever.Snap(size) ?? step(lever, size), lever.Least, lever.Most))),
        ];

        return From(exact, new(Steps((lever, size) => lever.Below(size)), Steps((lever, size) => lever.Above(size)), 0));
    }

    private Point From(Point exact, Box within)
    {
        Search(exact, within, programs);
        if (corrections > 0 || best is not { IsFeasible: true } || LinearProgram.Cost(model, best.X) > best.Cost + 1e-6)
        {
            // The limits curve, so lines through the rounded answer may show a better one.
            Search(best ?? exact, within, programs * 3 / 2);
        }

        return best!;
    }

    private static double[] With(double[] values, int index, double value)
    {
        double[] changed = [.. values];
        changed[index] = value;
        return changed;
    }

    private void Search(Point near, Box within, int until)
    {
        model = problem.Model(near);
        open.Clear();
        open.Add(within);
        while (open.Count > 0 && (best is null || (solved < until && !problem.Effort.IsSpent)))
        {
            int cheapest = 0;
            for (int i = 1; i < open.Count; i++)
            {
                cheapest = open[i].Cost < open[cheapest].Cost - 1e-9 ? i : cheapest;
            }

            Box box = open[cheapest];
            open.RemoveAt(cheapest);
            if (box.Cost >= ToBeat)
            {
                return;
            }

            Dive(box.X is null ? Solve(box.Low, box.High) : box);
        }
    }

    private Box Solve(double[] low, double[] high)
    {
        solved++;
        problem.Effort.Spend(model.Count / 4);
        double[] x = LinearProgram.Minimise(model, low, high).X;
        return new(low, high, LinearProgram.Cost(model, x), x);
    }

    /// <summary>Fixes one lever after another at the better of its two nearest values, leaving the rest of its range for later.</summary>
    private void Dive(Box start)
    {
        Box box = start;
        for (int i = 0; i < problem.Levers.Length && box.Cost < ToBeat; i++)
        {
            if (box.High[i] - box.Low[i] < 1e-12)
            {
                continue;
            }

            Lever lever = problem.Levers[i];
            double exact = Math.Exp(box.X![i]);
            Box Fixed(double value) => Solve(With(box.Low, i, Math.Log(value)), With(box.High, i, Math.Log(value)));

            Box chosen;
            if (lever.Snap(exact) is { } built)
            {
                chosen = new(With(box.Low, i, Math.Log(built)), With(box.High, i, Math.Log(built)), box.Cost, With(box.X, i, Math.Log(built)));
            }
            else
            {
                (Box up, Box down) = (Fixed(lever.Above(exact)), Fixed(Math.Max(lever.Least, lever.Below(exact))));
                chosen = down.Cost < up.Cost ? down : up;
            }

            double value = Math.Exp(chosen.Low[i]);
            Leave(With(box.Low, i, Math.Log(lever.Above(value))), box.High, i, box.Cost);
            Leave(box.Low, With(box.High, i, Math.Log(Math.Max(lever.Below(value), double.Epsilon))), i, box.Cost);
            box = chosen;
        }

        if (box.Cost < ToBeat)
        {
            Try(box);
        }
    }

    private void Leave(double[] low, double[] high, int lever, double cost)
    {
        if (low[lever] <= high[lever] + 1e-12)
        {
            open.Add(new(low, With(high, lever, Math.Max(low[lever], high[lever])), cost));
        }
    }

    private void Try(Box leaf)
    {
        Point point = problem.At(leaf.Low);
        best = best is null || point.Cost < best.Cost ? point : best;
        if (point.Cost > leaf.Cost + Math.Max(gap, 1e-4) && corrections++ < MostCorrections)
        {
            model.AddRange(problem.Tangents(point, point.Strains.FindAll(strain => strain.IsMissed && strain.Weight >= Weights.PossiblyAdvised)));
        }
    }

    private sealed record Box(double[] Low, double[] High, double Cost, double[]? X = null);
}

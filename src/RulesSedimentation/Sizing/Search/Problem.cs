using RulesSedimentation.Designs;

namespace RulesSedimentation.Sizing;

/// <summary>
/// Finds the levers' values at which the weighted misses cost least. In logarithms nearly every limit on a tank is a straight
/// line, so one linear program solves most cases exactly; the curved ones take a few more.
/// </summary>
internal sealed record Problem(Design Design, Lever[] Levers, Rulebook[] Rulebooks, List<Demand> Demands, Func<Demand, double> Weigh, Effort Effort)
{
    private const int MostSteps = 16;
    private const double Nudge = 1e-5;
    private const double LongestStep = 6;

    public double[] Low() => Each(lever => lever.Least);

    public double[] High() => Each(lever => lever.Most);

    public Point At(double[] x)
    {
        Design design = Design;
        double drift = 0;
        for (int i = 0; i < x.Length; i++)
        {
            design = Levers[i].Set(design, Math.Exp(x[i]));
            drift += Levers[i].Cost * Math.Abs(x[i] - AnchorOf(Levers[i]));
        }

        List<Demand> demands = [.. Demands];
        foreach (Rulebook rulebook in Rulebooks)
        {
            rulebook.Collect(design, demands);
        }

        List<Strain> strains = new(demands.Count);
        foreach (Demand demand in demands)
        {
            if (Weigh(demand) is > 0 and double weight && demand.Slack(design) is var slack && !double.IsNaN(slack))
            {
                strains.Add(new(demand, weight, slack));
            }
        }

        Effort.Spend(demands.Count * 2);
        return new(x, design, strains, drift);
    }

    public Point Start() => At(Each(lever => Math.Clamp(lever.Present ?? lever.Anchor ?? Math.Sqrt(lever.Least * lever.Most), lever.Least, lever.Most)));

    /// <summary>The strains as straight lines through a point, in their order.</summary>
    public List<Hinge> Tangents(Point point, List<Strain> strains)
    {
        List<Hinge> hinges = new(strains.Count + (2 * Levers.Length));
        var nudged = new Design[Levers.Length];
        for (int i = 0; i < nudged.Length; i++)
        {
            nudged[i] = Levers[i].Set(point.Design, Math.Exp(point.X[i] + Nudge));
        }

        foreach (Strain strain in strains)
        {
            double[] slopes = new double[nudged.Length];
            double offset = strain.Slack;
            for (int i = 0; i < slopes.Length; i++)
            {
                // Rounded, so that a power law has its exact power and a machine's last bits do not steer.
                double slope = Math.Round((strain.Demand.Slack(nudged[i]) - strain.Slack) / Nudge, 7);
                slopes[i] = Math.Abs(slope) < 1e3 ? slope : 0;
                offset -= slopes[i] * point.X[i];
            }

            hinges.Add(new(slopes, offset, strain.Weight));
        }

        Effort.Spend(strains.Count * nudged.Length);
        return hinges;
    }

    /// <summary>The whole cost as straight lines through a point: its strains in their order, then the anchors.</summary>
    public List<Hinge> Model(Point point)
    {
        List<Hinge> hinges = Tangents(point, point.Strains);
        for (int i = 0; i < Levers.Length; i++)
        {
            hinges.Add(Hinge.On(i, Levers.Length, 1, AnchorOf(Levers[i]), Levers[i].Cost));
            hinges.Add(Hinge.On(i, Levers.Length, -1, AnchorOf(Levers[i]), Levers[i].Cost));
        }

        return hinges;
    }

    /// <summary>The best values, before rounding.</summary>
    public Point Solve(double[]? from = null)
    {
        Point point = from is null ? Start() : At(from);
        Point best = point;
        (double[] least, double[] most) = (Low(), High());
        double reach = LongestStep;
        for (int step = 0; step < MostSteps && Levers.Length > 0 && !Effort.IsSpent; step++)
        {
            (double[] low, double[] high) = (new double[least.Length], new double[least.Length]);
            for (int i = 0; i < low.Length; i++)
            {
                (low[i], high[i]) = (Math.Max(least[i], point.X[i] - reach), Math.Min(most[i], point.X[i] + reach));
            }

            List<Hinge> model = Model(point);
            Point next = At(LinearProgram.Minimise(model, low, high).X);
            double moved = 0;
            for (int i = 0; i < low.Length; i++)
            {
                moved = Math.Max(moved, Math.Abs(next.X[i] - point.X[i]));
            }

            best = next.Cost < best.Cost ? next : best;
            if (moved < 1e-9 || (moved < reach * 0.999 && WasForeseen(point, model, next)))
            {
                break;
            }

            // A step that made things worse went beyond where the lines hold. One that left a cliff behind is taken back.
            reach = next.Cost > point.Cost ? moved / 2 : reach;
            point = next.Cost > point.Cost + (10 * Weights.Binding) ? point : next;
        }

        return best;
    }

    private static double AnchorOf(Lever lever) => Math.Log(lever.Anchor ?? lever.Least);

    /// <summary>Whether every limit that decided a step turned out as its line said.</summary>
    private static bool WasForeseen(Point from, List<Hinge> model, Point to)
    {
        for (int i = 0; i < from.Strains.Count && from.Strains.Count == to.Strains.Count; i++)
        {
            (double foreseen, Strain found) = (model[i].At(to.X), to.Strains[i]);
            double allowed = found.Weight <= Weights.Preferred || (foreseen < -0.01 && found.Slack < -0.01) ? 1e-3 : Point.Slip;
            if (found.Weight != from.Strains[i].Weight || (Math.Min(foreseen, found.Slack) < Point.Slip && Math.Abs(foreseen - found.Slack) > allowed))
            {
                return false;
            }
        }

        return from.Strains.Count == to.Strains.Count;
    }

    private double[] Each(Func<Lever, double> value)
    {
        double[] x = new double[Levers.Length];
        for (int i = 0; i < x.Length; i++)
        {
            x[i] = Math.Log(value(Levers[i]));
        }

        return x;
    }
}

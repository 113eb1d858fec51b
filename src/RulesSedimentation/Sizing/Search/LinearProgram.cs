namespace RulesSedimentation.Sizing;

/// <summary>Asks that <c>Slopes . x + Offset</c> be at least zero, and charges <c>Weight</c> for each unit that it falls short.</summary>
internal sealed record Hinge(double[] Slopes, double Offset, double Weight)
{
    public double At(double[] x)
    {
        double sum = Offset;
        for (int i = 0; i < Slopes.Length; i++)
        {
            sum += Slopes[i] * x[i];
        }

        return sum;
    }

    /// <summary>Keeps one variable above a value (side 1) or under it (side -1).</summary>
    public static Hinge On(int variable, int variables, int side, double value, double weight)
    {
        double[] slopes = new double[variables];
        slopes[variable] = side;
        return new(slopes, -side * value, weight);
    }
}

/// <summary>The cheapest point found, and a cost that no point can beat.</summary>
internal sealed record Optimum(double[] X, double Bound);

/// <summary>
/// Minimises a sum of hinges within a box, by the simplex method on the dual. Its basis has one row per variable, so a few
/// variables and many limits take microseconds, and <see cref="Optimum.Bound"/> holds even if it stops early.
/// </summary>
internal static class LinearProgram
{
    private const double Tiny = 1e-10;

    public static Optimum Minimise(List<Hinge> hinges, double[] low, double[] high)
    {
        int n = low.Length;
        int m = hinges.Count;

        // Rows from m on are the sides of the box: the lower ones, then the upper.
        double[] price = new double[m + (2 * n)];
        bool[] isBasic = new bool[price.Length];
        int[] basis = new int[n];
        double[] inverse = new double[n * n];
        double[] x = new double[n];
        double[] column = new double[n];
        for (int i = 0; i < n; i++)
        {
            (basis[i], isBasic[m + i], inverse[(i * n) + i], x[i]) = (m + i, true, 1, low[i]);
        }

        double Cap(int row) => row < m ? hinges[row].Weight : double.PositiveInfinity;
        double Slack(int row) => row < m ? hinges[row].At(x) : row < m + n ? x[row - m] - low[row - m] : high[row - m - n] - x[row - m - n];

        for (int pivots = 0; pivots < 50 + (4 * price.Length); pivots++)
        {
            // The heaviest gain first; the first gain once that has taken long, which cannot cycle.
            (int entering, double gain) = (-1, 0);
            for (int row = 0; row < price.Length && (entering < 0 || pivots < 2 * price.Length); row++)
            {
                double wrong = isBasic[row] ? 0 : price[row] == 0 ? -Slack(row) : Slack(row);
                if (wrong > Tiny && wrong * Math.Min(Cap(row), 1e9) > gain)
                {
                    (entering, gain) = (row, wrong * Math.Min(Cap(row), 1e9));
                }
            }

            if (entering < 0)
            {
                break;
            }

            int sign = price[entering] == 0 ? 1 : -1;
            (int leaving, double step) = (-1, Cap(entering));
            for (int i = 0; i < n; i++)
            {
                column[i] = entering < m ? Dot(inverse, i * n, hinges[entering].Slopes) : inverse[(i * n) + ((entering - m) % n)] * (entering < m + n ? 1 : -1);
                double rate = sign * column[i];
                double room = rate > 1e-8 ? price[basis[i]] / rate : rate < -1e-8 ? (price[basis[i]] - Cap(basis[i])) / rate : double.PositiveInfinity;
                if (room < step || (room == step && leaving >= 0 && basis[i] < basis[leaving]))
                {
                    (leaving, step) = (i, Math.Max(0, room));
                }
            }

            if (double.IsInfinity(step))
            {
                break;
            }

            for (int i = 0; i < n; i++)
            {
                price[basis[i]] -= sign * step * column[i];
            }

            if (leaving < 0)
            {
                price[entering] = sign > 0 ? step : 0;
                continue;
            }

            price[entering] += sign * step;
            price[basis[leaving]] = sign * column[leaving] > 0 ? 0 : Cap(basis[leaving]);
            (isBasic[basis[leaving]], isBasic[entering], basis[leaving]) = (false, true, entering);
            Pivot(inverse, column, leaving, x, Slack(entering));
        }

        for (int i = 0; i < n; i++)
        {
            x[i] = Math.Clamp(x[i], low[i], high[i]);
        }

        return new(x, BoundFrom(price, hinges, low, high));
    }

    public static double Cost(List<Hinge> hinges, double[] x)
    {
        double cost = 0;
        foreach (Hinge hinge in hinges)
        {
            cost += hinge.At(x) is < -Point.Slip and double shortfall ? -shortfall * hinge.Weight : 0;
        }

        return cost;
    }

    /// <summary>Weak duality: any prices within the weights give a bound, whatever rounding did to them on the way.</summary>
    private static double BoundFrom(double[] price, List<Hinge> hinges, double[] low, double[] high)
    {
        double bound = 0;
        double[] slopes = new double[low.Length];
        for (int row = 0; row < hinges.Count; row++)
        {
            double paid = Math.Clamp(price[row], 0, hinges[row].Weight);
            bound -= paid * hinges[row].Offset;
            for (int i = 0; paid > 0 && i < slopes.Length; i++)
            {
                slopes[i] -= paid * hinges[row].Slopes[i];
            }
        }

        for (int i = 0; i < slopes.Length; i++)
        {
            bound += slopes[i] * (slopes[i] > 0 ? low[i] : high[i]);
        }

        return bound;
    }

    private static double Dot(double[] matrix, int from, double[] vector)
    {
        double sum = 0;
        for (int i = 0; i < vector.Length; i++)
        {
            sum += matrix[from + i] * vector[i];
        }

        return sum;
    }

    /// <summary>Swaps a row of the basis, and slides the point along the edge that this frees until the new row is met exactly.</summary>
    private static void Pivot(double[] inverse, double[] column, int leaving, double[] x, double slack)
    {
        int n = x.Length;
        for (int k = 0; k < n; k++)
        {
            double scaled = inverse[(leaving * n) + k] / column[leaving];
            for (int i = 0; i < n; i++)
            {
                inverse[(i * n) + k] = i == leaving ? scaled : inverse[(i * n) + k] - (column[i] * scaled);
            }

            x[k] -= slack * scaled;
        }
    }
}

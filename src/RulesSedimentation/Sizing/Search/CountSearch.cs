namespace RulesSedimentation.Sizing;

/// <summary>Finds the number of tanks that costs least, for a cost that falls and then rises.</summary>
internal static class CountSearch
{
    /// <summary>Walks from one count toward another, in lengthening strides. Of equal costs the nearest to the start wins.</summary>
    public static int Best(int from, int to, Func<int, double> costOf)
    {
        int side = to < from ? -1 : 1;
        int span = Math.Abs(to - from);
        double[] known = new double[span + 1];
        Array.Fill(known, double.NaN);
        double Cost(int away) => double.IsNaN(known[away]) ? known[away] = costOf(from + (side * away)) : known[away];
        bool Beats(int away, int other) => Cost(away) < Cost(other) - (1e-6 * Math.Max(1, Cost(other)));

        (int low, int best, int high) = (0, 0, span);
        for (int away = 0, before = 0, worse = 0; away < span && worse < 2 && Cost(best) > 0;)
        {
            (before, away) = (away, Math.Min(span, away + Math.Max(1, away / 2)));
            if (Beats(away, best))
            {
                (low, best, high, worse) = (before + 1, away, away, 0);
            }
            else if (worse++ == 0)
            {
                high = away - 1;
            }
        }

        while (low < high && best > 0)
        {
            int middle = (low + high) / 2;
            (low, high) = Beats(middle + 1, middle) ? (middle + 1, high) : (low, middle);
        }

        return from + (side * (Beats(best, low) ? best : low));
    }
}

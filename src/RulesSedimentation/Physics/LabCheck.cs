namespace RulesSedimentation.Physics;

/// <summary>Collects the faults of one set of laboratory data. The faults that several tests share are worded here.</summary>
internal sealed class LabCheck
{
    public const int MaxRows = 10_000;

    // Nothing in a laboratory comes near these in SI units, and arithmetic inside them cannot overflow.
    private const double Smallest = 1e-12;
    private const double Largest = 1e12;

    private readonly List<LabFault> faults = [];

    public bool Failed => faults.Count > 0;

    public void Add(int? row, string? field, string problem, string remedy) => faults.Add(new(row, field, problem, remedy));

    public void EachRow<T>(IReadOnlyList<T> rows, Action<int, T> check)
    {
        if (rows.Count > MaxRows)
        {
            Add(null, null, FormattableString.Invariant($"The table has more than {MaxRows:N0} rows."), "Thin it to the readings that shape the curve.");
            return;
        }

        for (var row = 0; row < rows.Count; row++)
        {
            check(row, rows[row]);
        }
    }

    public void Positive(int? row, string field, double value)
    {
        if (value <= 0)
        {
            Add(row, field, "The value is zero or negative.", "Give a value above zero.");
        }
        else if (value is not (>= Smallest and <= Largest))
        {
            Add(row, field, "The value is not one that a test could give.", "Check the number and its unit.");
        }
    }

    public void NotNegative(int? row, string field, double value)
    {
        if (value < 0)
        {
            Add(row, field, "The value is negative.", "Give zero or more.");
        }
        else if (value != 0)
        {
            Positive(row, field, value);
        }
    }

    public void Fraction(int? row, string field, double value)
    {
        if (value > 1 + TestedRange.Tolerance)
        {
            Add(row, field, "The share is over 100 %.", "Give a share of the whole, from 0 to 100 %.");
        }
        else
        {
            NotNegative(row, field, value);
        }
    }

    public void Enough(int count, int needed, string what)
    {
        if (count < needed)
        {
            Add(null, null, FormattableString.Invariant($"Too few {what}: {count} given, at least {needed} needed."), "Add the missing readings.");
        }
    }

    /// <summary>
    /// Sorts points by X and checks that Y never falls in the direction in which it accumulates.
    /// A row repeated exactly counts once.
    /// </summary>
    public List<CurvePoint> Cumulative(IEnumerable<(int Row, CurvePoint Point)> rows, string xField, LabFault falling, bool towardLowX = false)
    {
        var points = new List<CurvePoint>();
        foreach (var (row, point) in rows.OrderBy(r => towardLowX ? -r.Point.X : r.Point.X))
        {
            if (points.Count > 0 && point.X == points[^1].X)
            {
                if (point.Y != points[^1].Y)
                {
                    Add(row, xField, $"This {xField} is given twice, with different results.", "Keep one of the rows, or give their mean.");
                }

                continue;
            }

            if (points.Count > 0 && point.Y < points[^1].Y)
            {
                faults.Add(falling with { Row = row });
            }

            points.Add(point);
        }

        return points;
    }

    public LabResult<T> Refuse<T>()
        where T : class => new(null, [.. faults.Distinct().OrderBy(fault => fault.Row)]);

    public LabResult<T> Finish<T>(Func<T> build)
        where T : class => Failed ? Refuse<T>() : new(build(), []);
}

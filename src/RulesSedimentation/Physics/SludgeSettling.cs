using MathNet.Numerics;

namespace RulesSedimentation.Physics;

/// <summary>The velocity at which the sludge blanket fell in a cylinder filled at one concentration.</summary>
internal readonly record struct BatchTest(double Concentration, double Velocity);

internal enum SludgeDataSource
{
    BatchTests,
    Vesilind,

    /// <summary>A correlation, not a measurement of settling: a report should call the results estimates.</summary>
    Svi,
}

/// <summary>A stretch of concentrations over which velocity decays exponentially, at the rate K.</summary>
internal readonly record struct SettlingSegment(double From, double To, double VelocityAtFrom, double K)
{
    public double VelocityAt(double concentration) => VelocityAtFrom * Math.Exp(-K * (concentration - From));
}

/// <summary>A sludge's zone settling velocity at each concentration.</summary>
internal sealed class SludgeSettling
{
    // Vesilind's law has no end, but a double has: past this K · concentration the velocity would underflow.
    private const double LargestExponent = 400;

    // In m3/kg: 2000 mL/g, which is a cylinder of 0.5 g/L that does not settle at all.
    private const double LargestSvi = 2;

    private SludgeSettling(SludgeDataSource source, Vesilind constants, IReadOnlyList<BatchTest> tests, IReadOnlyList<SettlingSegment> segments) =>
        (Source, Constants, Tests, Segments) = (source, constants, tests, segments);

    public SludgeDataSource Source { get; }

    /// <summary>For batch tests, a least-squares fit that is for comparison only: no result rests on it.</summary>
    public Vesilind Constants { get; }

    /// <summary>As given, thinnest first; empty for the other sources.</summary>
    public IReadOnlyList<BatchTest> Tests { get; }

    /// <summary>The tests that the curve passes below, because sludge as thin or thinner settled more slowly.</summary>
    public IReadOnlyList<BatchTest> DiscountedTests =>
        [.. Tests.Where(test => VelocityAt(test.Concentration).Value < test.Velocity * (1 - TestedRange.Tolerance))];

    public IReadOnlyList<SettlingSegment> Segments { get; }

    public TestedRange Concentrations => new(Segments[0].From, Segments[^1].To);

    public static LabResult<SludgeSettling> FromTests(IReadOnlyList<BatchTest> tests)
    {
        var check = new LabCheck();
        check.EachRow(tests, (row, test) =>
        {
            check.Positive(row, "concentration", test.Concentration);
            check.Positive(row, "velocity", test.Velocity);
        });
        if (check.Failed)
        {
            return check.Refuse<SludgeSettling>();
        }

        var sorted = tests.OrderBy(test => test.Concentration).ThenBy(test => test.Velocity).ToList();
        var slowest = sorted.DistinctBy(test => test.Concentration).ToList();
        check.Enough(slowest.Count, 3, "concentrations tested");
        if (slowest.Count > 1 && slowest[^1].Velocity >= slowest[0].Velocity)
        {
            var row = tests.ToList().IndexOf(slowest[^1]);
            check.Add(row, "velocity", "The thickest sludge settles no more slowly than the thinnest.", "Check that each velocity stands beside its own concentration.");
        }

        return check.Finish(() => new SludgeSettling(SludgeDataSource.BatchTests, FitConstants(sorted), sorted, Join(slowest)));
    }

    public static LabResult<SludgeSettling> FromVesilind(Vesilind constants)
    {
        var check = new LabCheck();
        check.Positive(null, "v0", constants.V0);
        check.Positive(null, "k", constants.K);
        return check.Finish(() => Exponential(SludgeDataSource.Vesilind, constants));
    }

    /// <summary>From a sludge volume index in m3/kg: 150 mL/g is 0.15.</summary>
    public static LabResult<SludgeSettling> FromSvi(double svi, SviMethod method)
    {
        var check = new LabCheck();
        check.Positive(null, "svi", svi);
        if (!check.Failed && svi > LargestSvi)
        {
            check.Add(null, "svi", "The sludge volume index is over 2000 mL/g.", "Check the number and its unit.");
        }

        return check.Finish(() => Exponential(SludgeDataSource.Svi, Vesilind.FromSvi(svi, method)));
    }

    public Estimate<double> VelocityAt(double concentration)
    {
        var gap = Concentrations.Miss(
            TestVariable.Concentration,
            concentration,
            "The concentration is below those that the settling data cover; add a batch test on thinner sludge.",
            "The concentration is above those that the settling data cover; add a batch test on thicker sludge.");
        if (gap is not null)
        {
            return gap;
        }

        var (low, high) = (0, Segments.Count - 1);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = Segments[middle].To < concentration ? (middle + 1, high) : (low, middle);
        }

        return Segments[low].VelocityAt(Concentrations.Clamp(concentration));
    }

    /// <summary>The solids carried down by settling alone, in kg/m2/s.</summary>
    public Estimate<double> GravityFluxAt(double concentration) => VelocityAt(concentration).Select(velocity => velocity * concentration);

    /// <summary>Gravity flux (Y) against concentration (X): over all the batch tests, or else from zero to <paramref name="upTo"/>.</summary>
    public IReadOnlyList<CurvePoint> FluxCurve(double upTo, int steps = 100)
    {
        var (low, high) = (Concentrations.Lowest, Tests.Count > 0 ? Concentrations.Highest : Concentrations.Clamp(upTo));
        var concentrations = Enumerable.Range(0, steps).Select(step => low + (high - low) * step / steps)
            .Concat(Tests.Select(test => test.Concentration)).Append(high).Distinct().Order();
        return [.. concentrations.Select(c => new CurvePoint(c, GravityFluxAt(c).Value))];
    }

    private static SludgeSettling Exponential(SludgeDataSource source, Vesilind constants) =>
        new(source, constants, [], [new(0, LargestExponent / constants.K, constants.V0, constants.K)]);

    // Thicker sludge cannot settle faster. Where scatter says that it does, the slower reading is kept.
    private static List<SettlingSegment> Join(List<BatchTest> tests)
    {
        var segments = new List<SettlingSegment>();
        var from = tests[0];
        foreach (var test in tests.Skip(1))
        {
            var to = test with { Velocity = Math.Min(test.Velocity, from.Velocity) };
            segments.Add(new(from.Concentration, to.Concentration, from.Velocity, Math.Log(from.Velocity / to.Velocity) / (to.Concentration - from.Concentration)));
            from = to;
        }

        return segments;
    }

    private static Vesilind FitConstants(List<BatchTest> tests)
    {
        var (intercept, slope) = Fit.Line([.. tests.Select(test => test.Concentration)], [.. tests.Select(test => Math.Log(test.Velocity))]);
        return new(Math.Exp(Math.Min(intercept, LargestExponent)), -slope);
    }
}

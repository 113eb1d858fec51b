using System.Globalization;
using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Reports;

/// <summary>An axis of a plot in the reader's units, running between round numbers.</summary>
internal sealed class Axis
{
    private const int MostSteps = 7;

    private readonly Unit unit;
    private readonly Scale scale;

    public Axis(PlotAxis axis, UnitSystem units, IEnumerable<double> si, double start, double end)
    {
        unit = axis.Measure.In(units);

        // Rounded, so that 100.00000000000001 % does not earn another step.
        double[] values = [.. si.Select(value => NumberText.Round(unit.FromSi(value), 9)).DefaultIfEmpty(1)];
        Ticks = axis.Logarithmic ? Decades(values.Min(), values.Max()) : Steps(Math.Min(values.Min(), 0), Math.Max(values.Max(), 0));
        scale = new(Ticks[0], Ticks[^1], axis.Downward ? end : start, axis.Downward ? start : end, axis.Logarithmic);
        Title = unit.Symbol.Length == 0 ? axis.Title : $"{axis.Title} ({unit.Symbol})";
    }

    public string Title { get; }

    public double[] Ticks { get; }

    /// <summary>Millions and more take an exponent, to fit between the ticks.</summary>
    public static string Label(double tick) => Math.Abs(tick) < 1e6 ? NumberText.Format(tick) : tick.ToString("0.##e0", CultureInfo.InvariantCulture);

    public double At(double si) => scale[unit.FromSi(si)];

    public double AtTick(double tick) => scale[tick];

    private static double[] Steps(double least, double most)
    {
        most = most > least ? most : least + 1;
        double power = Math.Pow(10, Math.Floor(Math.Log10((most - least) / MostSteps)));
        double step = power * ((double[])[1, 2, 5, 10]).First(factor => (most - least) / (power * factor) <= MostSteps + 1e-9);
        (int first, int last) = ((int)Math.Floor((least / step) + 1e-9), (int)Math.Ceiling((most / step) - 1e-9));
        return [.. Enumerable.Range(first, last - first + 1).Select(index => index * step)];
    }

    private static double[] Decades(double least, double most)
    {
        int first = (int)Math.Floor(Math.Log10(least) + 1e-9);
        int decades = Math.Max(1, (int)Math.Ceiling(Math.Log10(most) - 1e-9) - first);
        int stride = (decades + MostSteps - 1) / MostSteps;
        double[] factors = decades <= 2 ? [1, 2, 5] : [1];
        int steps = (decades + stride - 1) / stride;
        return [.. Enumerable.Range(0, steps).SelectMany(step => factors.Select(factor => factor * Math.Pow(10, first + (step * stride)))), Math.Pow(10, first + (steps * stride))];
    }
}

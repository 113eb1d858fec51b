namespace RulesSedimentation.Reports;

/// <summary>Puts the numbers from <paramref name="Least"/> to <paramref name="Most"/> on a canvas, from <paramref name="Start"/> to <paramref name="End"/>.</summary>
internal sealed record Scale(double Least, double Most, double Start, double End, bool Logarithmic = false)
{
    public double this[double value] => Start + ((End - Start) * (Logarithmic ? Math.Log(value / Least) / Math.Log(Most / Least) : (value - Least) / (Most - Least)));
}

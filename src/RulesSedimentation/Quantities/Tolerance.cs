namespace RulesSedimentation.Quantities;

/// <summary>Compares values so that the last bits of a unit conversion never decide a finding.</summary>
internal static class Tolerance
{
    private const double Relative = 1e-9;

    /// <summary>0 when within one part in 1e9, else the sign of a - b.</summary>
    public static int Compare(double a, double b)
    {
        if (double.IsNaN(a) || double.IsNaN(b))
        {
            // Any answer would let a failed calculation meet some limit.
            throw new ArgumentException("A value that is not a number cannot be compared.");
        }

        var gap = Math.Abs(a - b);
        return double.IsFinite(gap) && gap <= Relative * Math.Max(Math.Abs(a), Math.Abs(b)) ? 0 : a.CompareTo(b);
    }
}

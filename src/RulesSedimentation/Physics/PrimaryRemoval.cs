namespace RulesSedimentation.Physics;

/// <summary>The empirical curve t / (a + b·t) for a primary tank, with t in hours and the result in percent.</summary>
internal readonly record struct PrimaryRemoval(double A, double B)
{
    public static PrimaryRemoval Bod => new(0.018, 0.020);

    public static PrimaryRemoval Tss => new(0.0075, 0.014);

    /// <summary>The share that the curve nears and never reaches.</summary>
    public double Ceiling => 1 / (100 * B);

    /// <summary>The share removed in a detention time given in seconds.</summary>
    public double At(double detentionTime) => 1 / (100 * (A * 3600 / detentionTime + B));

    /// <summary>The detention time, in seconds, that removes a target share.</summary>
    public Estimate<double> DetentionFor(double target)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(target);
        return target < Ceiling * (1 - TestedRange.Tolerance)
            ? 3600 * A * 100 * target / (1 - target / Ceiling)
            : new NotKnown("No detention time reaches the target: plain primary settling levels off below it.", new(TestVariable.Removal, target, new(0, Ceiling)));
    }
}

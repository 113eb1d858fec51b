namespace RulesSedimentation.Physics;

/// <summary>How a sludge volume index was measured.</summary>
internal enum SviMethod
{
    /// <summary>SVIGN: a 1 L cylinder, not stirred.</summary>
    Cylinder,

    /// <summary>SVIGS.</summary>
    StirredCylinder,

    /// <summary>SVISN: a settleometer, not stirred.</summary>
    Settleometer,

    /// <summary>SVISS.</summary>
    StirredSettleometer,
}

/// <summary>The constants of v = Gamma · exp(−Delta · SVI − (Alpha + Beta · SVI) · X), in SI units.</summary>
internal readonly record struct SviConstants(double Alpha, double Beta, double Delta, double Gamma)
{
    public static SviConstants Of(SviMethod method) => method switch
    {
        SviMethod.Cylinder => new(0.351, 0.58, 6.02, 18.2 / 3600),
        SviMethod.StirredCylinder => new(0.245, 2.96, 10.73, 24.3 / 3600),
        SviMethod.Settleometer => new(0.261, 1.70, 3.70, 14.9 / 3600),
        SviMethod.StirredSettleometer => new(0.211, 2.36, 5.93, 14.6 / 3600),
        _ => throw new ArgumentOutOfRangeException(nameof(method)),
    };
}

/// <summary>Zone settling velocity as V0 · exp(−K · concentration), with V0 in m/s and K in m3/kg.</summary>
internal readonly record struct Vesilind(double V0, double K)
{
    /// <summary>An estimate from a sludge volume index in m3/kg: 150 mL/g is 0.15.</summary>
    public static Vesilind FromSvi(double svi, SviMethod method)
    {
        var (alpha, beta, delta, gamma) = SviConstants.Of(method);
        return new(gamma * Math.Exp(-delta * svi), alpha + beta * svi);
    }
}

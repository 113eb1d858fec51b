namespace RulesSedimentation.Sizing;

/// <summary>What gives way to what. Each is the price of missing by a factor of e, and each outranks all below it.</summary>
internal static class Weights
{
    public const double Binding = 1e7;

    /// <summary>Landing on a target, rather than on its safe side.</summary>
    public const double Aim = 1e5;

    /// <summary>A requirement that a missing answer might bring into force.</summary>
    public const double PossiblyBinding = 1e4;

    public const double Advised = 1e3;

    public const double PossiblyAdvised = 1e2;

    /// <summary>A standard's typical range where nothing firmer holds a size, and the water under a settler.</summary>
    public const double Typical = 30;

    /// <summary>A usual value that stands in where nothing else holds a size.</summary>
    public const double Custom = 10;

    public const double Volume = 1;

    public const double Baffles = 1e-2;

    public const double Preferred = 4e-3;

    public const double Usual = 2e-3;

    public const double Thrift = 1e-5;
}

using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Checking;

/// <summary>A stated figure, once its fact, flow case, tank group and unit are known.</summary>
internal sealed record Claim(Fact Fact, Field? At, int Tank, Quantity Stated)
{
    private const double Share = 0.01;

    /// <summary>A figure of one digit would fit half of all slips if its whole rounding were allowed.</summary>
    private const double MostRoundingOfSlip = 0.05;

    /// <summary>Within 1 %, or within the rounding of its printed digits.</summary>
    public bool AgreesWith(double value) => IsWithin(value, Stated.Resolution);

    public bool IsReproducedBy(double value) => IsWithin(value, Math.Min(Stated.Resolution, MostRoundingOfSlip * Math.Abs(Stated.Si)));

    public bool IsRoundingOf(double value) => IsReproducedBy(value) && Tolerance.Compare(Math.Abs(Stated.Si - value), Stated.Resolution) <= 0;

    private bool IsWithin(double value, double rounding) =>
        double.IsFinite(value) && Tolerance.Compare(Math.Abs(Stated.Si - value), Math.Max(Share * Math.Abs(value), rounding)) <= 0;
}

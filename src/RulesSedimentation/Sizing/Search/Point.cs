using RulesSedimentation.Designs;

namespace RulesSedimentation.Sizing;

/// <summary>A demand at one point of a search.</summary>
internal sealed record Strain(Demand Demand, double Weight, double Slack)
{
    public bool IsMissed => Slack < -Point.Slip;

    public double Cost => IsMissed ? -Slack * Weight : 0;
}

/// <summary>One trial design.</summary>
/// <param name="X">The logarithm of each lever's value.</param>
/// <param name="Design">The design with those values.</param>
/// <param name="Strains">What is asked of it.</param>
/// <param name="Drift">The price of the levers' distance from their anchors.</param>
internal sealed record Point(double[] X, Design Design, List<Strain> Strains, double Drift)
{
    /// <summary>A miss this small is the search's own arithmetic.</summary>
    public const double Slip = 1e-8;

    public double Cost => Drift + CostBetween(0, Weights.Binding);

    public bool IsFeasible => CostBetween(Weights.Binding, Weights.Binding) == 0;

    public double CostBetween(double lightest, double heaviest)
    {
        double cost = 0;
        foreach (Strain strain in Strains)
        {
            cost += strain.Weight >= lightest && strain.Weight <= heaviest ? strain.Cost : 0;
        }

        return cost;
    }
}

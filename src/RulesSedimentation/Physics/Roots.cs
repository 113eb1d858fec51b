using MathNet.Numerics.RootFinding;

namespace RulesSedimentation.Physics;

internal static class Roots
{
    private const double Accuracy = 1e-13;
    private const int MaxIterations = 300;

    /// <summary>
    /// Where a dimensionless function changes sign between two positive bounds. The search runs on the
    /// logarithm, so its accuracy is relative whatever the unit.
    /// </summary>
    public static double Between(Func<double, double> function, double low, double high)
    {
        double At(double share) => share >= 1 ? high : low * Math.Pow(high / low, share);
        return At(Brent.FindRoot(share => function(At(share)), 0, 1, Accuracy, MaxIterations));
    }

    /// <summary>
    /// The value nearest to <paramref name="worst"/> at which <paramref name="removal"/> reaches the target.
    /// Removal must not fall on the way from there to <paramref name="best"/>.
    /// </summary>
    public static Estimate<double> Reaching(Func<double, double> removal, double target, double worst, double best)
    {
        var (least, most) = (removal(worst), removal(best));
        if (new TestedRange(least, Math.Max(least, most)).MissTarget(target) is { } gap)
        {
            return gap;
        }

        // Aiming a hair low finds the start of a level stretch; stepping a hair on lands past any jump.
        var aim = Math.Min(target, most) - 10 * Accuracy;
        if (least >= aim)
        {
            return worst;
        }

        var root = Between(x => removal(x) - aim, Math.Min(worst, best), Math.Max(worst, best));
        return best > worst ? Math.Min(best, root * (1 + 100 * Accuracy)) : Math.Max(best, root * (1 - 100 * Accuracy));
    }
}

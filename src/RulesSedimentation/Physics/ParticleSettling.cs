using System.Runtime.CompilerServices;
using MathNet.Numerics.RootFinding;

namespace RulesSedimentation.Physics;

/// <summary>The balance of weight and drag on one particle, solved for its velocity or for its diameter.</summary>
/// <remarks>
/// The balance fixes Cd·Re² (the Best number) without the velocity, and Cd/Re without the diameter, so each
/// direction is one equation in Re. Only the transition law needs a root finder; it sits in methods that are
/// never inlined, so that the other regimes do not load MathNet.
/// </remarks>
internal static class ParticleSettling
{
    private const double NewtonDrag = 0.4;
    private const double NewtonReynolds = 2000;
    private const double StokesBestLimit = 24;
    private const double Accuracy = 1e-12;
    private const int MaxIterations = 50;

    // The transition law starts 11 % slower than Stokes' law ends. A velocity that Stokes' law reaches
    // above Re 0.83 is therefore reached again by a larger particle; this bound lies safely below that.
    private const double SingleRootReynolds = 0.8;

    // Just short of this both the transition law and Newton's are self-consistent. The slower one is taken.
    private static readonly double TransitionBestLimit = TransitionDrag(NewtonReynolds) * NewtonReynolds * NewtonReynolds;

    public static TerminalVelocity Velocity(Particle particle, double kinematicViscosity)
    {
        var (diameter, specificGravity, sphericity, shapeFactor) = particle;
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(diameter);
        RequirePositive(sphericity, shapeFactor, kinematicViscosity);

        var reynoldsPerSpeed = sphericity * diameter / kinematicViscosity;
        var best = Weight(specificGravity, shapeFactor) * diameter * reynoldsPerSpeed * reynoldsPerSpeed;
        var (reynolds, regime) = best switch
        {
            < StokesBestLimit => (best / 24, SettlingRegime.Stokes),
            _ when best <= TransitionBestLimit => (TransitionReynoldsFromBest(best), SettlingRegime.Transition),
            _ => (Math.Sqrt(best / NewtonDrag), SettlingRegime.Newton),
        };
        var drag = shapeFactor * regime switch
        {
            SettlingRegime.Stokes => 24 / reynolds,
            SettlingRegime.Transition => TransitionDrag(reynolds),
            _ => NewtonDrag,
        };
        return double.IsInfinity(drag)
            ? new TerminalVelocity(0, 0, 0, SettlingRegime.Stokes)
            : new TerminalVelocity(Math.CopySign(reynolds / reynoldsPerSpeed, specificGravity - 1), reynolds, drag, regime);
    }

    /// <summary>
    /// The diameter above which every particle settles at least at <paramref name="velocity"/>,
    /// or null when particles of this density do not settle.
    /// </summary>
    public static double? DiameterFor(double velocity, double specificGravity, double sphericity, double shapeFactor, double kinematicViscosity)
    {
        RequirePositive(sphericity, shapeFactor, kinematicViscosity);
        if (specificGravity <= 1)
        {
            return null;
        }

        if (velocity <= 0)
        {
            return 0;
        }

        var weight = Weight(specificGravity, shapeFactor);
        var diameterPerReynolds = kinematicViscosity / (sphericity * velocity);
        var dragOverReynolds = weight * diameterPerReynolds / (velocity * velocity);
        var stokesReynolds = Math.Sqrt(24 / dragOverReynolds);
        if (stokesReynolds < SingleRootReynolds)
        {
            return Math.Sqrt(24 * velocity * kinematicViscosity / (weight * sphericity));
        }

        if (dragOverReynolds >= TransitionDrag(NewtonReynolds) / NewtonReynolds)
        {
            var reynolds = TransitionReynoldsFromDragRatio(dragOverReynolds);
            var isPastStokes = TransitionDrag(reynolds) * reynolds * reynolds >= StokesBestLimit;
            return (isPastStokes ? reynolds : stokesReynolds) * diameterPerReynolds;
        }

        // Velocity jumps by 2 % where Newton's law takes over; the first particle past the jump answers for all of it.
        var viscousLength = kinematicViscosity / sphericity;
        var firstNewtonDiameter = Math.Cbrt(TransitionBestLimit * viscousLength * viscousLength / weight) * (1 + Accuracy);
        return Math.Max(NewtonDrag * velocity * velocity / weight, firstNewtonDiameter);
    }

    // v² · Cd / d, for the drag coefficient of a sphere.
    private static double Weight(double specificGravity, double shapeFactor) =>
        4 * Gravity.Standard * Math.Abs(specificGravity - 1) / (3 * shapeFactor);

    private static double TransitionDrag(double reynolds) => 24 / reynolds + 3 / Math.Sqrt(reynolds) + 0.34;

    // A convex, rising polynomial in x = √Re: Newton's method cannot overshoot from a start above the root.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static double TransitionReynoldsFromBest(double best)
    {
        var start = Math.Sqrt(Math.Min(best / 24, Math.Sqrt(best / 0.34)));
        var root = NewtonRaphson.FindRootNearGuess(
            x => x * x * (24 + x * (3 + 0.34 * x)) / best - 1,
            x => x * (48 + x * (9 + 1.36 * x)) / best,
            start, 0, 2 * start, Accuracy, MaxIterations);
        return root * root;
    }

    // The same, in x = 1 / √Re.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static double TransitionReynoldsFromDragRatio(double dragOverReynolds)
    {
        var start = Math.Sqrt(Math.Min(dragOverReynolds / 0.34, Math.Sqrt(dragOverReynolds / 24)));
        var root = NewtonRaphson.FindRootNearGuess(
            x => x * x * (0.34 + x * (3 + 24 * x)) / dragOverReynolds - 1,
            x => x * (0.68 + x * (9 + 96 * x)) / dragOverReynolds,
            start, 0, 2 * start, Accuracy, MaxIterations);
        return 1 / (root * root);
    }

    private static void RequirePositive(double sphericity, double shapeFactor, double kinematicViscosity)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(sphericity);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(shapeFactor);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(kinematicViscosity);
    }
}

using RulesSedimentation.Designs;
using RulesSedimentation.Physics;
using RulesSedimentation.Quantities;
using static RulesSedimentation.Facts.HydraulicFacts;

namespace RulesSedimentation.Facts;

/// <summary>How the design particle settles and scours.</summary>
internal static class ParticleFacts
{
    public static readonly FactGroup Group = new();

    public static readonly Fact ScourVelocity = Group.Add("scourVelocity", "Scour velocity", Measures.Velocity, Function.Sqrt(
        8 * (Term)ParticleFields.ScourConstant * ((Term)ParticleFields.SpecificGravity - 1) * G * ParticleFields.Diameter / ParticleFields.FrictionFactor));

    public static readonly Fact SettlingVelocity = Group.Add("settlingVelocity", "Settling velocity", Measures.Velocity,
        new Function("terminalVelocity", Measures.Velocity.Dimension, With(ParticleFields.Diameter), (a, e) => e.Result(Settle(a[0], a).Velocity))
        {
            Describe = a => Working(a[0], a),
        });

    public static readonly Fact SmallestParticleRemoved = Group.Add("smallestParticleRemoved", "Smallest particle wholly removed", Measures.ParticleSize,
        new Function("diameterSettlingAt", Measures.Length.Dimension, With(OverflowRate), (a, e) => DiameterFor(a) is { } diameter
            ? e.Result(diameter)
            : e.None(Gap.Undefined, "A particle no denser than water does not settle, whatever its size."))
        {
            Describe = a => "Put back in: " + Working(DiameterFor(a) ?? 0, a),
        });

    public static readonly Fact SettlingSafetyFactor = Group.Add("settlingSafetyFactor", "Settling safety factor", Measures.Number, SettlingVelocity / OverflowRate);

    private static Term[] With(Term first) => [first, ParticleFields.SpecificGravity, ParticleFields.Sphericity, ParticleFields.ShapeFactor, KinematicViscosity];

    private static TerminalVelocity Settle(double diameter, ReadOnlySpan<double> a) => ParticleSettling.Velocity(new(diameter, a[1], a[2], a[3]), a[4]);

    private static double? DiameterFor(ReadOnlySpan<double> a) => ParticleSettling.DiameterFor(a[0], a[1], a[2], a[3], a[4]);

    /// <summary>The converged state, which a calculator can confirm in one pass.</summary>
    private static string Working(double diameter, double[] a)
    {
        static string N(double number) => NumberText.Format(number, 5);

        TerminalVelocity settled = Settle(diameter, a);
        string drag = settled.Regime switch
        {
            SettlingRegime.Stokes => "24 / Re",
            SettlingRegime.Transition => "(24 / Re + 3 / sqrt(Re) + 0.34)",
            _ => "0.4",
        };
        return settled.Velocity == 0
            ? "The particle is as dense as water, so it does not move."
            : $"{settled.Regime} range, in m and s. Re = {N(a[2])} * {N(Math.Abs(settled.Velocity))} * {N(diameter)} / {N(a[4])} = {N(settled.Reynolds)}; "
                + $"Cd = {N(a[3])} * {drag} = {N(settled.DragCoefficient)}; "
                + $"speed = sqrt(4 * {NumberText.Format(Gravity.Standard, 6)} * {N(Math.Abs(a[1] - 1))} * {N(diameter)} / (3 * {N(settled.DragCoefficient)})) = {N(Math.Abs(settled.Velocity))} m/s.";
    }
}

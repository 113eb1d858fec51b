using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Physics;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Reports;

/// <summary>Water at a temperature and, if there is one, a particle in it. The numbers are the same facts that criteria judge.</summary>
/// <param name="Design">The temperature and the particle's fields, and nothing else.</param>
/// <param name="AskedSpeed">The speed that the diameter was found for; null if the diameter was given.</param>
internal sealed record SettlingParticle(Design Design, double? AskedSpeed = null)
{
    public double Temperature => Design.Number(StageFields.Temperature)!.Value;

    public FactValue Velocity => FactValue.Of(new(Design), ParticleFacts.SettlingVelocity, 0, FlowBasis.None);

    public Particle? Particle => Design.Number(ParticleFields.Diameter) is { } diameter ? WithDiameter(diameter) : null;

    public TerminalVelocity? Settling => Particle is { } particle ? ParticleSettling.Velocity(particle, Water.KinematicViscosity(Temperature)) : null;

    public static SettlingParticle Of(IEnumerable<Entry> entries) =>
        new(entries.Aggregate(new Design(new Entry?[Fields.OfStage.Length], [], default), (design, entry) => design.With(entry.Field, 0, entry)));

    /// <summary>With the diameter above which every particle settles, or rises, at least this fast; null if it is as dense as water.</summary>
    public SettlingParticle? MovingAt(double speed)
    {
        Particle material = WithDiameter(0);
        double asHeavy = 1 + Math.Abs(material.SpecificGravity - 1);
        return ParticleSettling.DiameterFor(speed, asHeavy, material.Sphericity, material.ShapeFactor, Water.KinematicViscosity(Temperature)) is { } diameter
            ? new(Design.With(ParticleFields.Diameter, 0, Entry.Of(ParticleFields.Diameter, NumberText.Round(diameter, 15))), speed)
            : null;
    }

    private Particle WithDiameter(double diameter)
    {
        var evaluation = new Evaluation(Design);
        return new(diameter, evaluation.Read(ParticleFields.SpecificGravity).Number, evaluation.Read(ParticleFields.Sphericity).Number, evaluation.Read(ParticleFields.ShapeFactor).Number);
    }
}

using System.Text.Json;
using RulesSedimentation.Physics;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Reports;

/// <summary>A particle's settling and its water, as text or JSON.</summary>
internal static class SettleReport
{
    private const double PoundForce = Factors.Pound * Gravity.Standard;

    private static readonly Measure Density = WithUs(Measures.Density, "lb/ft3", Factors.Pound / Factors.CubicFoot);
    private static readonly Measure DynamicViscosity = WithUs(Measures.DynamicViscosity, "lbf.s/ft2", PoundForce / Factors.SquareFoot);
    private static readonly Measure KinematicViscosity = WithUs(Measures.KinematicViscosity, "ft2/s", Factors.SquareFoot);

    public static void WriteJson(Utf8JsonWriter json, SettlingParticle subject, bool explain)
    {
        json.WriteStartObject();
        json.WriteHeader();
        if (subject is { Particle: { } particle, Settling: { } settling })
        {
            json.WriteIn("settlingVelocity", settling.Velocity, Measures.Velocity);
            json.WriteIfAny("reynolds", settling.Reynolds);
            json.WriteString("regime", settling.Regime.ToString().ToLowerInvariant());
            json.WriteIfAny("dragCoefficient", settling.Velocity == 0 ? null : settling.DragCoefficient);
            json.WriteIn("diameter", particle.Diameter, Measures.ParticleSize);
            json.WriteIfAny("specificGravity", particle.SpecificGravity);
            json.WriteIfAny("sphericity", particle.Sphericity);
            json.WriteIfAny("shapeFactor", particle.ShapeFactor);
        }

        json.WriteIfAny("temperature", subject.Temperature);
        json.WriteIfAny("density", Water.Density(subject.Temperature));
        json.WriteIfAny("dynamicViscosity", Water.DynamicViscosity(subject.Temperature));
        json.WriteIfAny("kinematicViscosity", Water.KinematicViscosity(subject.Temperature));
        json.WriteTexts("notes", Notes(subject));
        if (explain)
        {
            json.WriteWorking(subject.Velocity.Trace);
        }

        json.WriteEndObject();
    }

    public static void WriteText(TextPage page, SettlingParticle subject, ReportOptions options)
    {
        UnitSystem units = options.Units ?? subject.Design.Units;
        string Show(double si, Measure measure) => NumberText.Format(si, measure.In(units));
        void Line(string label, string value) => page.Row([("", 2, Ink.Plain), (label, 22, Ink.Plain), (value, 56, Ink.Plain)]);

        if (subject is { Particle: { } particle, Settling: { } settling })
        {
            page.Paragraph($"Particle of specific gravity {NumberText.Format(particle.SpecificGravity, 10)}, sphericity {NumberText.Format(particle.Sphericity)}, shape factor {NumberText.Format(particle.ShapeFactor)}", ink: Ink.Bold);
            Line("Diameter", Show(particle.Diameter, Measures.ParticleSize));
            Line("Settling velocity", $"{Show(settling.Velocity, Measures.Velocity)} ({Show(settling.Velocity, Measures.SurfaceLoading)})");
            Line("Regime", settling.Regime.ToString());
            Line("Reynolds number", NumberText.Format(settling.Reynolds));
            Line("Drag coefficient", settling.Velocity == 0 ? "none, at rest" : NumberText.Format(settling.DragCoefficient));
            foreach (string note in Notes(subject))
            {
                page.Paragraph(note, 2);
            }

            page.Blank();
        }

        double celsius = subject.Temperature;
        page.Paragraph($"Water at {Show(celsius, Measures.Temperature)}", ink: Ink.Bold);
        Line("Density", Show(Water.Density(celsius), Density));
        Line("Dynamic viscosity", Show(Water.DynamicViscosity(celsius), DynamicViscosity));
        Line("Kinematic viscosity", Show(Water.KinematicViscosity(celsius), KinematicViscosity));
        if (options.Explain)
        {
            page.Heading("Working");
            page.Paragraph("Density and dynamic viscosity come from correlations for pure water from 0 to 100 C. Kinematic viscosity = "
                + $"{NumberText.Format(Water.DynamicViscosity(celsius), Measures.DynamicViscosity.Json, 6)} / ({NumberText.Format(Water.Density(celsius), Measures.Density.Json, 6)}) "
                + $"= {NumberText.Format(Water.KinematicViscosity(celsius), Measures.KinematicViscosity.Json, 6)}.", 2);
            if (subject.Particle is not null)
            {
                TextFindings.WriteWorking(page, subject.Velocity.Trace, subject.Design, units, 2);
            }
        }
    }

    private static IEnumerable<string> Notes(SettlingParticle subject)
    {
        if (subject.Settling is not { Velocity: var velocity })
        {
            yield break;
        }

        if (velocity <= 0)
        {
            yield return velocity < 0 ? "The particle is lighter than water, so it rises." : "The particle is as dense as water, so it does not move.";
        }

        if (subject.AskedSpeed is { } asked)
        {
            yield return Math.Abs(Math.Abs(velocity) - asked) > 1e-6 * asked
                ? "No diameter gives exactly this velocity, which falls in the step between two drag laws. This is the first that is faster."
                : "Every larger particle is at least as fast. Near a Reynolds number of 1 two diameters share a velocity; this is the larger.";
        }
    }

    private static Measure WithUs(Measure measure, string symbol, double factor) =>
        new(measure.Name, measure.Example, measure.Json, us: new(symbol, measure.Dimension, factor, UnitSystem.Us));
}

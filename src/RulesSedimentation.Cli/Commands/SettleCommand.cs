using System.CommandLine;
using RulesSedimentation.Designs;
using RulesSedimentation.Quantities;
using RulesSedimentation.Reports;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Cli;

/// <summary><c>sedcheck settle</c>: a particle's settling velocity, the diameter for a velocity, or water alone.</summary>
internal static class SettleCommand
{
    private const string Diameter = "--diameter";
    private const string Velocity = "--velocity";
    private const string SpecificGravity = "--specific-gravity";
    private const string Temperature = "--temperature";
    private const string Sphericity = "--sphericity";
    private const string ShapeFactor = "--shape-factor";

    public static Command Create(Terminal terminal)
    {
        var command = new Command("settle", "A particle's settling velocity, or the diameter for a velocity; with a temperature alone, the water's properties.")
        {
            Options.One(Diameter, "SIZE", "The particle's diameter, such as \"0.1 mm\"."),
            Options.One(Velocity, "SPEED", "In place of the diameter: find the one that settles or rises this fast, such as \"30 m/d\"."),
            Options.One(SpecificGravity, "N", "Density over that of water: 2.65 for sand. Under 1 the particle rises."),
            Options.One(Temperature, "TEMPERATURE", "Of the water, such as \"20 C\" or \"68 F\". Required."),
            Options.One(Sphericity, "N", "Multiplies the Reynolds number; at most 1. Default: 1."),
            Options.One(ShapeFactor, "N", "Multiplies the drag coefficient: about 2 for sand, 20 for floc. Default: 1."),
            Options.Format("text", "json"), Options.Output(), Options.One("--units", "si|us", "The units that people see. Default: those of the values given."), Options.Explain(),
        };
        command.Action = new Step(terminal, Run);
        return command;
    }

    private static ExitCode Run(Invocation run)
    {
        (bool json, ReportOptions look) = (run.WantsJson(), run.ReportOptions);
        Dictionary<string, Entry> given = ReadValues(run);
        SettlingParticle subject = SettlingParticle.Of(given.Where(value => value.Key != Velocity).Select(value => value.Value));
        if (given.TryGetValue(Velocity, out Entry? velocity))
        {
            subject = Invert(subject, velocity.Number, given[SpecificGravity].Number);
            look = look with { Units = look.Units ?? velocity.Unit?.System };
        }

        if (json)
        {
            run.WriteJson(writer => SettleReport.WriteJson(writer, subject, look.Explain));
        }
        else
        {
            run.WriteText(page => SettleReport.WriteText(page, subject, look));
        }

        return ExitCode.Success;
    }

    private static Dictionary<string, Entry> ReadValues(Invocation run)
    {
        (string Option, Field Field)[] options =
        [
            (Diameter, ParticleFields.Diameter), (Velocity, Field.Quantity("velocity", "Velocity", Measures.Velocity) with { Least = -100, Most = 100 }),
            (SpecificGravity, ParticleFields.SpecificGravity), (Temperature, StageFields.Temperature), (Sphericity, ParticleFields.Sphericity), (ShapeFactor, ParticleFields.ShapeFactor),
        ];
        Dictionary<string, Entry> given = [];
        List<InputError> errors = [.. Omissions(option => run.Text(option) is not null)];
        foreach ((string option, Field field) in options.Where(one => run.Text(one.Option) is not null))
        {
            (Entry? entry, InputError? error) = EntryParser.Parse(field, run.Text(option)!, new(option));
            if (entry is not null)
            {
                given[option] = entry;
            }
            else
            {
                string remedy = error!.Code == "not-positive" ? "Give the real value." : error.Remedy;
                errors.Add(error.Location.Error(error.Code, null, error.Problem, option == ShapeFactor && error.Code == "absurd" ? $"{remedy} A factor under 1 is a {Sphericity}." : remedy));
            }
        }

        return errors.Count == 0 ? given : throw new BadInputException(errors);
    }

    private static IEnumerable<InputError> Omissions(Func<string, bool> has)
    {
        static InputError Error(string option, string problem, string remedy) => new Location(option).Error("bad-option", null, problem, remedy);

        if (!has(Temperature))
        {
            yield return Error(Temperature, "The water's temperature is required.", "Add it, such as \"20 C\".");
        }

        if (has(Diameter) && has(Velocity))
        {
            yield return Error(Velocity, "Each of diameter and velocity follows from the other.", "Give one of them.");
        }

        if ((has(Diameter) || has(Velocity)) && !has(SpecificGravity))
        {
            yield return Error(SpecificGravity, "The particle's specific gravity is required.", "Add it, such as 2.65 for sand.");
        }

        if (!has(Diameter) && !has(Velocity) && (has(SpecificGravity) || has(Sphericity) || has(ShapeFactor)))
        {
            yield return Error(Diameter, "The particle has no size.", $"Add it, such as \"0.1 mm\", or give {Velocity} to find it.");
        }
    }

    private static SettlingParticle Invert(SettlingParticle water, double velocity, double specificGravity)
    {
        if (velocity < 0 && specificGravity > 1)
        {
            throw BadInputException.Option(Velocity, "A negative velocity is a rise, but the particle is denser than water.", "Give a velocity above zero, or a specific gravity under 1.");
        }

        SettlingParticle found = water.MovingAt(Math.Abs(velocity))
            ?? throw BadInputException.Option(SpecificGravity, "A particle as dense as water does not move, whatever its size.", "Give a specific gravity other than 1.");
        return found.Particle!.Value.Diameter is var diameter && diameter >= ParticleFields.Diameter.Least && diameter <= ParticleFields.Diameter.Most
            ? found
            : throw BadInputException.Option(Velocity, "No particle between 1 nm and 100 mm moves at this velocity.", "Check the number and its unit.");
    }
}

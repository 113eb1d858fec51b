using RulesSedimentation.Quantities;
using RulesSedimentation.Sources;
using static RulesSedimentation.Designs.DesignValidator;

namespace RulesSedimentation.Designs;

/// <summary>Finds tanks that could not be built as described.</summary>
internal static class TankValidator
{
    public const double NarrowestLane = 0.5;

    /// <summary>Metres of weir that one square metre of surface can hold, beyond the perimeter.</summary>
    private const double WeirPerArea = 2;

    public static double? LongestWeir(Tank tank) => tank.Perimeter + (WeirPerArea * tank.Area);

    public static void Validate(Design design, List<InputError> errors)
    {
        bool anyDuty = design.TankGroups == 0;
        for (int index = 0; index < design.TankGroups; index++)
        {
            Tank tank = design.Tank(index);
            anyDuty |= tank.Duty != 0 || tank[TankFields.Count] is null;
            ValidateCount(tank, errors);
            ValidateShape(tank, errors);
            ValidateWeir(tank, errors);
            ValidateScraper(tank, errors);
            ValidateLabel(tank, errors);
        }

        if (!anyDuty)
        {
            errors.Add(Contradiction(design[TankFields.Standby]!, 0, "Every tank is on standby, so none takes the flow.", "Give as standby only the idle tanks; count includes them."));
        }

        FlowShareValidator.Validate(design, errors);
    }

    private static void Refuse(Tank tank, Field field, string problem, string remedy, List<InputError> errors) =>
        errors.Add(Contradiction(tank.Design[field, tank.Index]!, tank.Index, problem, remedy));

    private static string Show(Tank tank, Field field, double? si) =>
        NumberText.Format(si ?? 0, field.Measure.In(tank.Design.Units));

    private static void ValidateCount(Tank tank, List<InputError> errors)
    {
        if (tank[TankFields.Standby] > tank[TankFields.Count])
        {
            Refuse(tank, TankFields.Standby, FormattableString.Invariant($"{tank.Standby} standby tanks are more than the count of {tank.Count}."), "Count all the tanks, the idle ones included.", errors);
        }
    }

    private static void ValidateShape(Tank tank, List<InputError> errors)
    {
        foreach (Field field in Fields.OfTank)
        {
            if (tank.Design[field, tank.Index] is { } entry && !field.Fits(tank.Shape) && entry.Written != field.Neutral && !entry.Defers)
            {
                string shape = tank.Design.Choice(TankFields.Shape, tank.Index)!;
                (string problem, string remedy) = field == TankFields.Weir
                    ? ("A rectangular tank's weir does not run round its whole wall.", "Give the length of crest as weirLength.")
                    : ($"A {shape} tank has no {field.Title.ToLowerInvariant()}.", "Remove it, or correct the shape.");
                Refuse(tank, field, problem, remedy, errors);
            }
        }

        if (tank.Shape == Shape.Square && Disagree(tank[TankFields.Length], tank[TankFields.Width]))
        {
            Refuse(tank, TankFields.Width, "A square tank's width differs from its length.", "Give one side, or make the shape rectangular.", errors);
        }

        if (Disagree(tank[TankFields.Area], tank.DrawnArea))
        {
            Refuse(tank, TankFields.Area, $"The tank's dimensions give an area of {Show(tank, TankFields.Area, tank.DrawnArea)}.", "Correct one or the other. The area is that of one tank.", errors);
        }

        if (tank.Shape == Shape.Rectangular && tank.Width / (tank[TankFields.Channels] ?? 1) is { } lane && Tolerance.Compare(lane, NarrowestLane) < 0)
        {
            Field blamed = tank[TankFields.Channels] > 1 ? TankFields.Channels : tank[TankFields.Width] is null ? TankFields.Area : TankFields.Width;
            string problem = $"A lane would be {Show(tank, TankFields.Width, lane)} wide, under the {Show(tank, TankFields.Width, NarrowestLane)} that can be built.";
            Refuse(tank, blamed, problem, "Check the width, its unit and the number of channels.", errors);
        }

        if (tank.Shape != Shape.Rectangular && tank[TankFields.FeedWellDiameter] >= tank.Span)
        {
            Refuse(tank, TankFields.FeedWellDiameter, "The feed well is as wide as the tank.", "Check both sizes and their units.", errors);
        }
    }

    private static void ValidateWeir(Tank tank, List<InputError> errors)
    {
        if (tank[TankFields.WeirLength] is not { } length)
        {
            return;
        }

        if (LongestWeir(tank) is { } longest && Tolerance.Compare(length, longest) > 0)
        {
            Refuse(tank, TankFields.WeirLength, $"That much weir does not fit: the tank can hold at most {Show(tank, TankFields.WeirLength, longest)}.", "Give the crest of one tank, and check the unit.", errors);
        }
        else if (tank.Design[TankFields.Weir, tank.Index] is { Defers: false } && Disagree(length, tank.Perimeter))
        {
            Refuse(tank, TankFields.WeirLength, $"A peripheral weir on this tank is {Show(tank, TankFields.WeirLength, tank.Perimeter)} long.", "Give weir or weirLength, not both. For an inset or partial weir, give its length.", errors);
        }
    }

    private static void ValidateScraper(Tank tank, List<InputError> errors)
    {
        if (tank.Design.Choice(TankFields.SludgeRemoval, tank.Index) == "manual"
            && (tank[TankFields.ScraperSpeed] ?? tank[TankFields.ScraperReturnSpeed] ?? tank[TankFields.RotationSpeed]) is not null)
        {
            Refuse(tank, TankFields.SludgeRemoval, "Sludge removal is manual, but a scraper speed is given.", "Make it mechanical, or remove the speed.", errors);
        }
    }

    private static void ValidateLabel(Tank tank, List<InputError> errors)
    {
        for (int earlier = 0; earlier < tank.Index; earlier++)
        {
            if (tank.Design.Label(earlier).Equals(tank.Design.Label(tank.Index), StringComparison.OrdinalIgnoreCase))
            {
                Tank labelled = tank[TankFields.Label] is null ? tank.Design.Tank(earlier) : tank;
                Refuse(labelled, TankFields.Label, $"Two tank groups are called {Spelling.Quote(tank.Design.Label(earlier))}.", "Give each group its own label.", errors);
                return;
            }
        }
    }
}

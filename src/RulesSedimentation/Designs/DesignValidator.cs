using RulesSedimentation.Quantities;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Designs;

/// <summary>Finds the values that are each possible alone but cannot be true together.</summary>
internal static class DesignValidator
{
    /// <summary>How far two rounded figures for one thing may differ.</summary>
    private const double Rounding = 0.01;

    public static bool IsValid(Design design)
    {
        List<InputError> errors = [];
        Validate(design, errors);
        return errors.Count == 0;
    }

    public static void Validate(Design design, List<InputError> errors)
    {
        ValidateFlows(design, errors);
        ValidateType(design, errors);
        TankValidator.Validate(design, errors);
        SettlerValidator.Validate(design, errors);
        SludgeValidator.Validate(design, errors);
    }

    public static bool Disagree(double? a, double? b) => Exceeds(a, b) || Exceeds(b, a);

    public static bool Exceeds(double? value, double? limit) => value > limit * (1 + Rounding + 1e-9);

    public static InputError Contradiction(Entry entry, int tank, string problem, string remedy) =>
        entry.Location.Error("contradiction", entry.Field.PathIn(tank), problem, remedy);

    private static void ValidateFlows(Design design, List<InputError> errors)
    {
        Field? highest = null;
        foreach (Field flow in FlowFields.Cases)
        {
            if (design[flow] is null)
            {
                continue;
            }

            if (highest is not null && IsBelow(design, flow, highest))
            {
                errors.Add(OutOfOrder(design, flow, highest));
                highest = flow == FlowFields.Average ? flow : highest;
            }
            else
            {
                highest = flow;
            }
        }

        if (IsBelow(design, FlowFields.MaxReturn, FlowFields.Return))
        {
            errors.Add(OutOfOrder(design, FlowFields.MaxReturn, FlowFields.Return));
        }
    }

    private static bool IsBelow(Design design, Field flow, Field other) =>
        design.Number(flow) is { } value && design.Number(other) is { } floor && Tolerance.Compare(value, floor) < 0;

    private static InputError OutOfOrder(Design design, Field higher, Field lower)
    {
        (Entry blamed, Entry other, string side) = higher == FlowFields.Average
            ? (design[lower]!, design[higher]!, "above")
            : (design[higher]!, design[lower]!, "below");
        return Contradiction(blamed, 0, $"{blamed.Field.Title} ({blamed.Written}) is {side} {other.Field.Path} ({other.Written}).", "Check both flows and their units. Each is for the whole stage.");
    }

    private static void ValidateType(Design design, List<InputError> errors)
    {
        if (design[StageFields.Type] is not { } type)
        {
            return;
        }

        Entry located = type.Origin == Origin.Implied ? type with { Location = design.Location } : type;
        if (type.Written == "conventional" && design.Has(SettlerFields.Group))
        {
            errors.Add(Contradiction(located, 0, "A conventional tank has no settler, but one is given.", "Make the type lamella, or remove the settler."));
        }

        if (type.Written != "flotation" && design.Has(FlotationFields.Group))
        {
            errors.Add(Contradiction(located, 0, $"The type is {type.Written}, but flotation data is given.", "Make the type flotation, or remove the flotation data."));
        }
    }
}

using RulesSedimentation.Sources;

namespace RulesSedimentation.Designs;

/// <summary>Finds sludge data that cannot be true together.</summary>
internal static class SludgeValidator
{
    public static void Validate(Design design, List<InputError> errors)
    {
        if (design[SludgeFields.Underflow] is { } underflow && design[SludgeFields.Mlss] is { } mlss && underflow.Number <= mlss.Number)
        {
            errors.Add(DesignValidator.Contradiction(underflow, 0, $"The underflow ({underflow.Written}) is no thicker than the feed ({mlss.Written}).", "Check both concentrations and their units."));
        }
    }
}

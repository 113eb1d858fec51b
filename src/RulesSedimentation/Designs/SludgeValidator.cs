using RulesSedimentation.Sources;

namespace RulesSedimentation.Designs;

/// <summary>Finds sludge and laboratory data that cannot be true together.</summary>
internal static class SludgeValidator
{
    public static void Validate(Design design, List<InputError> errors)
    {
        if (design[SludgeFields.Underflow] is { } underflow && design[SludgeFields.Mlss] is { } mlss && underflow.Number <= mlss.Number)
        {
            errors.Add(DesignValidator.Contradiction(underflow, 0, $"The underflow ({underflow.Written}) is no thicker than the feed ({mlss.Written}).", "Check both concentrations and their units."));
        }

        if (SludgeFields.HasSettlingData(design))
        {
            ValidateSettlingData(design, errors);
        }

        SettlingValidator.Validate(design, errors);
    }

    private static void ValidateSettlingData(Design design, List<InputError> errors)
    {
        Entry[] sources = [.. new[] { design[SludgeFields.Tests], design[SludgeFields.V0] ?? design[SludgeFields.K], design[SludgeFields.Svi] }.OfType<Entry>()];
        foreach (Entry extra in sources.Skip(1))
        {
            errors.Add(DesignValidator.Contradiction(extra, 0, $"How the sludge settles is already given, as {sources[0].Field.Path}.", "Keep one of tests, vesilind and svi. Batch tests are the best evidence."));
        }

        if (design[SludgeFields.Tests] is { } tests)
        {
            LabErrors.Add(tests, LabTables.BatchTests(tests).Faults, errors);
        }
    }
}

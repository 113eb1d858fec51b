using RulesSedimentation.Sources;
using static RulesSedimentation.Designs.DesignValidator;
using static RulesSedimentation.Designs.SettlingFields;

namespace RulesSedimentation.Designs;

/// <summary>Finds settling tests that cannot be true, and values that would be given but never used.</summary>
internal static class SettlingValidator
{
    public static void Validate(Design design, List<InputError> errors)
    {
        if (design.Has(Group))
        {
            ValidateKind(design, errors);
            ValidateTables(design, errors);
        }

        if (design.Has(TargetFields.Group))
        {
            ValidateTargets(design, errors);
        }
    }

    private static void ValidateKind(Design design, List<InputError> errors)
    {
        Entry[] given = [.. Kinds.Select(kind => kind.Select(field => design[field]).FirstOrDefault(entry => entry is not null)).OfType<Entry>()];
        foreach (Entry extra in given.Skip(1))
        {
            errors.Add(Contradiction(extra, 0, $"A settling test is already given, as {given[0].Field.Path}.", "Keep one of sizeDistribution, column, flocculentColumn and isoRemoval."));
        }

        if (given.Length == 1 && KindOf(design) is SettlingTest.SizeDistribution or SettlingTest.Column)
        {
            RefuseSubmitted(design, errors, "Scale-up factors are for a flocculent test, and would have no effect on this one.", "Remove it.", OverflowFactor, DetentionFactor);
        }
    }

    // A height or a total that is left out makes the facts unknown. The rows are still checked, against a stand-in that no row can contradict.
    private static void ValidateTables(Design design, List<InputError> errors)
    {
        if (design[SizeDistribution] is { } sizes)
        {
            LabErrors.Add(sizes, LabTables.Sizes(sizes).Faults, errors);
        }

        if (design[ColumnSamples] is { } column)
        {
            double? total = LabTables.UsesMasses(design) ? design.Number(TotalMass) ?? LabColumns.Mass.Most : null;
            LabErrors.Add(column, LabTables.Column(column, design.Number(ColumnHeight) ?? 1, total).Faults, errors);
        }

        if (design[PortSamples] is { } ports)
        {
            double? initial = LabTables.UsesConcentrations(design) ? design.Number(InitialConcentration) ?? LabColumns.PortConcentration.Most : null;
            LabErrors.Add(ports, LabTables.Ports(ports, initial).Faults, errors);
        }

        if (design[IsoRemoval] is { } curves)
        {
            LabErrors.Add(curves, LabTables.IsoRemoval(curves).Faults, errors);
        }
    }

    private static void ValidateTargets(Design design, List<InputError> errors)
    {
        if (design.Choice(StageFields.Service) is not (null or "primary"))
        {
            RefuseSubmitted(design, errors, "The BOD and TSS removal curves hold for primary tanks only.", "Remove it, or give target.removal with a settling test.", TargetFields.BodRemoval, TargetFields.TssRemoval);
        }

        if (design.Choice(StageFields.Type) is not (null or "flotation"))
        {
            RefuseSubmitted(design, errors, "Only a flotation tank has a ratio of air to solids.", "Remove it, or add the flotation data.", TargetFields.AirToSolids);
        }
    }

    /// <summary>A value from <c>--set</c> goes to every design of a batch, so it is no fault in one that has no use for it.</summary>
    private static void RefuseSubmitted(Design design, List<InputError> errors, string problem, string remedy, params Field[] fields) =>
        errors.AddRange(fields.Select(field => design[field]).Where(entry => entry?.Origin == Origin.Submitted).Select(entry => Contradiction(entry!, 0, problem, remedy)));
}

using RulesSedimentation.Sources;

namespace RulesSedimentation.Criteria;

/// <summary>Finds tables in which two rows claim the same design.</summary>
internal static class TierLint
{
    public static IEnumerable<InputError> Errors(Standard standard) => standard.Criteria.SelectMany(criterion => Tables(criterion.Test)).Select(Overlap).OfType<InputError>();

    public static IEnumerable<CaseTable> Tables(Test test) =>
        test is CompoundTest compound ? compound.Rows.SelectMany(row => Tables(row.Test)).Concat(new[] { test }.OfType<CaseTable>()) : [];

    private static InputError? Overlap(CaseTable table)
    {
        Row[] rows = Array.FindAll(table.Rows, row => row.When is not null);
        Row[] claiming = [];
        string? where = new ConditionSpace([.. table.Context, .. rows.Select(row => row.When!)])
            .Find(holds => table.Context.All(holds) && (claiming = Array.FindAll(rows, row => holds(row.When!))).Length > 1);
        return where is null ? null : claiming[1].Test.Provision.Location.Error(
            "tier-overlap",
            "cases",
            FormattableString.Invariant($"Rows {Array.IndexOf(rows, claiming[0]) + 1} and {Array.IndexOf(rows, claiming[1]) + 1} both hold where {where}."),
            "Make one edge exclusive with above or below, or narrow a row.");
    }
}

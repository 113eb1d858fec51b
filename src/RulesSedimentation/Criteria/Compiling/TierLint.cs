using RulesSedimentation.Sources;
using static RulesSedimentation.Criteria.ConditionSpace;

namespace RulesSedimentation.Criteria;

/// <summary>Finds tables in which two rows claim the same design.</summary>
internal sealed class TierLint
{
    private const int MostSteps = 20_000_000;

    private long steps;

    public static List<InputError> Errors(Standard standard)
    {
        var lint = new TierLint();
        return [.. standard.Criteria.SelectMany(criterion => Tables(criterion.Test)).TakeWhile(_ => lint.steps <= MostSteps).Select(lint.Fault).OfType<InputError>()];
    }

    public static IEnumerable<CaseTable> Tables(Test test) =>
        test is CompoundTest compound ? compound.Rows.SelectMany(row => Tables(row.Test)).Concat(new[] { test }.OfType<CaseTable>()) : [];

    private InputError? Fault(CaseTable table)
    {
        Condition[] rows = [.. table.Rows.Select(row => row.When).OfType<Condition>()];
        for (int row = 1; row < rows.Length; row++)
        {
            var space = new ConditionSpace(All([.. table.Context, rows[row], Any(rows[..row])]));
            if (space.Find() is { } where)
            {
                int earlier = Array.FindIndex(rows, other => space.Holds(other) == Truth.True);
                string problem = FormattableString.Invariant($"Rows {earlier + 1} and {row + 1} both hold where {where}.");
                return table.Rows[row].Test.Provision.Location.Error("tier-overlap", "cases", problem, "Make one edge exclusive with above or below, or narrow a row.");
            }

            if (IsTooMuch(space))
            {
                return Tangled(table);
            }
        }

        // Checking makes this search when an answer is missing, so its cost counts here too.
        var uncovered = new ConditionSpace(All([.. table.Context, None(rows)]), anyAnswer: true);
        uncovered.Find();
        return IsTooMuch(uncovered) ? Tangled(table) : null;
    }

    private bool IsTooMuch(ConditionSpace space) => (steps += space.Steps) > MostSteps || space.GaveUp;

    private static InputError Tangled(CaseTable table) => table.Provision.Location.Error(
        "too-large", "cases", "There are too many combinations of conditions to make sure that no rows overlap.", "Split the table, or put one table inside another.");
}

namespace RulesSedimentation.Criteria;

/// <summary>One way down through a criterion's rows and options, to the test that it ends in.</summary>
/// <param name="Criterion">The criterion.</param>
/// <param name="Test">The test at the end.</param>
/// <param name="Turns">Each table or either-or on the way, with the row taken.</param>
internal sealed record Branch(Criterion Criterion, Test Test, (CompoundTest From, int Row)[] Turns)
{
    public bool IsOption => Array.Exists(Turns, turn => turn.From is EitherOr);

    /// <summary>Such as "row 2, option 1"; empty for a criterion with one test.</summary>
    public string Place => string.Join(", ", Turns.Select(turn => FormattableString.Invariant($"{(turn.From is EitherOr ? "option" : "row")} {turn.Row + 1}")));

    /// <summary>All that must hold for it to be taken, its file's scope included.</summary>
    public Condition Reach => ConditionSpace.All(new[] { Criterion.Part.AppliesTo, Criterion.When }.Concat(Turns.Select(turn => Taken(turn.From, turn.Row))).OfType<Condition>());

    /// <param name="criterion">The criterion.</param>
    /// <param name="intoOptions">False to stop at an either-or.</param>
    public static IEnumerable<Branch> Of(Criterion criterion, bool intoOptions = true) => new Branch(criterion, criterion.Test, []).Ends(intoOptions);

    public IEnumerable<Branch> Ends(bool intoOptions = true) => Test is CompoundTest compound && (intoOptions || compound is CaseTable)
        ? compound.Rows.SelectMany((row, index) => new Branch(Criterion, row.Test, [.. Turns, (compound, index)]).Ends(intoOptions))
        : [this];

    private static Condition? Taken(CompoundTest from, int row) =>
        from.Rows[row].When ?? (from is CaseTable && row > 0 ? ConditionSpace.None(from.Rows[..row].Select(earlier => earlier.When!)) : null);
}

using RulesSedimentation.Quantities;

namespace RulesSedimentation.Facts;

/// <summary>Writes a formula on one line, in symbols or with other text put in for its operands.</summary>
/// <param name="chosen">The branch that each choice took.</param>
/// <param name="operand">The text for a constant, an input or a fact.</param>
internal sealed class FormulaText(IReadOnlyDictionary<Term, Term> chosen, Func<Term, string> operand)
{
    /// <summary>The formula in symbols, taking the first branch of any choice that was not evaluated.</summary>
    public static string Symbols(Term term, IReadOnlyDictionary<Term, Term>? chosen = null) => new FormulaText(chosen ?? new Dictionary<Term, Term>(), Symbol).Write(term);

    public static string Symbol(Term term) => term switch
    {
        Fact fact => fact.Name,
        Input input => input.Field.Path,
        Derived derived => derived.Name,
        AtFlow at => $"{at.Fact.Name}@{at.Flow.Key}",
        Constant { Symbol: { } symbol } => symbol,
        Constant { Unit: { } unit } constant => NumberText.Format(constant.Number, unit, 10),
        Constant constant => NumberText.Format(constant.Number, 10),
        _ => "no value",
    };

    public Term Resolve(Term term) =>
        term is Choice ? Resolve(chosen.GetValueOrDefault(term) ?? term.Parts.FirstOrDefault(part => part is not NoValue) ?? term.Parts[0]) : term;

    public string Write(Term term) => Resolve(term) switch
    {
        Operation { Symbol: '^' } power => $"{Bracket(power.Parts[0], Binding('^') + 1, orSpaced: true)}^{Bracket(power.Parts[1], Binding('^') + 1)}",
        Operation operation => $"{Bracket(operation.Parts[0], Binding(operation.Symbol))} {operation.Symbol} "
            + Bracket(operation.Parts[1], Binding(operation.Symbol) + (operation.Symbol is '-' or '/' ? 1 : 0)),
        Function function => $"{function.Name}({string.Join(", ", function.Parts.Select(Write))})",
        Term leaf => operand(leaf),
    };

    private static int Binding(char symbol) => symbol switch
    {
        '+' or '-' => 1,
        '*' or '/' => 2,
        _ => 3,
    };

    private string Bracket(Term term, int needed, bool orSpaced = false)
    {
        string text = Write(term);
        bool loose = Resolve(term) is Operation operation ? Binding(operation.Symbol) < needed : text.StartsWith('-') || (orSpaced && text.Contains(' ', StringComparison.Ordinal));
        return loose ? $"({text})" : text;
    }
}

using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Reports;

/// <summary>One fact's working: <c>Name = Formula = Numbers = Result</c>.</summary>
internal sealed record WorkedStep(string Name, string Formula, string Numbers, string Result, IReadOnlyList<string> Notes);

/// <summary>
/// A trace as a person would write it out. The numbers of each step are put in one consistent set of units,
/// so that keying them into a calculator gives the result.
/// </summary>
internal static class Working
{
    private const int Digits = 6;

    private static readonly (string Symbol, double Seconds)[] Times = [("s", 1), ("min", 60), ("h", 3600), ("d", 86400)];

    /// <summary>The inputs as they were written, such as "depth = 4 m".</summary>
    public static IEnumerable<string> Givens(Trace trace, Design design) =>
        trace.Inputs.Where(input => input.Entry.Field.Kind is FieldKind.Quantity or FieldKind.Table)
            .Select(input => $"{(design.TankGroups > 1 ? input.Entry.Field.PathIn(input.Tank) : input.Entry.Field.Path)} = {input.Entry.Written}");

    public static IEnumerable<WorkedStep> Steps(Trace trace, UnitSystem units) => trace.Steps.Select(step => Work(step, units)).OfType<WorkedStep>();

    private static WorkedStep? Work(Step step, UnitSystem units)
    {
        Unit shown = step.Fact.Measure.In(units);
        (string Symbol, double Seconds) time = TimeFor(step, shown);
        string InBaseUnits(double si, Dimension dimension) => NumberText.Format(si, BaseUnit(dimension, units, time), Digits);
        string Operand(Term term) => InBaseUnits((term as Constant)?.Number ?? step.Operands.GetValueOrDefault(term), term.Dimension) is var text && text.Contains('/', StringComparison.Ordinal)
            ? $"({text})"
            : text;

        var numbers = new FormulaText(step.Chosen, Operand);
        if (numbers.Resolve(step.Fact.Formula) is Input input && input.Field == step.Fact.Field)
        {
            return null;
        }

        string result = InBaseUnits(step.Result.Number, step.Fact.Dimension);
        string converted = NumberText.Format(step.Result.Number, shown, Digits);
        bool sameNumber = Tolerance.Compare(BaseUnit(step.Fact.Dimension, units, time).FromSi(step.Result.Number), shown.FromSi(step.Result.Number)) == 0;
        return new(
            step.Fact.Name + (step.Fact.UsesFlow ? $"@{step.Basis.At?.Key}" : ""),
            FormulaText.Symbols(step.Fact.Formula, step.Chosen),
            numbers.Write(step.Fact.Formula),
            sameNumber ? converted : $"{result} = {converted}",
            [.. step.Operands.Keys.OfType<Function>().Where(function => function.Describe is not null)
                .Select(function => function.Describe!([.. function.Parts.Select(part => step.Operands[part])]))]);
    }

    /// <summary>The unit of time that brings the step closest to the unit that its result is shown in.</summary>
    private static (string, double) TimeFor(Step step, Unit shown) =>
        step.Fact.Dimension.Time == 0 ? step.Operands.Keys.Any(term => term.Dimension == Dimensions.Time) ? Times[2] : Times[0]
        : Array.Find(Times, time => shown.Symbol == time.Symbol || shown.Symbol.EndsWith("/" + time.Symbol, StringComparison.Ordinal)) is { Symbol: not null } named ? named
        : shown.System == UnitSystem.Us && shown.Symbol.Contains('d', StringComparison.OrdinalIgnoreCase) ? Times[3]
        : Times[0];

    private static Unit BaseUnit(Dimension dimension, UnitSystem units, (string Symbol, double Seconds) time)
    {
        bool us = units == UnitSystem.Us;
        (string Symbol, double Factor, int Power)[] bases =
        [
            (us ? "lb" : "kg", us ? Factors.Pound : 1, dimension.Mass), (us ? "ft" : "m", us ? Factors.Foot : 1, dimension.Length),
            (time.Symbol, time.Seconds, dimension.Time), ("C", 1, dimension.Temperature), ("deg", Factors.Degree, dimension.Angle),
        ];
        static string Raised(string symbol, int power) => power == 1 ? symbol : FormattableString.Invariant($"{symbol}{power}");

        string above = string.Join('.', bases.Where(unit => unit.Power > 0).Select(unit => Raised(unit.Symbol, unit.Power)));
        string below = string.Concat(bases.Where(unit => unit.Power < 0).Select(unit => "/" + Raised(unit.Symbol, -unit.Power)));
        return new(above + below, dimension, bases.Aggregate(1.0, (factor, unit) => factor * Math.Pow(unit.Factor, unit.Power)));
    }
}

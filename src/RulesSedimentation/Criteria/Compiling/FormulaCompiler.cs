using System.Globalization;
using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Criteria;

/// <summary>Turns a formula into a term, checking its names and dimensions. Null means that an error was reported.</summary>
internal sealed class FormulaCompiler(Vocabulary names, Node at)
{
    private const int MostTerms = 20_000;
    private const int DeepestTerm = 400;
    private const int MostCharacters = 1_000_000;

    private static readonly string[] Functions = ["min", "max", "abs", "sqrt", "cbrt", "exp", "ln", "log10", "sin", "cos", "tan", "atan"];

    private readonly Dictionary<string, Term?> named = [];

    public static bool IsFormula(string text) => text.AsSpan().TrimStart() is ['=', ..];

    public static string Words(Dimension dimension) => dimension == Dimension.None ? "a plain number" : $"in {dimension}";

    public Term? Compile(string text)
    {
        text = text.Trim().TrimStart('=');
        if ((names.FormulaCharacters += text.Length) > MostCharacters)
        {
            return Refuse("too-large", "With those that rows inherit, the standard's formulas are too long in all.", "Name a formula that many rows share under facts.");
        }

        if (FormulaSyntax.IsTooBig(text))
        {
            string problem = FormattableString.Invariant($"The formula is over {FormulaSyntax.LongestText} characters long or {FormulaSyntax.DeepestNesting} brackets deep.");
            return Refuse("too-large", problem, "Split it into named facts.");
        }

        if (FormulaSyntax.Parse(text) is not { } syntax)
        {
            return Refuse("bad-formula", $"{Spelling.Quote(text.Trim())} cannot be read as a formula.", "Check its brackets and operators. A quantity goes in square brackets: [0.5 m].");
        }

        // Names come first, so that a fact defined by another is not compiled from deep inside this formula's stack.
        foreach (string name in syntax.Names().Where(name => !named.ContainsKey(name)))
        {
            named[name] = Name(name);
        }

        return Build(syntax) switch
        {
            null => null,
            Term term when term.Size > MostTerms || DepthOf(term) > DeepestTerm =>
                Refuse("too-large", "With the facts that it uses, the formula is too large to work out.", "Use fewer layers of facts."),
            Term term => term,
        };
    }

    private int DepthOf(Term term) => names.Depths.TryGetValue(term, out int depth) ? depth : names.Depths[term] = 1 + term.Parts.Select(DepthOf).DefaultIfEmpty().Max();

    /// <summary>The value of an exponent such as 2, -1 or (1/3).</summary>
    private static double? Fixed(Term term) => term switch
    {
        Constant constant => constant.Number,
        Operation { Symbol: '/' } ratio => Fixed(ratio.Parts[0]) / Fixed(ratio.Parts[1]),
        _ => null,
    };

    private Term? Refuse(string code, string problem, string remedy)
    {
        names.Errors.Add(at.Error(code, problem, remedy));
        return null;
    }

    private Term? Build(FormulaSyntax syntax)
    {
        Term[] parts = [.. syntax.Parts.Select(Build).OfType<Term>()];
        return parts.Length < syntax.Parts.Length ? null : syntax.Kind switch
        {
            SyntaxKind.Number => double.TryParse(syntax.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) && double.IsFinite(number)
                ? new Constant(number, Dimension.None)
                : Refuse("bad-formula", $"{Spelling.Quote(syntax.Text)} is not a number.", "Write it like 0.018 or 1e-5."),
            SyntaxKind.Quantity => Quantity(syntax.Text),
            SyntaxKind.Name => named[syntax.Text],
            SyntaxKind.Call => Call(syntax.Text.ToLowerInvariant(), parts),
            _ => parts.Length == 1 ? Negate(parts[0]) : Operate(syntax.Text[0], parts[0], parts[1]),
        };
    }

    private static Term Negate(Term term) => term is Constant constant ? new Constant(-constant.Number, constant.Dimension) { Unit = constant.Unit } : -1 * term;

    private Term? Quantity(string text)
    {
        Parsed<Quantity> parsed = QuantityParser.ParseAny(text);
        return parsed.Ok ? new Constant(parsed.Value.Si, parsed.Value.Unit.Dimension) { Unit = parsed.Value.Unit } : Refuse("bad-quantity", parsed.Problem, parsed.Remedy);
    }

    private Term? Name(string text)
    {
        string[] pieces = text.Split('@', 2);
        if (text.Equals("pi", StringComparison.OrdinalIgnoreCase))
        {
            return GeometryFacts.Pi;
        }

        Fact? fact = names.Fact(pieces[0], at);
        return fact is null || pieces.Length == 1 ? fact
            : FlowFields.Case(pieces[1]) is { } flow ? new AtFlow(fact, flow)
            : Refuse("unknown-choice", $"{Spelling.Quote(pieces[1])} is not a flow case.", Spelling.Suggest(pieces[1], [.. FlowFields.Cases.Select(known => known.Key)]));
    }

    private Term? Operate(char symbol, Term left, Term right) => symbol switch
    {
        '*' => left * right,
        '/' => left / right,
        '^' => Power(left, right),
        _ when left.Dimension != right.Dimension => Mismatch($"One side of {symbol} is {Words(left.Dimension)} and the other {Words(right.Dimension)}."),
        _ => symbol == '+' ? left + right : left - right,
    };

    private Term? Power(Term left, Term right)
    {
        Dimension? dimension = right.Dimension != Dimension.None ? null
            : left.Dimension == Dimension.None ? Dimension.None
            : Fixed(right) is { } exponent && Math.Abs(exponent) <= 12 ? left.Dimension.Pow(exponent) : null;
        return dimension is { } known ? new Operation('^', left, right, known) : Mismatch("This power has no unit.");
    }

    private Term? Call(string name, Term[] arguments)
    {
        if (!Functions.Contains(name))
        {
            return Refuse("bad-formula", $"There is no function {Spelling.Quote(name)}.", Spelling.Suggest(name, Functions));
        }

        Term first = arguments[0];
        if (name is "min" or "max")
        {
            return arguments.Any(argument => argument.Dimension != first.Dimension)
                ? Mismatch($"The values given to {name} are of different kinds.")
                : new Function(name, first.Dimension, arguments, (values, _) => new(name == "min" ? values.ToArray().Min() : values.ToArray().Max()));
        }

        Dimension? IfOf(Dimension wanted, Dimension result) => first.Dimension == wanted ? result : null;
        (Dimension? Dimension, Func<double, double> Function) call = name switch
        {
            "abs" => (first.Dimension, Math.Abs),
            "sqrt" => (first.Dimension.Pow(0.5), Math.Sqrt),
            "cbrt" => (first.Dimension.Pow(1.0 / 3), Math.Cbrt),
            "exp" => (IfOf(Dimension.None, Dimension.None), Math.Exp),
            "ln" => (IfOf(Dimension.None, Dimension.None), Math.Log),
            "log10" => (IfOf(Dimension.None, Dimension.None), Math.Log10),
            "sin" => (IfOf(Dimensions.Angle, Dimension.None), Math.Sin),
            "cos" => (IfOf(Dimensions.Angle, Dimension.None), Math.Cos),
            "tan" => (IfOf(Dimensions.Angle, Dimension.None), Math.Tan),
            _ => (IfOf(Dimension.None, Dimensions.Angle), Math.Atan),
        };
        return arguments.Length > 1 ? Refuse("bad-formula", $"{name} takes one value.", "Write decimals with a point.")
            : call.Dimension is { } dimension ? Function.Of(name, dimension, first, call.Function)
            : Mismatch($"{name} cannot be taken of a value that is {Words(first.Dimension)}.");
    }

    private Term? Mismatch(string problem) => Refuse("wrong-dimension", problem, "Give each quantity its unit in square brackets, or divide by one: depth / [1 m].");
}

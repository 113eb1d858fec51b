using Parlot.Fluent;
using static Parlot.Fluent.Parsers;

namespace RulesSedimentation.Criteria;

internal enum SyntaxKind { Number, Quantity, Name, Call, Operator }

/// <summary>A formula as written, before its names and dimensions are checked.</summary>
internal sealed record FormulaSyntax(SyntaxKind Kind, string Text, params FormulaSyntax[] Parts)
{
    public const int LongestText = 500;
    public const int DeepestNesting = 20;

    /// <summary>The syntax of the text after the equals sign, or null if it is no formula.</summary>
    public static FormulaSyntax? Parse(string text)
    {
        text = text.Trim();

        // Most formulas are one name, and building the grammar would double the time to load their file.
        return text.Length > 0 && char.IsAsciiLetter(text[0]) && text.All(IsNamePart) ? new(SyntaxKind.Name, text) : Grammar.Parse(text);
    }

    public static bool IsTooBig(string text)
    {
        int depth = 0;
        return text.Length > LongestText || text.Any(letter => (depth += letter switch { '(' => 1, ')' => -1, _ => 0 }) > DeepestNesting);
    }

    /// <summary>The names in it, from left to right.</summary>
    public List<string> Names() => Kind == SyntaxKind.Name ? [Text] : [.. Parts.SelectMany(part => part.Names())];

    private static bool IsNamePart(char letter) => char.IsAsciiLetterOrDigit(letter) || letter is '.' or '@';

    private static class Grammar
    {
        private static readonly Parser<FormulaSyntax> Whole = Build();

        public static FormulaSyntax? Parse(string text) => Whole.TryParse(text, out FormulaSyntax? syntax) ? syntax : null;

        private static Parser<FormulaSyntax> Build()
        {
            Deferred<FormulaSyntax> sum = Deferred<FormulaSyntax>();
            Deferred<FormulaSyntax> signed = Deferred<FormulaSyntax>();
            Parser<char> open = Terms.Char('(');
            Parser<char> close = Terms.Char(')');

            Parser<FormulaSyntax> number = SkipWhiteSpace(Capture(Literals.Pattern(letter => char.IsAsciiDigit(letter) || letter == '.')
                    .And(Literals.AnyOf("eE", 1, 1).And(Literals.AnyOf("+-", 1, 1).Optional()).And(Literals.Pattern(char.IsAsciiDigit)).Optional())))
                .Then(text => new FormulaSyntax(SyntaxKind.Number, text.ToString()!));
            Parser<FormulaSyntax> quantity = Between(Terms.Char('['), Literals.Pattern(letter => letter != ']'), Literals.Char(']'))
                .Then(text => new FormulaSyntax(SyntaxKind.Quantity, text.ToString()!));
            Parser<FormulaSyntax> nameOrCall = Terms.Pattern(IsNamePart).And(Between(open, Separated(Terms.Char(','), sum), close).Optional())
                .Then(found => found.Item2.TryGetValue(out IReadOnlyList<FormulaSyntax>? arguments)
                    ? new FormulaSyntax(SyntaxKind.Call, found.Item1.ToString()!, [.. arguments!])
                    : new FormulaSyntax(SyntaxKind.Name, found.Item1.ToString()!));
            Parser<FormulaSyntax> atom = OneOf(number, quantity, nameOrCall, Between(open, sum, close));

            Parser<FormulaSyntax> power = atom.And(Terms.Char('^').SkipAnd(signed).Optional())
                .Then(found => found.Item2.TryGetValue(out FormulaSyntax? exponent) ? new FormulaSyntax(SyntaxKind.Operator, "^", found.Item1, exponent!) : found.Item1);
            signed.Parser = OneOf(Terms.Char('-').SkipAnd(power).Then(operand => new FormulaSyntax(SyntaxKind.Operator, "-", operand)), power);
            sum.Parser = signed.LeftAssociative(Operator('*'), Operator('/')).LeftAssociative(Operator('+'), Operator('-'));
            return sum.Eof();
        }

        private static (Parser<char>, Func<FormulaSyntax, FormulaSyntax, FormulaSyntax>) Operator(char symbol) =>
            (Terms.Char(symbol), (left, right) => new(SyntaxKind.Operator, symbol.ToString(), left, right));
    }
}

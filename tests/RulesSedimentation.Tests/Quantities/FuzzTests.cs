using RulesSedimentation.Quantities;

namespace RulesSedimentation.Tests.Quantities;

public class FuzzTests
{
    private static readonly string[] Pieces =
        ("0|1|2|3|10|12|000|1000|9e99|e|e-|.|,| | | |-|+|/|/|(|)|[|]|^|*|x|:|'|\"|%|²|⁻|½|°|Ø|·|㎡|m|M|mm|ml|mg|MG|ft|in|h|min|d|s|g|L|kg|gal|gpd|"
        + "sq|cu|imp|per|million|psi|gauge|C|deg|V|H|to|rev|İ|٣|\0|\n|\uD83D").Split('|');

    [Fact]
    public void Any_text_gives_a_finite_value_or_two_clear_sentences()
    {
        var random = new Random(4);
        var accepted = 0;
        for (var i = 0; i < 60_000; i++)
        {
            var text = (i % 2 == 0 ? "12" : "") + string.Concat(random.GetItems(Pieces, random.Next(1, 8)));
            var measure = Measures.All[random.Next(Measures.All.Count)];
            var mark = (DecimalMark)random.Next(3);
            accepted += Check(QuantityParser.Parse(text, measure, mark), q => double.IsFinite(measure.Json.FromSi(q.Si) + q.Resolution) && q.Unit.Dimension == measure.Dimension);
            accepted += Check(QuantityParser.ParseAny(text), q => double.IsFinite(q.Si));
            accepted += Check(NumberParser.Parse(text, mark), double.IsFinite);
            accepted += Check(UnitParser.Parse(text), unit => UnitParser.Parse(unit.Symbol) is { Ok: true } again && Tolerance.Compare(again.Value.ToSi(1), unit.ToSi(1)) == 0);
            Assert.True(!QuantityParser.TryParseMultiple(text, mark, out var factor) || double.IsFinite(factor), text);

            int Check<T>(Parsed<T> parsed, Func<T, bool> isSound)
            {
                Assert.True(parsed.Ok ? isSound(parsed.Value) : IsSentence(parsed.Problem) && IsSentence(parsed.Remedy), $"[{text}] {parsed.Problem}");
                return parsed.Ok ? 1 : 0;
            }
        }

        Assert.True(accepted > 5000, "Too few texts were valid to test the accepting paths.");
    }

    [Fact]
    public void Threads_get_right_answers_while_the_cache_overflows() => Parallel.For(0, 3000, i =>
    {
        var unit = "m3" + new string(' ', i % 55) + "/" + new string(' ', i / 55) + (i % 2 == 0 ? "h" : "s");
        Known.Close(i % 2 == 0 ? 1 : 3600, UnitParser.Parse(unit, Measures.Flow).Value.ToSi(3600));
    });

    private static bool IsSentence(string text) =>
        text.Length is > 10 and < 250 && char.IsUpper(text[0]) && text[^1] == '.' && !text.Any(char.IsControl);
}

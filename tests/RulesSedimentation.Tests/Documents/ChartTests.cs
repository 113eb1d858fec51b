using System.Text.RegularExpressions;
using System.Xml.Linq;
using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;
using RulesSedimentation.Reports;

namespace RulesSedimentation.Tests.Documents;

public class ChartTests
{
    private const string Meets = "#c3e4cb";

    [Fact]
    public void A_bars_pointer_is_in_the_plain_zone_exactly_when_the_finding_passes()
    {
        Standard textbook = Standard.Load("textbook").ValueOrThrow();
        var random = new Random(3);
        int[] seen = new int[2];
        for (int trial = 0; trial < 60; trial++)
        {
            string tank = FormattableString.Invariant(
                $$"""{ "count": {{random.Next(1, 9)}}, "shape": "rectangular", "length": "{{random.Next(8, 120)}} m", "width": "{{random.Next(2, 30)}} m", "depth": "{{random.Next(10, 70) / 10.0}} m", "weirLength": "{{random.Next(2, 40)}} m" }""");
            foreach (Finding finding in Sample.Check(Sample.Design(tank), textbook).Findings.Where(LimitBar.CanDraw))
            {
                var bar = new Svg(Drawings.Bar(finding, trial % 2 == 0 ? UnitSystem.Si : UnitSystem.Us));
                bar.AssertStandsAlone();
                bar.AssertLabelsAreClear();
                double pointer = Svg.Points(bar.All("polygon").Single())[0].X;
                XElement zone = bar.All("rect").Single(rect => rect.Attribute("fill").Value == Meets);
                double inside = Math.Min(pointer - Svg.Number(zone, "x"), Svg.Number(zone, "x") + Svg.Number(zone, "width") - pointer);
                Assert.True(finding.Status == Status.Pass ? inside > -0.2 : inside < 0.2, finding.ToString());
                seen[finding.Status == Status.Pass ? 0 : 1]++;
            }
        }

        Assert.All(seen, count => Assert.InRange(count, 100, 1000));
    }

    [Fact]
    public void An_undecided_finding_has_no_bar()
    {
        Finding[] undecided = [.. Sample.Check().Findings.Where(finding => finding.Status is Status.Unknown or Status.Review)];

        Assert.Equal(3, undecided.Length);
        Assert.All(undecided, finding => Assert.Null(Drawings.Bar(finding, UnitSystem.Si)));
    }

    [Fact]
    public void A_bar_that_spans_decades_says_that_it_is_logarithmic() =>
        Assert.Contains("log scale", new Svg(Drawings.Bar(Sample.Check(standard: Sample.Only(""" "fact": "depth", "min": "0.02 m" """)).Findings.Single(), UnitSystem.Si)).Words);

    [Theory]
    [InlineData(false, false, 0.1)]
    [InlineData(true, false, 0.5)]
    [InlineData(false, true, 0.1)]
    public void A_point_lies_where_its_axes_put_it(bool logarithmic, bool downward, double across)
    {
        Plot plot = new("p", "Plot", new("Length", Measures.Length, logarithmic), new("Depth", Measures.Length, Downward: downward), [new("Line", SeriesStyle.Line, [(1, 0), (10, 1), (100, 4)])]);

        var svg = new Svg(PlotFigure.Of(plot, UnitSystem.Si).Svg);
        XElement frame = svg.All("rect", Pen.Thin).Single();
        (double x, double y) = Svg.Points(svg.All("polyline").First())[1];
        Assert.Equal(across, (x - Svg.Number(frame, "x")) / Svg.Number(frame, "width"), 0.001);
        Assert.Equal(downward ? 0.25 : 0.75, (y - Svg.Number(frame, "y")) / Svg.Number(frame, "height"), 0.001);
        Assert.Contains("Depth (m)", svg.Words);
    }

    [Fact]
    public void A_design_with_batch_tests_has_its_flux_curve_after_its_tanks()
    {
        string page = Sedcheck.Run("check", Repository.PathOf("examples/science/batch-tests.json"), "--format", "html").Output;

        Svg[] pictures = [.. Regex.Matches(page, "<svg.*?</svg>").Select(match => new Svg(match.Value))];
        Assert.StartsWith("Plan", pictures[0].All("title").Single().Value);
        Assert.Contains(pictures[1..], picture => picture.Words.Contains("State point", StringComparison.Ordinal));
        Assert.All(pictures, picture => picture.AssertLabelsAreClear());
    }

    [Fact]
    public void Plots_of_any_size_and_of_a_single_point_have_clear_labels()
    {
        var random = new Random(5);
        for (int trial = 0; trial < 200; trial++)
        {
            double size = Math.Pow(10, random.Next(-6, 6));
            PlotSeries[] series = [.. Enumerable.Range(0, random.Next(1, 20)).Select(index => new PlotSeries(
                "A series with a name that is long enough to wrap", (SeriesStyle)(index % 4),
                [.. Enumerable.Range(0, random.Next(1, 4)).Select(_ => (size * Math.Pow(10, 3 * random.NextDouble()), size * (random.NextDouble() - 0.2)))]))];

            var svg = new Svg(PlotFigure.Of(new("p", "Plot", new("X", Measures.Length, trial % 2 == 0), new("Y", Measures.Length), series), UnitSystem.Us).Svg);
            svg.AssertStandsAlone();
            svg.AssertLabelsAreClear();
        }
    }
}

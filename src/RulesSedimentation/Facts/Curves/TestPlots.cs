using RulesSedimentation.Designs;
using RulesSedimentation.Physics;
using RulesSedimentation.Quantities;
using static RulesSedimentation.Facts.PlotView;

namespace RulesSedimentation.Facts;

/// <summary>A settling test as it was measured.</summary>
internal static class TestPlots
{
    private static readonly PlotAxis Time = new("Settling time", LabMeasures.SampleTime);

    public static IEnumerable<Plot> Of(PlotView view)
    {
        if (view.Design[SettlingFields.SizeDistribution] is { } table && LabTables.Sizes(table).Value is { } sizes)
        {
            CurvePoint[] points = [.. sizes.Fractions.Reverse().Select(size => new CurvePoint(size.Diameter, size.Coarser))];
            yield return new("size-distribution", "Particle size distribution", new("Diameter", Measures.ParticleSize, Logarithmic: true), new("Share coarser", Measures.Percent),
                [Series("Distribution", SeriesStyle.Line, points), Series("Measured", SeriesStyle.Points, points)]);
        }

        if (view.At(0, null, e => SettlingTests.Find<ColumnTest>(e, SettlingTests.OfColumn)) is { } column)
        {
            yield return new("column-test", "Settling column", Time, new("Share collected", Measures.Percent),
                [new("Samples", SeriesStyle.Points, [.. column.Samples.Select(sample => (sample.Time, sample.Collected))])]);
        }

        switch (view.At(0, null, e => SettlingTests.Find<FlocculentTest>(e, SettlingTests.OfFlocculent)))
        {
            case IsoRemovalTest test:
                yield return new("iso-removal", "Curves of equal removal", Time, new("Depth", Measures.Length, Downward: true),
                    [.. test.Curves.Select(curve => Series(LabWords.Percent(curve.Removal), StyleOf(curve.Path), curve.Path.Points))]);
                break;
            case PortSampleTest test:
                IEnumerable<PlotSeries> fitted = test.Ports.Select(port =>
                    Series($"Port at {NumberText.Format(port.Depth, Measures.Length.In(view.Design.Units))}", StyleOf(port.Fitted), port.Fitted.Points));
                yield return new("port-samples", "Removal at each port", Time, new("Removal", Measures.Percent),
                    [.. fitted, Series("Samples", SeriesStyle.Points, test.Ports.SelectMany(port => port.Measured))], "Each line is fitted to its port's samples so that it never falls.");
                break;
        }
    }

    private static SeriesStyle StyleOf(Curve curve) => curve.Points.Count > 1 ? SeriesStyle.Line : SeriesStyle.Points;
}

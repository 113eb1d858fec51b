using RulesSedimentation.Quantities;

namespace RulesSedimentation.Facts;

/// <summary>One axis of a plot. A downward axis has its least value at the top, as depth does.</summary>
internal sealed record PlotAxis(string Title, Measure Measure, bool Logarithmic = false, bool Downward = false);

/// <summary>A solid or dashed line through the points, the points alone as readings, or a result to pick out.</summary>
internal enum SeriesStyle { Line, Dashed, Points, Marker }

/// <summary>Points in SI, all finite, and above zero on a logarithmic axis.</summary>
internal sealed record PlotSeries(string Name, SeriesStyle Style, IReadOnlyList<(double X, double Y)> Points);

/// <summary>The curves of one analysis, as data for a report to draw.</summary>
internal sealed record Plot(string Id, string Title, PlotAxis X, PlotAxis Y, IReadOnlyList<PlotSeries> Series, string? Caption = null);

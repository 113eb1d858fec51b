using RulesSedimentation.Designs;

namespace RulesSedimentation.Facts;

/// <summary>Looks at a design for a plot, under the caller's assumptions but without moving the caller's evaluation.</summary>
internal sealed class PlotView(Evaluation source)
{
    public Design Design => source.Design;

    public IEnumerable<int> Tanks => Enumerable.Range(0, Design.TankGroups);

    /// <summary>The average, and the highest sustained case given if that is another.</summary>
    public IEnumerable<Field> Cases => new[] { FlowFields.Average, Array.FindLast(FlowFields.Cases, flow => flow != FlowFields.PeakInstant && Design[flow] is not null) ?? FlowFields.Average }.Distinct();

    public static IEnumerable<double> Steps(double from, double to, int steps = 60) => Enumerable.Range(0, steps + 1).Select(step => from + ((to - from) * step / steps));

    public static IEnumerable<double> LogSteps(double from, double to) => Steps(Math.Log(from), Math.Log(to)).Select(Math.Exp);

    public static PlotSeries Series(string name, SeriesStyle style, IEnumerable<Physics.CurvePoint> points) => new(name, style, [.. points.Select(point => (point.X, point.Y))]);

    /// <summary>Calls <paramref name="read"/> on one tank group in one flow case.</summary>
    public T At<T>(int tank, Field? flow, Func<Evaluation, T> read)
    {
        (int ownTank, FlowBasis basis, Trace? trace, ulong assumed) = (source.Tank, source.Basis, source.Trace, source.Assumed);
        (source.Tank, source.Basis, source.Trace) = (tank, new(flow), null);
        T result = read(source);
        (source.Tank, source.Basis, source.Trace, source.Assumed) = (ownTank, basis, trace, assumed);
        return result;
    }

    public double? Value(Term term, int tank = 0, Field? flow = null) => At(tank, flow, evaluation => evaluation.Peek(term));

    /// <summary>Makes an id or a title that of one tank group, where there are several.</summary>
    public (string Id, string Title) Name(string id, string title, int tank) =>
        Design.TankGroups > 1 ? (FormattableString.Invariant($"{id}-{tank + 1}"), $"{title}, tank {Design.Label(tank)}") : (id, title);

    /// <summary>Where each tank group stands in each case, if both facts are known.</summary>
    public IEnumerable<PlotSeries> Markers(Term x, Term y, IEnumerable<int> tanks) =>
        from tank in tanks
        from flow in Cases
        let point = (X: Value(x, tank, flow), Y: Value(y, tank, flow))
        where point is (not null, not null)
        select new PlotSeries(Design.TankGroups > 1 ? $"Tank {Design.Label(tank)}, {Lower(flow)}" : flow.Title, SeriesStyle.Marker, [(point.X!.Value, point.Y!.Value)]);

    public static string Lower(Field flow) => flow.Title.ToLowerInvariant();
}

using System.Text.Json;
using RulesSedimentation.Auditing;
using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Inputs;
using RulesSedimentation.Quantities;
using RulesSedimentation.Reports;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Web.Requests;

/// <summary>One request: what its query and its body mean. Each part is read when first asked for, and may refuse the request.</summary>
internal sealed class Call(Query query, ReadOnlyMemory<byte> body, Shelf own, CancellationToken stop)
{
    private const int MostStandards = 32;
    private const int MostResults = 1000;

    public Query Query => query;

    /// <summary>Set when the client has gone or the time is up.</summary>
    public CancellationToken Stop => stop;

    /// <summary>The end of the path, for a route that takes one.</summary>
    public string Id { get; init; } = "";

    /// <summary>Whether the envelope is only the first line, and a file follows it.</summary>
    public bool HasFile { get; init; }

    public ReadOnlyMemory<byte> File => body[(HasFile ? body.Span.IndexOf((byte)'\n') + 1 : 0)..];

    public Envelope Envelope => field ??= Envelope.Read(HasFile ? body.Span[..^File.Length] : body.Span);

    public Shelf Shelf => field ??= body.IsEmpty ? own : own.With([.. Envelope.Criteria, .. Envelope.Standards.Where(standard => standard.Kind != JsonValueKind.String)]);

    public bool NamesStandards => query.Texts("standard").Length + Envelope.Standards.Count > 0;

    /// <summary>The standards named, those of the query first, or else the default one.</summary>
    public ReadResult<Standard>[] Loaded => field ??= Array.ConvertAll(References(), reference => Load(reference));

    public Standard[] Standards => field ??= Array.TrueForAll(Loaded, one => one.Succeeded)
        ? Array.ConvertAll(Loaded, one => one.Value!)
        : throw ProblemException.BadRequest([.. Loaded.SelectMany(one => one.Errors)]);

    public Variances? Variances => field ??= Envelope.Variances is { } file ? ProblemException.Unless(VariancesReader.Read(file)) : null;

    public DateOnly Day => query.Date("date") ?? Today;

    public Rulings? Rulings => field ??= Day is var day && Variances is { } variances ? variances.On(day, Standards.Length > 1 ? Standards : []) : null;

    public Checker[] Checkers => field ??= Array.ConvertAll(Standards, standard => new Checker(standard, query.Flag("strict")) { Amendments = Rulings is null ? [] : [Rulings] });

    public ReportOptions Look => new(query.Choice("units", "si", "us") switch { null => null, "us" => UnitSystem.Us, _ => UnitSystem.Si }, query.Flag("explain"));

    /// <summary>With no folder, so that a design can name no file.</summary>
    public ReadOptions ReadOptions => field ??= new() { Adjustments = [.. Adjustments("override", Origin.Overridden), .. Adjustments("set", Origin.Set)] };

    private DateOnly Today { get; } = DateOnly.FromDateTime(DateTime.Now);

    public ReadResult<Standard> Load(string id) => Load(Node.String("", id, Query.Location));

    /// <summary>Each design or its faults, in order.</summary>
    public IEnumerable<ReadResult<Design>> Designs(bool forSizing = false)
    {
        IReadOnlyList<Node> designs = Envelope.Design.OneOrMany;
        if (designs.Count * Loaded.Length > MostResults)
        {
            throw ProblemException.TooMany(MostResults, "results, which is designs times standards");
        }

        if (designs.Count == 0)
        {
            yield return new(Envelope.Design.Location.Error("empty-file", null, "The list holds no design.", "Check that it is the right file."));
        }

        var ids = new RepeatedIds(null);
        foreach (Node design in designs)
        {
            stop.ThrowIfCancellationRequested();
            yield return ids.Admit(this, DesignReader.Read(design, ReadOptions with { ForSizing = forSizing }));
        }
    }

    public Design OneDesign(bool forSizing = false) => Designs(forSizing).Take(2).ToArray() is [var one]
        ? one.Value ?? throw ProblemException.NoValidDesign(one.Errors)
        : throw ProblemException.BadRequest(Envelope.Design.Location.Error("too-many", null, "This takes one design.", "Send them one at a time."));

    private ReadResult<Standard> Load(Node reference)
    {
        stop.ThrowIfCancellationRequested();
        return Shelf.Load(reference, query.Date("asOf"));
    }

    private Node[] References()
    {
        Node[] named = [.. query.Texts("standard").Select(id => Node.String("", id, Query.Location)), .. Envelope.Standards];
        return named.Length > MostStandards ? throw ProblemException.TooMany(MostStandards, "standards")
            : named.Length > 0 ? named
            : [Node.String("", StandardLibrary.DefaultId, Query.Location)];
    }

    private IEnumerable<Adjustment> Adjustments(string name, Origin origin) => query.Texts(name).Select(text =>
        ProblemException.Unless(Adjustment.Parse(text, origin, [.. Standards.SelectMany(standard => standard.Attributes).Select(attribute => attribute.Key).Distinct()])));
}

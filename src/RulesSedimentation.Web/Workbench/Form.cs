using System.Globalization;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;
using RulesSedimentation.Sizing;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Web.Workbench;

/// <summary>Fields under one heading; <paramref name="Tank"/> is the tank group that they describe.</summary>
internal sealed record FormSection(string Id, string Title, IReadOnlyList<FormField> Fields, int? Tank = null);

/// <summary>Every declared field, each marked with whether this service, shape and these standards ask for it.</summary>
internal sealed class Form
{
    public static readonly Field Stated = Field.Table("stated", "Figures to recompute", Field.Text("fact", "Fact"), Field.Text("at", "At"), Field.Text("tank", "Tank"), Field.Text("value", "Value"));

    private static readonly Field[] Always = [StageFields.Name, StageFields.Type];

    private static readonly Dictionary<string, string> Headings = new()
    {
        [""] = "The stage",
        ["flow"] = "Flows, to all tanks together",
        ["settler"] = "Plates or tubes, in each tank",
        ["settling"] = "Settling test",
        ["target"] = "Results to solve for",
    };

    private readonly Typed typed;
    private readonly Standard[] standards;
    private readonly UnitSystem units;
    private readonly Design outline;
    private readonly Questions questions = new();

    /// <param name="typed">The design as it stands.</param>
    /// <param name="design">The same, if it has no faults.</param>
    /// <param name="standards">The standards chosen.</param>
    /// <param name="units">The units that the user reads.</param>
    public Form(Typed typed, Design? design, Standard[] standards, UnitSystem units)
    {
        (this.typed, this.standards, this.units, outline) = (typed, standards, units, typed.Outline());

        // Until the service is known, every table of a standard might apply.
        foreach (Standard standard in outline[StageFields.Service] is null ? [] : standards)
        {
            questions.Add(outline, standard);
            questions.Add(design ?? outline, standard);
        }
    }

    public IEnumerable<FormSection> Sections()
    {
        FormSection[] stage = [.. Fields.OfStage.GroupBy(field => field.Block.Split('.')[0]).Select(block =>
            new FormSection(block.Key, Headings.GetValueOrDefault(block.Key) ?? CultureInfo.InvariantCulture.TextInfo.ToTitleCase(block.Key), [.. block.Select(field => Declared(field, 0))]))];
        IEnumerable<FormSection> tanks = Enumerable.Range(0, typed.Tanks.Length).Select(tank => new FormSection(
            FormattableString.Invariant($"tanks[{tank}]"),
            typed.Tanks.Length == 1 ? "The tanks, each" : FormattableString.Invariant($"Tank group {tank + 1}, each"),
            [.. Fields.OfTank.Select(field => Declared(field, tank))],
            tank));
        return
        [
            .. stage.Where(section => section.Id is "" or "flow"), .. tanks, .. stage.Where(section => section.Id is not ("" or "flow")),
            new("attributes", "What the standard asks", Open("attributes", standards.SelectMany(standard => standard.Attributes), questions.Paths.Contains)),
            new("stated", "The submitter's own figures", [new(Stated, Stated.Path, units) { Asked = typed.Has(Stated) }]),
            new("sizing", "Targets", Open("sizing", Targets(), path => path == "sizing.roundTo")),
        ];
    }

    private static IEnumerable<Field> Targets() => FactCatalogue.All.Where(fact => fact.Field is null).Select(fact => Field.Quantity($"sizing.{fact.Name}", fact.Title, fact.Measure))
        .OrderBy(field => field.Title, StringComparer.OrdinalIgnoreCase).Prepend(Field.Quantity("sizing.roundTo", "Round sizes to", Measures.Length))
        .Concat(Customs.Allowances().Select(allowance => Field.Quantity($"sizing.{allowance.Name}", $"Allowance: {allowance.Title}", Measures.Length)));

    private FormField Declared(Field field, int tank)
    {
        string path = field.PathIn(tank);
        bool fits = field.Scope != FieldScope.Tank || field.Fits(outline.Tank(tank).Shape);
        return new(field, path, units)
        {
            Asked = fits && IsAsked(field, tank),
            Misfit = !fits,
            Absent = questions.Assumed.TryGetValue(path, out string? assumed) ? $"{assumed} assumed"
                : (field == StageFields.Type && !typed.Has(field) ? outline.Choice(field) : field.Neutral) is { } neutral ? $"{neutral} if blank"
                : null,
            Echo = Echo(field, typed.Entry(field, tank)),
        };
    }

    private bool IsAsked(Field field, int tank)
    {
        bool Read(Field other) => questions.Paths.Contains(other.PathIn(tank));

        return field.IsRequired || Always.Contains(field) || Read(field)
            || (field == FlowFields.Equalized && FlowFields.Cases.Any(flow => flow != FlowFields.Average && Read(flow)))
            || (field == SettlerFields.Kind && SettlerFields.Group.Fields.Any(Read))
            || (typed.Tanks.Length > 1 && (field == TankFields.Label || field == TankFields.FlowShare))
            || ((field != TankFields.Area || typed.Has(field, tank)) && Fields.All.Any(other => other.Alternatives.Contains(field.Path) && Read(other)));
    }

    /// <summary>A block whose keys are free. A known one goes by the design's spelling of it, and the rest are kept as text.</summary>
    private FormField[] Open(string block, IEnumerable<Field> known, Func<string, bool> isAsked)
    {
        List<Node> given = [.. typed.Document[block] is { IsObject: true } members ? members.Children : []];
        FormField Known(Field field)
        {
            Node? own = given.Find(member => Spelling.Fold(member.Key) == Spelling.Fold(field.Key));
            given.Remove(own!);
            return new(field, $"{block}.{own?.Key ?? field.Key}", units)
            {
                Asked = isAsked(field.Path),
                Absent = questions.Assumed.TryGetValue(field.Path, out string? assumed) ? $"{assumed} assumed" : null,
                Echo = own is null ? null : Echo(field, EntryParser.Parse(field, own.Text, default).Entry),
            };
        }

        FormField[] asked = [.. known.DistinctBy(field => field.Path, StringComparer.OrdinalIgnoreCase).Select(Known)];
        return [.. asked, .. given.Select(member => new FormField(Field.Text(member.Key, member.Key), $"{block}.{member.Key}", units))];
    }

    /// <summary>A multiple worked out, or a value in the other system converted. What was typed is never rewritten, since rounding could change a verdict.</summary>
    private string? Echo(Field field, Entry? entry)
    {
        double? si = entry is { IsMultiple: true } ? entry.Number * typed.Entry(FlowFields.Average, 0)?.Number : entry?.Unit?.System is { } written && written != units ? entry.Number : null;
        return si is { } number && field.Measure.In(units) is var unit && unit.Symbol != entry!.Unit?.Symbol ? $"= {NumberText.Format(number, unit)}" : null;
    }
}

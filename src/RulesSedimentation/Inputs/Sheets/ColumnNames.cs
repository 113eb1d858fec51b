using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Inputs;

/// <summary>Tells what a header names. A name that two fields share, or that none has, is never guessed.</summary>
internal sealed class ColumnNames(SheetOptions options)
{
    private const int LongestHeader = 300;

    private static readonly Dictionary<string, Field?> ByName = Index();

    private static readonly Lazy<Dictionary<string, string>> ShippedAttributes = new(() =>
        CriteriaFile.Shipped.SelectMany(file => file.Root.ChildrenOf("attributes")).Select(attribute => attribute.Key).DistinctBy(Spelling.Fold).ToDictionary(Spelling.Fold));

    public static IEnumerable<string> NamesOf(Field field) => field.Scope == FieldScope.Attribute ? [field.Key] : [field.Path, field.Title, .. field.Aliases];

    /// <summary>The question of a shipped standard that has this name.</summary>
    public static string? ShippedAttribute(string name) => ShippedAttributes.Value.GetValueOrDefault(Spelling.Fold(name));

    /// <summary>The field that a header names, which is quick to tell, since the shipped standards need not be opened.</summary>
    public Field? FieldOf(string header) => Resolve(header, withShipped: false) is { Role: ColumnRole.Field } column ? column.Field : null;

    public Column Resolve(string header, bool withShipped = true)
    {
        if (header.Length is 0 or > LongestHeader)
        {
            return Column.Unknown;
        }

        header = HeaderText.Plain(header);
        (string name, string? unit) = HeaderText.SplitBracket(header);
        if ((options.Columns.FirstOrDefault(mapping => mapping.Matches(header)) ?? options.Columns.FirstOrDefault(mapping => mapping.Matches(name))) is not { } mapped)
        {
            return Unmapped(header, withShipped);
        }

        return Unmapped(mapped.Target, withShipped: true) switch
        {
            { IsRead: false } => new(ColumnRole.Ignored),
            { UnitText: null } target => target.WithUnit(unit),
            var target => target,
        };
    }

    public Column Unmapped(string header, bool withShipped)
    {
        (string name, string? unit) = HeaderText.SplitBracket(header);
        if (unit is not null && (Named(name, withShipped) ?? Named(HeaderText.WithoutSymbol(name), withShipped: false)) is { } bracketed)
        {
            // "Side water depth (SWD)" only says its name twice.
            return bracketed.Field is not null && Named(unit, withShipped: false)?.Field == bracketed.Field ? bracketed : bracketed.WithUnit(unit);
        }

        if (Named(header, withShipped) is { } whole)
        {
            return whole;
        }

        foreach ((string start, string tail) in HeaderText.SplitTail(header))
        {
            if (Named(start, withShipped: false) is { Field.Kind: FieldKind.Quantity } column && UnitParser.Parse(tail, column.Field.Measure) is { Ok: true, Value.Symbol.Length: > 0 })
            {
                return column.WithUnit(tail);
            }
        }

        return Named(HeaderText.WithoutSymbol(header), withShipped: false) is { Field.Kind: FieldKind.Quantity } symbolled ? symbolled : Column.Unknown;
    }

    private static Dictionary<string, Field?> Index()
    {
        Dictionary<string, Field?> index = [];
        foreach (Field field in Fields.All)
        {
            foreach (string name in NamesOf(field).Concat(field.Block == "flow" ? [field.Key] : []).Select(Spelling.Fold))
            {
                index[name] = index.TryGetValue(name, out Field? other) && other != field ? null : field;
            }
        }

        foreach (Field field in Fields.All)
        {
            index[Spelling.Fold(field.Path)] = field;
        }

        return index;
    }

    private static string? After(string prefix, string name) =>
        name.Length > prefix.Length && name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase) ? name[prefix.Length..].Trim() : null;

    /// <summary>Reads "overflowRate@average" and "detention time at peak hour flow".</summary>
    private static Column? Stated(string text, bool isExplicit)
    {
        string[] parts = text.Replace(" at ", "@", StringComparison.OrdinalIgnoreCase).Split('@', 2, StringSplitOptions.TrimEntries);
        string typed = Spelling.Fold(parts[0]);
        Fact? fact = FactCatalogue.All.FirstOrDefault(known => Spelling.Fold(known.Name) == typed) ?? FactCatalogue.All.FirstOrDefault(known => Spelling.Fold(known.Title) == typed);
        string? at = parts.Length == 1 ? null : ByName.GetValueOrDefault(Spelling.Fold(parts[1])) is { Block: "flow" } flow ? flow.Key : parts[1];
        bool implied = at is null && fact is { UsesFlow: true };
        return fact is null && !isExplicit ? null : new(ColumnRole.Stated, fact?.Name ?? parts[0]) { At = implied ? FlowFields.Average.Key : at, IsAtImplied = implied };
    }

    private Column? Named(string name, bool withShipped)
    {
        string folded = Spelling.Fold((After("tanks[0].", name) ?? After("tanks[].", name) ?? After("tanks.", name) ?? name).Replace("# of", "number of", StringComparison.OrdinalIgnoreCase));
        if (ByName.GetValueOrDefault(folded) is { } field)
        {
            return Column.Of(field);
        }

        if (After("sizing.", name) is { } target)
        {
            return new(ColumnRole.Sizing, target);
        }

        if ((After("stated.", name) ?? After("stated ", name) ?? After("stated_", name)) is { } figure)
        {
            return Stated(figure, isExplicit: name[6] == '.');
        }

        string? attribute = After("attributes.", name);
        folded = attribute is null ? folded : Spelling.Fold(attribute);
        return options.Attributes.FirstOrDefault(asked => Spelling.Fold(asked.Key) == folded || Spelling.Fold(asked.Title) == folded) is { } question ? Column.Of(question)
            : (attribute ?? (withShipped ? ShippedAttributes.Value.GetValueOrDefault(folded) : null)) is { } key ? new(ColumnRole.Attribute, key)
            : null;
    }
}

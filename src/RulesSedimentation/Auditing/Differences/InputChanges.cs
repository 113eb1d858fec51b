using RulesSedimentation.Designs;
using RulesSedimentation.Quantities;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Auditing;

/// <summary>One input as it was and as it is; null where it is not given.</summary>
internal sealed record InputChange(string Field, string? Old, string? New);

/// <summary>Compares two designs by value: 4 m and 4000 mm are the same depth.</summary>
internal sealed class InputChanges(ResultState old, ResultState now)
{
    private static readonly Field YesOrNo = Field.Flag("", "");

    /// <summary>The tank groups that are the same group, by label.</summary>
    public List<(Group? Old, Group? New)> Tanks { get; } = Pairs.By(Groups(old.Design), Groups(now.Design), group => group.Label).OrRenamed();

    public IEnumerable<InputChange> All()
    {
        IEnumerable<(Given? Old, Given? New)> pairs = Pairs.By(OfStage(old), OfStage(now), given => given.Key)
            .Concat(Tanks.SelectMany(pair => Pairs.By(OfTank(old, pair.Old), OfTank(now, pair.New), given => given.Key)));
        return pairs.Where(pair => !AreSame(pair.Old, pair.New)).Select(pair => new InputChange((pair.New ?? pair.Old!).Path, pair.Old?.Shown, pair.New?.Shown));
    }

    private static IEnumerable<Group> Groups(Design design) => Enumerable.Range(0, design.TankGroups).Select(index => new Group(index, design.Label(index)));

    private static bool AreSame(Given? a, Given? b) => a is null || b is null
        ? (a ?? b)!.IsNeutral
        : a.Kind == b.Kind && Tolerance.Compare(a.Number, b.Number) == 0;

    private static IEnumerable<Given> OfTank(ResultState result, Group? group) =>
        group is null ? [] : Fields.OfTank.SelectMany(field => Of(result, result.Design[field, group.Index], field.Path, field.PathIn(group.Index)));

    private static IEnumerable<Given> OfStage(ResultState result)
    {
        // The document has a sheet's units and decimal marks put into the text.
        Node document = DesignDocument.Of(result.Design);
        IEnumerable<(string Path, string Text)> loose =
        [
            .. document.ChildrenOf("attributes").Select(answer => ($"attributes.{answer.Key}", answer.Text)),
            .. document.ChildrenOf("stated").Select(figure => (StatedPath(figure, result.Design.TankGroups > 1), figure.TextOf("value")!)),
            .. document.ChildrenOf("sizing").Select(target => ($"sizing.{target.Key}", target.Text)),
        ];
        return Fields.OfStage.SelectMany(field => Of(result, result.Design[field], field.Path, field.Path)).Concat(loose.Select(value => Loose(result, value.Path, value.Text)));
    }

    private static string StatedPath(Node figure, bool byTank) =>
        $"stated.{figure.TextOf("fact")}{(figure.TextOf("at") is { } at ? "@" + at : "")}{(byTank && figure.TextOf("tank") is { } tank ? ", tank " + tank : "")}";

    private static IEnumerable<Given> Of(ResultState result, Entry? entry, string key, string path)
    {
        if (entry is null)
        {
            return [];
        }

        Field field = entry.Field;
        if (field.Kind == FieldKind.Table)
        {
            return entry.Rows.Index().SelectMany(row => row.Item.Cells.OfType<Entry>().SelectMany(cell =>
                Of(result, cell, FormattableString.Invariant($"{key}[{row.Index}].{cell.Field.Key}"), FormattableString.Invariant($"{path}[{row.Index}].{cell.Field.Key}"))));
        }

        Entry average = result.Design[FlowFields.Average]!;
        double number = entry.IsMultiple ? entry.Number * average.Number : entry.Number;
        string shown = entry.IsMultiple ? $"{entry.Written} ({NumberText.Format(number, average.Unit ?? field.Measure.Json, 6)})" : entry.Written;
        bool neutral = field.Neutral is null ? field == FlowFields.Equalized && number == 0 : EntryParser.Parse(field, field.Neutral, default).Entry?.Number == number;
        return [new(key, path, Marked(result, path, shown), field.Kind == FieldKind.Text ? entry.Written : "", number) { IsNeutral = neutral }];
    }

    /// <summary>A value whose kind only a standard knows: a quantity, else yes or no, else a word.</summary>
    private static Given Loose(ResultState result, string path, string text)
    {
        (string kind, double number) = QuantityParser.ParseAny(text) is { Ok: true, Value: var quantity } ? (quantity.Unit.Dimension.ToString(), quantity.Si)
            : EntryParser.ChoiceOf(YesOrNo, text) is >= 0 and int flag ? (Dimension.None.ToString(), flag)
            : ("=" + Spelling.Fold(text), 0);
        return new(Spelling.Fold(path), path, Marked(result, path, text), kind, number);
    }

    private static string Marked(ResultState result, string path, string text) => result.IsAdjusted(path) ? $"{text} (the reviewer's)" : text;

    internal sealed record Group(int Index, string Label);

    /// <summary>One input. Two are the same if their <paramref name="Kind"/> and <paramref name="Number"/> are.</summary>
    private sealed record Given(string Key, string Path, string Shown, string Kind, double Number)
    {
        /// <summary>Whether leaving it out would mean the same.</summary>
        public bool IsNeutral { get; init; }
    }
}

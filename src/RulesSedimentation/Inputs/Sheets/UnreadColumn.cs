using RulesSedimentation.Designs;
using RulesSedimentation.Quantities;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Inputs;

/// <summary>
/// A column that is not understood. Most are remarks. But a default or an assumption takes the place of some fields that are missing,
/// so a column that may have been meant as a field keeps its design from ending as compliant.
/// </summary>
internal sealed class UnreadColumn
{
    private static readonly string[] Idle = ["offline", "outofservice", "standby", "idle", "spare", "decommissioned", "abandoned", "mothballed"];
    private static readonly string[] Running = ["online", "inservice", "inuse", "operating", "operational", "active", "running", "onduty"];

    private static readonly string[] Unconventional = ["lamella", "upflow", "flotation", "daf", "platesettler", "tubesettler", "plates", "tubes", "solidscontact"];

    // The first that a header has a word of decides.
    private static readonly (string Words, Field Field)[] Hints =
    [
        ("standby stand spare spares idle offline reserve redundant backup duty down unavailable unused inactive", TankFields.Standby), ("split share", TankFields.FlowShare), ("temp temperature", StageFields.Temperature),
        ("ras return", FlowFields.Return), ("recycle daf flotation", FlotationFields.Recycle), ("peak peaking pf qmax pwwf", FlowFields.PeakHour), ("thickness", SettlerFields.Thickness),
        ("lamella settler plate plates tube tubes", SettlerFields.Kind), ("gravity sg", ParticleFields.SpecificGravity), ("particle", ParticleFields.Diameter),
        ("safety", SludgeFields.SafetyFactor), ("lane lanes channel channels", TankFields.Channels), ("flow q", FlowFields.PeakHour),
    ];

    // "Safety inspection" and "Backup power" share a word with a field, and are about something else.
    private static readonly string[] OtherMatters = ["date", "inspection", "inspected", "id", "power", "generator", "meter", "receiving"];

    private readonly Field[] meant;
    private readonly bool isGuessOfUse;
    private readonly bool asksIfRunning;
    private readonly bool isOtherTank;

    public UnreadColumn(Column column, IReadOnlyList<Field> attributes, Func<Field, bool> hasColumn)
    {
        Column = column;
        (string name, string? unit) = HeaderText.SplitBracket(column.Header);
        Field[] byUnit = unit is not null && UnitParser.Parse(unit) is { Ok: true } parsed
            ? Array.FindAll([FlowFields.PeakHour, StageFields.Temperature], field => field.Measure.Dimension == parsed.Value.Dimension)
            : [];
        (string folded, string[] words) = (Spelling.Fold(name), HeaderText.Words(name));
        asksIfRunning = !folded.Contains("date", StringComparison.Ordinal) && !words.Contains("year") && Running.Any(word => folded.EndsWith(word, StringComparison.Ordinal));
        isOtherTank = name.StartsWith("tanks[", StringComparison.OrdinalIgnoreCase);
        meant = folded switch
        {
            "d" => [TankFields.Depth, TankFields.Diameter],
            _ when asksIfRunning || folded.Contains("outofservice", StringComparison.Ordinal) => [TankFields.Standby],
            { Length: > 3 and < 100 } when Fields.All.Concat(attributes).FirstOrDefault(field => Spelling.Nearest(name, ColumnNames.NamesOf(field)) is not null) is { } near => [near],
            _ => [.. Hints.Where(hint => !words.Intersect(OtherMatters).Any() && hint.Words.Split(' ').Intersect(words).Any()).Select(hint => hint.Field).Concat(byUnit).Take(1)],
        };
        if (meant.Contains(FlowFields.PeakHour) && !hasColumn(FlowFields.Average) && !folded.Contains("peak", StringComparison.Ordinal))
        {
            meant = [FlowFields.Average, FlowFields.PeakHour];
        }

        isGuessOfUse = !Array.TrueForAll(meant, field => hasColumn(field));
    }

    public Column Column { get; }

    private string Quoted => Column.Header.Length > 0 ? Spelling.Quote(Column.Header) : $"column {SheetContext.Letters(Column.Index)}";

    private string Guess => meant.Length == 0 ? "" : $" ({string.Join(" or ", meant.Select(one => one.Scope == FieldScope.Attribute ? one.Key : one.Path))}?)";

    /// <summary>Such as <c>"Standy" (standby?)</c>.</summary>
    public override string ToString() => isGuessOfUse ? Quoted + Guess : Quoted;

    /// <summary>What a reviewer must be told of this cell; null if it cannot bear on the verdict.</summary>
    public string? Doubt(ReadOnlySpan<char> cell, DesignDraft draft, int tank)
    {
        if (Blanks.Is(cell))
        {
            return null;
        }

        string word = cell.Length < 20 && char.IsLetter(cell[0]) ? Spelling.Fold(cell.ToString()) : "";
        bool tells = (Idle.Contains(word) && draft[TankFields.Standby, tank] is null) || (Unconventional.Contains(word) && draft[StageFields.Type] is null);
        bool isRunning = asksIfRunning && cell is not [>= '0' and <= '9', ..] && CellWords.YesOrNo(cell.ToString()) == "yes";
        bool matters = isOtherTank || tells || (!isRunning && Array.Exists(meant, field => IsOpen(field, draft, tank)));
        return matters ? $"{Quoted} = {Spelling.Quote(cell.ToString())}{Guess}" : null;
    }

    private static bool IsOpen(Field field, DesignDraft draft, int tank) => field.Scope == FieldScope.Attribute
        ? !draft.Answers.Exists(answer => answer.Name == field.Key)
        : (draft[field, tank] is null && field.Fits((Shape?)draft[TankFields.Shape, tank]?.Number)) || (field.Block == "flow" && draft[FlowFields.Equalized]?.Number == 1);
}

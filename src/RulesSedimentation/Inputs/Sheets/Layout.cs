using RulesSedimentation.Designs;
using RulesSedimentation.Quantities;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Inputs;

/// <summary>What each column under one header means.</summary>
internal sealed class Layout
{
    private readonly int[]? formRows;
    private readonly int flowColumn;

    /// <param name="context">The sheet.</param>
    /// <param name="columns">One for each cell of the header.</param>
    /// <param name="formRows">For a form, which is read turned on its side: the row that each column came from.</param>
    public Layout(SheetContext context, Column[] columns, int[]? formRows = null)
    {
        (Context, Columns, this.formRows) = (context, columns, formRows);
        Read = Array.FindAll(columns, column => column.IsRead);
        Numeric = [.. Read.Where(column => column.MayBeNumeric).Select(column => column.Index)];
        Unread = [.. columns.Where(column => column.Role == ColumnRole.Unknown).Select(column => new UnreadColumn(column, context.Sheet.Attributes, field => IndexOf(field) >= 0))];
        flowColumn = IndexOf(FlowFields.Average);
        (IdColumn, LabelColumn) = (IndexOf(StageFields.Id), IndexOf(TankFields.Label));
        Shown = new MarksShown[columns.Length];
        if (IdColumn < 0 && !IsSupplied(StageFields.Id))
        {
            IdColumn = IndexOf(StageFields.Name);
            FallbackId = IsForm ? context.Place.Sheet ?? Path.GetFileNameWithoutExtension(context.Place.File) : null;
        }
    }

    public SheetContext Context { get; }

    public Column[] Columns { get; }

    public Column[] Read { get; }

    public int[] Numeric { get; }

    public UnreadColumn[] Unread { get; }

    /// <summary>The id's column, else the name's; -1 if there is neither.</summary>
    public int IdColumn { get; }

    public int LabelColumn { get; }

    /// <summary>The id of a form that gives none.</summary>
    public string? FallbackId { get; }

    /// <summary>The decimal marks that each column has shown so far.</summary>
    public MarksShown[] Shown { get; }

    public bool IsForm => formRows is not null;

    /// <summary>Reads a header, with the row of group names above it and the row of units below it, if it has them.</summary>
    public static Column[] ColumnsOf(SheetRow header, SheetRow? groups, SheetRow? units, ColumnNames names)
    {
        var columns = new Column[Math.Max(header.Filled, groups?.Filled ?? 0)];
        string group = "";
        for (int i = 0; i < columns.Length; i++)
        {
            (string text, string above) = (header.Text(i), groups?.Text(i) ?? "");
            group = above.Length > 0 ? above : group;
            text = text.Length > 0 ? text : above;
            Column column = group.Length > 0 && names.Resolve($"{group} {text}", withShipped: false) is { Role: ColumnRole.Field } grouped ? grouped : names.Resolve(text);
            columns[i] = WithUnitCell(column, units?.Text(i) is { } unit && unit != text ? unit : "") with { Header = HeaderText.Plain(text), Index = i };
        }

        return columns;
    }

    public int IndexOf(Field field) => Array.FindIndex(Columns, column => column.Field == field);

    /// <summary>Whether a row describes a tank but no flow, as a further tank group does.</summary>
    public bool IsTankAlone(SheetRow row) => flowColumn >= 0 && row[flowColumn].IsEmpty && !IsForm && IdColumn >= 0 && HasTank(row);

    public Location Locate(SheetRow row, int column = -1) => formRows is null
        ? Context.Place with { Line = row.Number, Column = column + 1 }
        : Context.Place with { Line = formRows[Math.Max(column, 0)], Column = column < 0 ? 0 : row.Number };

    /// <summary>The required fields that neither a column nor the reviewer gives.</summary>
    public IEnumerable<Field> Lacking() => Fields.All.Where(field => field.IsRequired && IndexOf(field) < 0 && !IsSupplied(field)
        && !(field == StageFields.Id && (IdColumn >= 0 || IsForm)) && !(Context.Options.ForSizing && field.Scope == FieldScope.Tank));

    private static Column WithUnitCell(Column column, string cell)
    {
        string unit = HeaderText.SplitBracket(HeaderText.Plain(cell)) is ("", { } inner) ? inner : cell;
        Column given = column.WithUnit(unit);
        bool agree = column.UnitText is null || column.UnitText == given.UnitText || column.UnitFault is not null || (column.Unit is not null && column.Unit.Symbol == given.Unit?.Symbol);
        return agree ? given : column with
        {
            UnitFault = new Refusal($"The header gives the unit {Spelling.Quote(column.UnitText!)}, and the units cell {Spelling.Quote(unit)}.", "Keep the one that is right."),
        };
    }

    private bool HasTank(SheetRow row) => Array.Exists(Read, column => column.Field?.Scope == FieldScope.Tank && !Blanks.Is(row[column.Index]));

    private bool IsSupplied(Field field)
    {
        var probe = new DesignDraft(default);
        probe.AddTank(default);
        foreach (Adjustment adjustment in Context.Options.Adjustments)
        {
            adjustment.Apply(probe);
        }

        return probe[field] is not null;
    }
}

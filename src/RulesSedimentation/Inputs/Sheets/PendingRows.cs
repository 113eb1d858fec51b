using RulesSedimentation.Checking;
using RulesSedimentation.Designs;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Inputs;

/// <summary>The rows of one design, a tank group each. A fault in any of them is the whole design's.</summary>
internal sealed class PendingRows(SheetRow[] rows) : PendingDesign
{
    public override int Size => rows.Length * rows[0].Size;

    public override bool IsForeign => false;

    private Layout Layout => rows[0].Layout;

    public override ReadResult<Design> Build()
    {
        if (Array.Exists(rows, row => row.Fault is not null))
        {
            return new(rows.Select(row => row.Fault).OfType<InputError>().Select(fault => Named(fault).In(Id)));
        }

        var draft = new DesignDraft(Layout.Locate(rows[0]));
        for (int tank = 0; tank < rows.Length && draft.AddTank(Layout.Locate(rows[tank])) >= 0; tank++)
        {
            new CellReader(draft, rows[tank], tank, tank == 0 && rows.Length == 1 ? null : rows[tank].Text(Layout.LabelColumn)).Read();
            if (rows.Length > 1)
            {
                RequireOwnLabel(draft, tank);
            }
        }

        if (draft[StageFields.Id] is null && Id is { } id)
        {
            draft.Read(StageFields.Id, 0, id, Layout.Locate(rows[0]));
        }

        if (Layout.Unread.Length > 0)
        {
            AddDoubts(draft);
        }

        ReadResult<Design> read = draft.Finish(Layout.Context.Options);
        return read.Succeeded ? read : new(read.Errors.Select(Named));
    }

    private string? Id => rows[0].Text(Layout.IdColumn) is { Length: > 0 } id ? id : Layout.FallbackId;

    private void RequireOwnLabel(DesignDraft draft, int tank)
    {
        SheetRow row = rows[tank];
        string label = row.Text(Layout.LabelColumn);
        if (Blanks.Is(label) || rows.Take(tank).Any(other => other[Layout.LabelColumn].Equals(label, StringComparison.OrdinalIgnoreCase)))
        {
            draft.Refuse(Layout.Locate(row, Layout.LabelColumn).Error(
                "repeated-id",
                "id",
                $"The id {Spelling.Quote(Id ?? "")} {(Array.Exists(rows, one => one[Layout.IdColumn].IsEmpty) ? "seems to cover several rows" : "is repeated")}, and this row has no tank label of its own.",
                "Give each design its own id, or each of its tank groups its own label in a column \"Tank\"."));
        }

        // Without an id, only a row that leaves the stage's own cells empty is surely a tank of the design above.
        if (tank > 0 && Layout.IdColumn >= 0 && row[Layout.IdColumn].IsEmpty && Layout.Read.Any(column => column.Field is { IsRequired: true, Scope: FieldScope.Stage } && !row[column.Index].IsEmpty))
        {
            draft.Refuse(Layout.Locate(row, Layout.IdColumn).Error("missing-field", "id", "The row has no id, and may be a design or a tank group of the one above.", "Give its id."));
        }
    }

    private void AddDoubts(DesignDraft draft)
    {
        List<string>? doubts = null;
        foreach (UnreadColumn column in Layout.Unread)
        {
            for (int tank = 0; tank < draft.TankGroups; tank++)
            {
                if (column.Doubt(rows[tank][column.Column.Index], draft, tank) is { } doubt)
                {
                    (doubts ??= []).Add(doubt);
                    break;
                }
            }
        }

        if (doubts is not null)
        {
            draft.Answers.Add(new(InputNotices.UnreadColumns, string.Join(" and ", doubts), Layout.Locate(rows[0])));
        }
    }

    /// <summary>Says which column an error is in, as the sheet's owner knows it.</summary>
    private InputError Named(InputError error)
    {
        Location at = error.Location;
        if (Layout.IsForm || at.File != Layout.Context.Place.File)
        {
            return error;
        }

        int column = at.Column > 0 ? at.Column - 1 : Array.FindIndex(Layout.Columns, one => one.Role == ColumnRole.Field && one.Name == error.Field?.Split("].")[^1]);
        return column < 0 || column >= Layout.Columns.Length
            ? error
            : new(at with { Column = column + 1 }, error.Code, error.Field, $"Column {SheetContext.Letters(column)}, {Spelling.Quote(Layout.Columns[column].Header)}: {error.Problem}", error.Remedy, error.Design);
    }
}

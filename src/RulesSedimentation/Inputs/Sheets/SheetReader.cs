using RulesSedimentation.Designs;
using RulesSedimentation.Quantities;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Inputs;

/// <summary>Cuts one sheet into designs: a row each, or adjacent rows with one id.</summary>
internal static class SheetReader
{
    public static IEnumerable<PendingDesign> Split(IEnumerable<SheetRow> all, SheetContext context)
    {
        using IEnumerator<SheetRow> rest = InputException.Catch(all, context.Place.File, SheetRow.Of).Where(row => row.Filled > 0 || row.Fault is not null).GetEnumerator();
        List<SheetRow> top = [.. Remaining(rest).Take(HeaderSearch.Rows)];
        HeaderSearch found = HeaderSearch.Find(top, context.Names);
        if (found.Score == 0 || IsReport(top))
        {
            yield return PendingDesign.Refused(top.Find(row => row.Count == 0)?.Fault ?? NoHeader(top, context));
            yield break;
        }

        IEnumerable<SheetRow> rows = found.IsForm ? FormRows.Read(top.Concat(Remaining(rest)), found.Position, context) : new TableRows(context).Read(top, found.Position, Remaining(rest));
        foreach (PendingDesign design in InputException.Catch(Group(context.Sheet.Mark == DecimalMark.Auto ? DecimalMarks.Settle(rows) : rows, context), context.Place.File, PendingDesign.Refused))
        {
            yield return design;
        }
    }

    /// <summary>Names the columns that are not understood, and refuses a header under which no row could be a design.</summary>
    public static Layout Accept(Layout layout, int line)
    {
        string what = layout.IsForm ? "row" : "column";
        if (layout.Unread.Where(unread => unread.Column.Header.Length > 0).ToArray() is { Length: > 0 } unread)
        {
            layout.Context.Note($"Not understood, so not read: {what}{(unread.Length > 1 ? "s" : "")} {string.Join(", ", unread.Select(one => one.ToString()))}. "
                + "Use --column \"HEADER=FIELD\" to read one, or --column \"HEADER=ignore\".");
        }

        foreach (Column stated in layout.Read.Where(column => column.IsAtImplied))
        {
            layout.Context.Note($"{Spelling.Quote(stated.Header)} names no flow, and is taken to be at the average. For another, add words such as \"at peak hour flow\" to it.");
        }

        if (layout.Lacking().ToArray() is { Length: > 0 } lacking)
        {
            string problem = $"There is no {what} for {string.Join(", ", lacking.Select(field => field.Path))}, so no design of this sheet can be checked.";
            string remedy = $"Add it, name it with --column \"HEADER={lacking[0].Path}\", or give one value for all with --set \"{lacking[0].Path}=VALUE\".";
            throw new InputException((layout.Context.Place with { Line = line }).Error("missing-column", null, problem, remedy));
        }

        return layout;
    }

    private static IEnumerable<SheetRow> Remaining(IEnumerator<SheetRow> rows)
    {
        while (rows.MoveNext())
        {
            yield return rows.Current;
        }
    }

    private static bool IsReport(List<SheetRow> top) => top.Count > 0 && top[0].Texts().ToArray() is ["design", "standard", "verdict", "pass", ..] or ["design", "standard", "status", "criterion", ..];

    private static InputError NoHeader(List<SheetRow> top, SheetContext context) => IsReport(top)
        ? context.Place.Error("not-a-design", null, "This is a report, not a sheet of designs.", "Check the file that it was made from.")
        : context.Place.Error(
            "not-a-design",
            null,
            FormattableString.Invariant($"No header of a sheet of designs is found in the first {HeaderSearch.Rows} rows."),
            "It needs columns such as id, service, shape, count and Average flow (m3/d). Name yours with --column \"HEADER=FIELD\", or start from sedcheck init --output register.xlsx.");

    private static IEnumerable<PendingDesign> Group(IEnumerable<SheetRow> rows, SheetContext context)
    {
        List<SheetRow> group = [];
        foreach (SheetRow row in rows)
        {
            if (group.Count > 0 && !Continues(group[0], row))
            {
                yield return new PendingRows([.. group]) { Source = context };
                group.Clear();
            }

            // One more than the limit is enough to refuse the design.
            if (group.Count <= DesignDraft.MostTankGroups)
            {
                group.Add(row);
            }
        }

        yield return group.Count > 0
            ? new PendingRows([.. group]) { Source = context }
            : PendingDesign.Refused(context.Place.Error("no-rows", null, "There is a header, but no design under it.", "Fill in one row for each design."));
    }

    private static bool Continues(SheetRow first, SheetRow row)
    {
        Layout layout = first.Layout;
        ReadOnlySpan<char> id = row[layout.IdColumn];
        if (row.Layout != layout)
        {
            return false;
        }

        if (layout.IsTankAlone(row) && (id.IsEmpty || id.Equals(first[layout.IdColumn], StringComparison.OrdinalIgnoreCase)))
        {
            return true;
        }

        if (layout.LabelColumn < 0)
        {
            return false;
        }

        // A row that cannot be told from a tank group of the design above spoils that design: it must not be checked a tank short.
        return !id.IsEmpty ? id.Equals(first[layout.IdColumn], StringComparison.OrdinalIgnoreCase)
            : !Blanks.Is(first[layout.LabelColumn]) && (row.Count == 0 || !Blanks.Is(row[layout.LabelColumn]));
    }
}

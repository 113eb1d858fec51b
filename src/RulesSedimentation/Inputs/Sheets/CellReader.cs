using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Inputs;

/// <summary>Puts one row's cells into a design.</summary>
/// <param name="draft">The design.</param>
/// <param name="row">The row.</param>
/// <param name="tank">The tank group that the row describes.</param>
/// <param name="label">That group's label, if the design has several.</param>
internal readonly struct CellReader(DesignDraft draft, SheetRow row, int tank, string? label)
{
    public void Read()
    {
        foreach (Column column in row.Layout.Read)
        {
            ReadOnlySpan<char> cell = row[column.Index];
            if (!cell.IsEmpty && (column.Field == StageFields.Id || !Blanks.Is(cell)))
            {
                Read(column, cell, row.Layout.Locate(row, column.Index));
            }
        }
    }

    private static bool Agree(Entry a, Entry b) => a.Field.Kind switch
    {
        FieldKind.Text => string.Equals(a.Text, b.Text, StringComparison.OrdinalIgnoreCase),
        FieldKind.Table => a.Rows.Select(table => table.Location).SequenceEqual(b.Rows.Select(table => table.Location)),

        // One value given in two units differs by its rounding.
        _ => a.IsMultiple == b.IsMultiple && (a.Unit?.Symbol == b.Unit?.Symbol ? Tolerance.Compare(a.Number, b.Number) == 0 : !DesignValidator.Disagree(a.Number, b.Number)),
    };

    private static bool IsBare(ReadOnlySpan<char> cell, DecimalMark mark) => NumberParser.Parse(cell, mark).Ok;

    private void Read(Column column, ReadOnlySpan<char> cell, Location at)
    {
        DecimalMark? settled = row.IsTyped(column.Index) ? DecimalMark.Auto : row.Marks is { } marks ? marks[column.Index] : row.Layout.Context.Sheet.Mark;
        if (CellWords.IsFormulaError(cell))
        {
            Refuse(column, at, "bad-cell", cell is CellWords.Uncalculated
                ? new("The formula was saved without its result.", "Open the workbook in Excel and save it again.")
                : new($"The cell holds the error {cell}.", "Mend its formula, or type the value."));
        }
        else if (settled is not { } mark)
        {
            Refuse(column, at, "ambiguous-number", new(
                $"{Spelling.Quote(cell.ToString())} reads two ways, a thousand times apart, and the sheet does not show which its decimal mark is.", "Add --decimal point or --decimal comma."));
        }
        else if (column.UnitFault is { } fault && (IsBare(cell, mark) || column.Field?.Measure.NeedsUnit != true || !UnitParser.Parse(column.UnitText!).Ok))
        {
            Refuse(column, at, "bad-unit", new($"The column's unit cannot be used. {fault.Problem}", fault.Remedy));
        }
        else if (column.Role == ColumnRole.Field)
        {
            ReadField(column, column.Field!, cell, at, mark);
        }
        else
        {
            ReadOther(column, cell.ToString(), at, mark);
        }
    }

    private void Refuse(Column column, Location at, string code, Refusal refusal) => draft.Refuse(at.Error(code, column.Field?.PathIn(tank) ?? column.Name, refusal.Problem, refusal.Remedy));

    private void ReadField(Column column, Field field, ReadOnlySpan<char> cell, Location at, DecimalMark mark)
    {
        (Entry? entry, InputError? error) = Parse(column, field, cell, at, mark);
        if (error is not null)
        {
            draft.Refuse(error);
        }
        else if (draft[field, tank] is not { } earlier)
        {
            draft[field, tank] = entry;
        }
        else if (entry is not null && !Agree(earlier, entry))
        {
            Contradict(column, at, entry.Written, earlier.Written, earlier.Location);
        }
    }

    private (Entry?, InputError?) Parse(Column column, Field field, ReadOnlySpan<char> cell, Location at, DecimalMark mark)
    {
        if (column.Unit is { } unit && field.Measure != Measures.Count && !unit.IsInclination && NumberParser.TryParsePlain(cell, mark, out Numeral plain))
        {
            var entry = new Entry(field, unit.ToSi(plain.Value)) { Unit = unit, Location = at };
            return (entry, EntryParser.OutOfRange(entry, tank));
        }

        string text = cell.ToString();
        return field.Kind switch
        {
            FieldKind.Table => (TableReader.Read(field, Node.String(field.Key, text, at), new(draft.Refuse), row.Layout.Context.Options), null),
            FieldKind.Flag => EntryParser.Parse(field, CellWords.YesOrNo(text), at, tank),
            FieldKind.Choice => EntryParser.Parse(field, CellWords.Plain(text), at, tank),
            FieldKind.Quantity when field.Measure.NeedsUnit && column is { Unit: null, IsMultiple: false } && IsBare(cell, mark) => (null, at.Error(
                "no-unit", field.PathIn(tank), $"{Spelling.Quote(text)} has no unit, and its header gives none.", $"Put the unit in the header, as in \"{field.Title} ({field.Measure.In(UnitSystem.Si)})\", in a row of units, or in the cell.")),
            _ => EntryParser.Parse(field, column.IsMultiple && IsBare(cell, mark) ? $"{text} {column.UnitText}" : text, at, tank, mark, column.Unit),
        };
    }

    private void ReadOther(Column column, string text, Location at, DecimalMark mark)
    {
        if (text.Length > EntryParser.LongestText)
        {
            Refuse(column, at, "too-long", new(FormattableString.Invariant($"The text is longer than {EntryParser.LongestText} characters."), "Shorten it."));
        }
        else if (column.Role == ColumnRole.Stated)
        {
            string? group = FactCatalogue.Find(column.Name)?.PerTank == false ? null : label;
            draft.Stated.Add(new(column.Name, column.At, group, text, at) { Mark = mark, ColumnUnit = column.UnitText });
        }
        else if (column.Role == ColumnRole.Sizing)
        {
            AddTarget(column, NumberParser.Parse(text, mark) is { Ok: true } bare ? $"{NumberText.Format(bare.Value, 15)} {column.UnitText}".TrimEnd()
                : mark == DecimalMark.Comma ? text.Replace(".", "", StringComparison.Ordinal).Replace(',', '.') : text, at);
        }
        else
        {
            AddAnswer(column, new(column.Name, column.Field?.Kind == FieldKind.Flag ? CellWords.YesOrNo(text) : text, at) { Mark = mark, ColumnUnit = column.UnitText });
        }
    }

    private void AddTarget(Column column, string text, Location at)
    {
        if (draft.Targets.Find(target => target.Name == column.Name) is not { } earlier)
        {
            draft.Targets.Add(new(column.Name, text, at));
        }
        else if (earlier.Text != text)
        {
            Contradict(column, at, text, earlier.Text, earlier.Location);
        }
    }

    private void AddAnswer(Column column, Answer answer)
    {
        if (draft.Answers.Find(other => other.Name.Equals(answer.Name, StringComparison.OrdinalIgnoreCase)) is not { } earlier)
        {
            draft.Answers.Add(answer);
        }
        else if (!earlier.Text.Equals(answer.Text, StringComparison.OrdinalIgnoreCase) || earlier.ColumnUnit != answer.ColumnUnit)
        {
            Contradict(column, answer.Location, answer.Text, earlier.Text, earlier.Location);
        }
    }

    private void Contradict(Column column, Location at, string given, string earlier, Location other) => Refuse(column, at, "contradiction", new(
        FormattableString.Invariant($"{Spelling.Quote(given)} disagrees with {Spelling.Quote(earlier)} in cell {SheetContext.Letters(Math.Max(other.Column, 1) - 1)}{other.Line}."),
        tank > 0 && column.Field?.Scope != FieldScope.Tank ? "This is one value for the whole stage: give it in the design's first row, or the same in all." : "Keep the one that is right."));
}

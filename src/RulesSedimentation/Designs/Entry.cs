using RulesSedimentation.Quantities;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Designs;

/// <summary>Who put a value in the design.</summary>
internal enum Origin { Submitted, Implied, Set, Overridden }

/// <summary>One field's value.</summary>
/// <param name="Field">The field.</param>
/// <param name="Number">A quantity in SI, a multiple's factor, or the position of a choice (no is 0, yes is 1).</param>
internal sealed record Entry(Field Field, double Number)
{
    /// <summary>The text as written; null for a value that was never text, such as a sheet's number.</summary>
    public string? Text { get; init; }

    public Unit? Unit { get; init; }

    /// <summary>Whether <see cref="Number"/> is a multiple of the average flow.</summary>
    public bool IsMultiple { get; init; }

    /// <summary>A table's rows.</summary>
    public IReadOnlyList<TableRow> Rows { get; init; } = [];

    public Location Location { get; init; }

    public Origin Origin { get; init; }

    /// <summary>The value that an override replaced, as it was written.</summary>
    public string? Replaced { get; init; }

    /// <summary>The value as a design file would hold it.</summary>
    public string Written => Field.Kind switch
    {
        FieldKind.Choice or FieldKind.Flag => Field.Choices[(int)Number],
        FieldKind.Table => FormattableString.Invariant($"{Rows.Count} rows"),
        _ => Text ?? (IsMultiple ? NumberText.Format(Number, 12) + " x" : NumberText.Format(Number, Unit ?? Field.Measure.Json, 12)),
    };

    public bool Defers => Field.Deferring is not null && Written == Field.Deferring;

    public static Entry Of(Field field, double si, Unit? unit = null) => new(field, si) { Unit = unit };

    public static Entry Of(Field field, string choice) => new(field, Array.IndexOf(field.Choices, choice) is >= 0 and int index
        ? index
        : throw new ArgumentException($"{choice} is no choice of {field}.", nameof(choice)));
}

/// <summary>A row of a table field: one cell per column, null where it is left out.</summary>
internal sealed record TableRow(Entry?[] Cells, Location Location);

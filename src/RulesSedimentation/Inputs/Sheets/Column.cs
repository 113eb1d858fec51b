using RulesSedimentation.Designs;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Inputs;

internal enum ColumnRole { Unknown, Ignored, Field, Attribute, Stated, Sizing }

/// <summary>What a header means.</summary>
/// <param name="Role">Where its cells go.</param>
/// <param name="Name">The field's path, or the name of the attribute, fact or sizing target.</param>
internal sealed record Column(ColumnRole Role, string Name = "")
{
    public static readonly Column Unknown = new(ColumnRole.Unknown);

    /// <summary>The field, or the question where a chosen standard asks it.</summary>
    public Field? Field { get; init; }

    /// <summary>The flow case of a stated figure.</summary>
    public string? At { get; init; }

    /// <summary>Whether the header names no flow case, so that the average is taken.</summary>
    public bool IsAtImplied { get; init; }

    /// <summary>The unit as the header or the units row gives it.</summary>
    public string? UnitText { get; init; }

    public string Header { get; init; } = "";

    public int Index { get; init; }

    public Unit? Unit { get; init; }

    /// <summary>Why a bare number under this header cannot be read.</summary>
    public Refusal? UnitFault { get; init; }

    /// <summary>Whether a bare number is a multiple of the average flow.</summary>
    public bool IsMultiple { get; init; }

    public bool IsRead => Role > ColumnRole.Ignored;

    public bool MayBeNumeric => IsRead && Field?.Kind is null or FieldKind.Quantity;

    public static Column Of(Field field) => field.Scope == FieldScope.Attribute ? new(ColumnRole.Attribute, field.Key) { Field = field } : new(ColumnRole.Field, field.Path) { Field = field };

    /// <summary>The column with its unit read, once for all of its cells.</summary>
    public Column WithUnit(string? text)
    {
        if (text is null || Blanks.Is(text) || !MayBeNumeric || (Field is { Measure.NeedsUnit: false } && HeaderText.MeansNoUnit(text)))
        {
            return this;
        }

        Column bare = this with { UnitText = text, Unit = null, UnitFault = null, IsMultiple = false };
        if (Role != ColumnRole.Field)
        {
            return bare;
        }

        if (Field!.MayBeMultiple && QuantityParser.TryParseMultiple("1 " + text, DecimalMark.Auto, out _))
        {
            return bare with { IsMultiple = true };
        }

        Parsed<Unit> unit = UnitParser.Parse(text, Field.Measure);
        return unit.Ok ? bare with { Unit = unit.Value } : bare with { UnitFault = unit.Refusal };
    }
}

using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Web.Workbench;

/// <summary>A field's declaration, as the page needs it.</summary>
internal sealed class FormField(Field declared, string path, UnitSystem units)
{
    public string Path => path;

    public string Key => declared.Key;

    public string Title => declared.Title;

    public string Kind => declared.Kind.ToString().ToLowerInvariant();

    public string Help => declared.Description;

    public bool Required => declared.IsRequired;

    public IReadOnlyList<string> Choices => declared.Choices;

    /// <summary>What is usually typed in a column of the submitter's figures. A standard may add facts of its own.</summary>
    public IEnumerable<string> Suggestions =>
        declared == Form.Stated.Columns[0] ? FactCatalogue.All.Select(fact => fact.Name) : declared == Form.Stated.Columns[1] ? FlowFields.Cases.Select(flow => flow.Key) : [];

    public IEnumerable<FormField> Columns => declared.Columns.Select(column => new FormField(column, column.Key, units));

    /// <summary>A unit to type, and no number, which could be taken for a value.</summary>
    public string? Example => declared.Kind == FieldKind.Quantity && declared.Measure.In(units).Symbol is { Length: > 0 } unit ? $"… {unit}{(declared.MayBeMultiple ? " or … x" : "")}" : null;

    /// <summary>For the shape: the keys that a tank of each shape does not have.</summary>
    public Dictionary<string, string[]>? Foreign => declared != TankFields.Shape
        ? null
        : Enum.GetValues<Shape>().ToDictionary(shape => declared.Choices[(int)shape], shape => Fields.OfTank.Where(other => !other.Fits(shape)).Select(other => other.Key).ToArray());

    public bool Asked { get; init; }

    /// <summary>Whether a tank of this shape has no such thing.</summary>
    public bool Misfit { get; init; }

    /// <summary>What stands in for it when it is blank.</summary>
    public string? Absent { get; init; }

    public string? Echo { get; init; }
}

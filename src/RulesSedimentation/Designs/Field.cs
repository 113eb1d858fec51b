using RulesSedimentation.Quantities;

namespace RulesSedimentation.Designs;

/// <summary>What a field describes: the whole stage, one group of tanks, or a question that a standard asks.</summary>
internal enum FieldScope { Stage, Tank, Attribute }

internal enum FieldKind { Quantity, Choice, Flag, Text, Table }

/// <summary>
/// One input of a design, declared once. The reader, the schema, the facts, the sheet columns and the form all come from this.
/// </summary>
internal sealed record Field(string Path, string Title, FieldKind Kind)
{
    public FieldScope Scope { get; init; }

    /// <summary>Its position among the values of its scope.</summary>
    public int Slot { get; init; }

    public string Description { get; init; } = "";

    /// <summary>Other names that engineers give it, as in a sheet's header.</summary>
    public string[] Aliases { get; init; } = [];

    public Measure Measure { get; init; } = Measures.Number;

    public string[] Choices { get; init; } = [];

    /// <summary>A table's columns.</summary>
    public Field[] Columns { get; init; } = [];

    /// <summary>The least that is physically possible, in SI. Zero and less are refused unless this allows them.</summary>
    public double Least { get; init; } = 1e-9;

    /// <summary>The most that is physically possible, in SI.</summary>
    public double Most { get; init; } = 1e12;

    /// <summary>The value that changes nothing, used when the field is left out.</summary>
    public string? Neutral { get; init; }

    public bool IsRequired { get; init; }

    /// <summary>The submitter's word, which drawings do not show and a reviewer should confirm.</summary>
    public bool IsDeclaration { get; init; }

    /// <summary>Whether it may be written as a multiple of the average flow.</summary>
    public bool MayBeMultiple { get; init; }

    /// <summary>The shapes of tank that have it; empty for all.</summary>
    public Shape[] Shapes { get; init; } = [];

    /// <summary>The fields that say the same thing another way, so that a design gives this or those.</summary>
    public string[] Alternatives { get; init; } = [];

    /// <summary>A choice that only points to the field's alternative, and so suits any shape and may stand beside it.</summary>
    public string? Deferring { get; init; }

    /// <summary>The object that holds it in a design file, such as <c>flow</c>; empty at the top.</summary>
    public string Block => Path[..Math.Max(Path.LastIndexOf('.'), 0)];

    public string Key => Path[(Path.LastIndexOf('.') + 1)..];

    public static Field Quantity(string path, string title, Measure measure) => new(path, title, FieldKind.Quantity) { Measure = measure };

    public static Field Choice(string path, string title, params string[] choices) => new(path, title, FieldKind.Choice) { Choices = choices };

    public static Field Flag(string path, string title) => new(path, title, FieldKind.Flag) { Choices = ["no", "yes"] };

    public static Field Text(string path, string title) => new(path, title, FieldKind.Text);

    public static Field Table(string path, string title, params Field[] columns) => new(path, title, FieldKind.Table) { Columns = columns };

    public string PathIn(int tank) => Scope == FieldScope.Tank ? FormattableString.Invariant($"tanks[{tank}].{Path}") : Path;

    public bool Fits(Shape? shape) => Shapes.Length == 0 || shape is null || Array.IndexOf(Shapes, shape.Value) >= 0;

    public bool Equals(Field? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => Slot;

    public override string ToString() => Path;
}

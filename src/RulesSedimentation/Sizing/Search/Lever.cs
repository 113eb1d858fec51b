using RulesSedimentation.Designs;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Sizing;

/// <summary>A size that a designer may choose, and the values of it that can be built: whole steps of one unit. Values are in SI.</summary>
internal sealed record Lever(Field Field, int Tank, Unit Unit, double Step)
{
    /// <summary>A part of a step that only arithmetic could have left.</summary>
    private const double Dust = 1e-6;

    private const double LargestMultiple = 5;

    /// <summary>The value that the design has, which may be kept whether or not it is a whole step.</summary>
    public double? Present { get; init; }

    /// <summary>The value that it is drawn to; the least if null.</summary>
    public double? Anchor { get; init; }

    /// <summary>The price of straying from the anchor.</summary>
    public double Cost { get; init; } = Weights.Thrift;

    /// <summary>Whether it is written as a multiple of the average flow.</summary>
    public bool IsMultiple { get; init; }

    public double Least => Math.Min(Present ?? double.MaxValue, Math.Max(Unit.ToSi(Step), Above(Field.Least * (1 - Dust))));

    public double Most => Math.Max(Present ?? 0, Below((IsMultiple ? LargestMultiple : Field.Most) * (1 + Dust)));

    public static bool Same(double a, double b) => Math.Abs(a - b) <= 1e-7 * Math.Abs(b);

    /// <summary>The nearest value that can be built above this one.</summary>
    public double Above(double si) => Unit.ToSi((Math.Floor((Unit.FromSi(si) / Step) + Dust) + 1) * Step) is var next && Present is { } kept && kept > si && kept < next && !Same(kept, si) ? kept : next;

    public double Below(double si) => Unit.ToSi((Math.Ceiling((Unit.FromSi(si) / Step) - Dust) - 1) * Step) is var next && Present is { } kept && kept < si && kept > next && !Same(kept, si) ? kept : next;

    /// <summary>The value that can be built which this one is, if it is one.</summary>
    public double? Snap(double si) => Present is { } kept && Same(si, kept) ? kept
        : Unit.ToSi(Math.Round(Unit.FromSi(si) / Step) * Step) is var nearest && Same(si, nearest) ? nearest
        : null;

    public Design Set(Design design, double si) => design.With(Field, Tank, new(Field, si) { Unit = Unit, IsMultiple = IsMultiple });

    public string Text(double si) => NumberText.Format(si, Unit, 9);

    /// <summary>The value as it will be read back from its text; null if a design file could not hold it.</summary>
    public Entry? Printed(double si) => EntryParser.Parse(Field, Text(si), default, Tank).Entry;
}

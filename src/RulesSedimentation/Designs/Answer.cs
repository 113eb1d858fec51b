using RulesSedimentation.Quantities;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Designs;

/// <summary>An attribute as written. Only a standard that asks the question knows what kind of answer it is.</summary>
internal sealed record Answer(string Name, string Text, Location Location)
{
    public Origin Origin { get; init; }

    public string? Replaced { get; init; }

    public DecimalMark Mark { get; init; }

    /// <summary>The unit in a sheet's header, as written.</summary>
    public string? ColumnUnit { get; init; }
}

/// <summary>One of the submitter's own figures, as written.</summary>
internal sealed record StatedFigure(string Fact, string? At, string? Tank, string Text, Location Location)
{
    public DecimalMark Mark { get; init; }

    /// <summary>The unit in a sheet's header, as written.</summary>
    public string? ColumnUnit { get; init; }
}

/// <summary>A fact's name and the value that sizing should give it, as written.</summary>
internal sealed record SizingTarget(string Name, string Text, Location Location);

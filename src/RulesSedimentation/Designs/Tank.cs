namespace RulesSedimentation.Designs;

/// <summary>A view of one tank group, for the sizes that validation and the flow split need. Null means not known.</summary>
internal readonly record struct Tank(Design Design, int Index)
{
    public Shape? Shape => (Shape?)this[TankFields.Shape];

    public int Count => (int)(this[TankFields.Count] ?? 0);

    public int Standby => (int)(this[TankFields.Standby] ?? 0);

    public int Duty => Count - Standby;

    /// <summary>The plan area that its dimensions give.</summary>
    public double? DrawnArea => Shape switch
    {
        Designs.Shape.Circular => Math.PI / 4 * this[TankFields.Diameter] * this[TankFields.Diameter],
        Designs.Shape.Square => (this[TankFields.Length] ?? this[TankFields.Width]) * (this[TankFields.Width] ?? this[TankFields.Length]),
        _ => this[TankFields.Length] * this[TankFields.Width],
    };

    public double? Area => DrawnArea ?? this[TankFields.Area];

    public double? Width => this[TankFields.Width] ?? (Area / this[TankFields.Length]);

    /// <summary>Its diameter, or its longer side.</summary>
    public double? Span => Shape != Designs.Shape.Rectangular ? Perimeter / (Shape == Designs.Shape.Square ? 4 : Math.PI)
        : Width is { } width && Area is { } area ? Math.Max(width, area / width)
        : null;

    /// <summary>For a rectangle known only by its area, the least it can be.</summary>
    public double? Perimeter => Area is not { } area ? null
        : Shape == Designs.Shape.Circular ? 2 * Math.Sqrt(Math.PI * area)
        : Width is { } width ? 2 * (width + (area / width))
        : 4 * Math.Sqrt(area);

    public double? this[Field field] => Design[field, Index]?.Number;
}

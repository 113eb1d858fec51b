namespace RulesSedimentation.Quantities;

/// <summary>A kind of quantity. Several may share a dimension: a velocity and an overflow rate are shown differently.</summary>
internal sealed class Measure(string name, string example, Unit json, Unit? si = null, Unit? us = null)
{
    /// <summary>For messages: "a length".</summary>
    public string Name { get; } = name;

    public string Example { get; } = example;

    /// <summary>The unit that JSON output always carries.</summary>
    public Unit Json { get; } = json;

    public Dimension Dimension => Json.Dimension;

    public bool NeedsUnit => Json.Symbol.Length > 0;

    /// <summary>What the m or M that starts a unit must mean, where only one makes sense: "MG/L" is milligrams.</summary>
    public Prefix SensiblePrefix { get; init; }

    /// <summary>The unit that people see by default.</summary>
    public Unit In(UnitSystem system) => (system == UnitSystem.Us ? us : null) ?? si ?? Json;

    public override string ToString() => Name;
}

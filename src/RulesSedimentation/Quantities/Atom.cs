namespace RulesSedimentation.Quantities;

/// <summary>One meaning of one word in a unit.</summary>
internal sealed record Atom(string Symbol, double Factor, Dimension Dimension, UnitSystem? System = null)
{
    /// <summary>False for a meaning that the spelling allows but does not state, such as megalitres for "ml".</summary>
    public bool AsWritten { get; init; } = true;

    public Prefix Prefix { get; init; }

    /// <summary>What it reads where the SI value is zero.</summary>
    public double Zero { get; init; }

    /// <summary>True for a word such as "million", which only multiplies.</summary>
    public bool IsMultiplier { get; init; }

    public bool StandsAlone => Dimension.Temperature != 0 || Symbol is "%" or "permille" or "x";
}

namespace RulesSedimentation.Quantities;

/// <summary>Which character separates a number's whole part from its decimals.</summary>
internal enum DecimalMark
{
    /// <summary>The point, unless the number makes sense only with a decimal comma ("3,5", "1.234,5").</summary>
    Auto,

    /// <summary>The point; a comma can only group digits.</summary>
    Point,

    /// <summary>The comma; a point can only group digits.</summary>
    Comma,
}

namespace RulesSedimentation.Quantities;

/// <summary>The family of units in which people are shown values.</summary>
internal enum UnitSystem
{
    /// <summary>Metric units: m, m3/d, m3/m2/d.</summary>
    Si,

    /// <summary>US customary units: ft, MGD, gpd/ft2.</summary>
    Us,
}

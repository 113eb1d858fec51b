namespace RulesSedimentation.Quantities;

/// <summary>A number found at the start of a text.</summary>
/// <param name="Value">Its value.</param>
/// <param name="Resolution">Half of its last printed digit; 0 for a fraction.</param>
/// <param name="Length">How many characters it takes up.</param>
internal readonly record struct Numeral(double Value, double Resolution, int Length);

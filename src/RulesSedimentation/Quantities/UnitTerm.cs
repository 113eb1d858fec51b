namespace RulesSedimentation.Quantities;

/// <summary>A word of a unit with all that it could mean, and its power (negative below the line).</summary>
internal sealed record UnitTerm(Atom[] Meanings, int Power);

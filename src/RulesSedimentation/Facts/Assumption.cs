using RulesSedimentation.Designs;

namespace RulesSedimentation.Facts;

/// <summary>What a standard takes an input to be when the design leaves it out.</summary>
/// <param name="Field">The input.</param>
/// <param name="Value">Its value, which may be a formula.</param>
/// <param name="Text">As the criteria file wrote it.</param>
/// <param name="Bit">Marks it in <see cref="Evaluation.Assumed"/>; one bit per input, whichever file assumes it.</param>
internal sealed record Assumption(Field Field, Term Value, string Text, ulong Bit);

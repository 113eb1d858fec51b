using RulesSedimentation.Designs;

namespace RulesSedimentation.Sizing;

/// <summary>Changes that a search believes in, before the checker has seen them.</summary>
/// <param name="Edits">The new values.</param>
/// <param name="Size">The sum of their changes, each as the logarithm of a ratio.</param>
internal sealed record Proposal(List<Edit> Edits, double Size)
{
    /// <summary>One more field to change counts like a change of a tenth.</summary>
    private const double PerField = 0.1;

    public double Rank => Size + (PerField * Edits.Count);

    public bool Changes(Field field, int tank) => Edits.Exists(edit => edit.Field == field && edit.Tank == tank);

    /// <summary>Whether it changes every field that another does, and so offers nothing new.</summary>
    public bool Includes(Proposal other) => other.Edits.TrueForAll(edit => Changes(edit.Field, edit.Tank));
}

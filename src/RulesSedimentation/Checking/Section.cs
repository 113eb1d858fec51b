using System.Runtime.CompilerServices;
using RulesSedimentation.Criteria;
using RulesSedimentation.Facts;

namespace RulesSedimentation.Checking;

/// <summary>
/// The criteria of one file that apply under one and the same condition, such as all its rows for rectangular tanks.
/// The rules match these, so that a shared condition is tested, and fires, once.
/// </summary>
internal sealed class Section(Criterion[] criteria)
{
    private static readonly ConditionalWeakTable<Standard, Section[]> Known = [];

    public Criterion[] Criteria => criteria;

    /// <summary>Stands for them all in whether they apply.</summary>
    public Criterion First { get; } = criteria[0];

    public static Section[] Of(Standard standard) =>
        Known.GetValue(standard, static whole => [.. whole.Criteria.GroupBy(Applicability).Select(same => new Section([.. same]))]);

    /// <summary>Only conditions on plain fields are shared: one on a fact may turn on the criterion's own flow basis.</summary>
    private static string Applicability(Criterion criterion) =>
        criterion.When?.Terms.All(term => term is Input) == false ? criterion.Id : $"{criterion.Part.Id} {criterion.When}";
}

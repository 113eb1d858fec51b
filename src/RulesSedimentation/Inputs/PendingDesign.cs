using RulesSedimentation.Designs;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Inputs;

/// <summary>One design's text, cut from its file but not yet understood. Cutting is cheap and in order; building is dear and can be done on any thread.</summary>
internal abstract class PendingDesign
{
    /// <summary>The file or worksheet within which its id must be unique, compared by reference.</summary>
    public object? Source { get; init; }

    /// <summary>How many characters it holds on to.</summary>
    public virtual int Size => 0;

    /// <summary>Whether it is something else altogether, such as lab data or a report, and not a faulty design.</summary>
    public abstract bool IsForeign { get; }

    public static PendingDesign Refused(InputError error) => new Fault(error);

    public abstract ReadResult<Design> Build();

    private sealed class Fault(InputError error) : PendingDesign
    {
        public override bool IsForeign => error.Code == "not-a-design";

        public override ReadResult<Design> Build() => new(error);
    }
}

namespace RulesSedimentation.Designs;

/// <summary>Collects fields as they are declared, and gives each its slot.</summary>
internal sealed class FieldGroup(FieldScope scope)
{
    private static readonly int[] SlotsTaken = new int[2];
    private readonly List<Field> fields = [];

    public IReadOnlyList<Field> Fields => fields;

    public Field Add(Field field)
    {
        Field placed = field with { Scope = scope, Slot = Interlocked.Increment(ref SlotsTaken[(int)scope]) - 1 };
        fields.Add(placed);
        return placed;
    }
}

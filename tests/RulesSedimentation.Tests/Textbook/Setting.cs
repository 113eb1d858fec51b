namespace RulesSedimentation.Tests.Textbook;

/// <summary>The kind of stage that a row of a table is for.</summary>
internal sealed record Setting(string Service, string Shape = "rectangular", string Type = "conventional")
{
    public string? Process { get; init; }

    public string? SludgeRemoval { get; init; }

    public string SettlerKind { get; init; } = "plates";

    public (string Name, bool Value)? Answer { get; init; }

    public override string ToString() =>
        string.Join(' ', new[] { Service, Shape, Type, Process, SludgeRemoval, Type == "lamella" ? SettlerKind : null, Answer?.ToString() }.OfType<string>());
}

namespace RulesSedimentation.Sources;

/// <summary>Where something was written. In a sheet, <paramref name="Line"/> is the row. Zero means not known.</summary>
internal readonly record struct Location(string File, int Line = 0, int Column = 0, string? Sheet = null)
{
    public InputError Error(string code, string? field, string problem, string remedy) => new(this, code, field, problem, remedy);
}

using RulesSedimentation.Sources;

namespace RulesSedimentation.Inputs;

/// <summary>How much a file may hold.</summary>
internal static class InputLimits
{
    public const int TextMegabytes = 2048;
    public const int WorkbookMegabytes = 200;
    public const int UnpackedMegabytes = 1024;
    public const int LineCharacters = 1_000_000;
    public const int JsonDesignCharacters = 8_000_000;

    /// <summary>Excel's own limit.</summary>
    public const int CellCharacters = 32_767;

    public const int Columns = 1000;

    public static InputException Exceeded(Location at, FormattableString problem) =>
        new(at.Error("too-large", null, FormattableString.Invariant(problem), "Nothing after this was read. Check that it is the right file, or split it."));
}

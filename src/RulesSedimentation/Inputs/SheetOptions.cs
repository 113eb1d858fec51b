using System.Text;
using RulesSedimentation.Designs;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Inputs;

/// <summary>What a user can say about a file that the file does not say itself.</summary>
internal sealed record SheetOptions
{
    public static readonly SheetOptions Default = new();

    /// <summary>The decimal mark of numbers typed as text; with <see cref="DecimalMark.Auto"/> the sheet must show it.</summary>
    public DecimalMark Mark { get; init; }

    public IReadOnlyList<ColumnMapping> Columns { get; init; } = [];

    /// <summary>The worksheets to read; empty for every visible one.</summary>
    public IReadOnlyList<string> Worksheets { get; init; } = [];

    /// <summary>The encoding of a text file that has no byte-order mark.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>The questions of the chosen standards. Those of the shipped ones are known without this.</summary>
    public IReadOnlyList<Field> Attributes { get; init; } = [];

    public int MostUnpackedMegabytes { get; init; } = InputLimits.UnpackedMegabytes;

    /// <summary>Told of what was passed over, on the thread that reads.</summary>
    public Action<string>? Notify { get; init; }

    /// <summary>Told now and then how much of the file or worksheet has been read, from 0 to 1, where that is known.</summary>
    public Action<double>? Progress { get; init; }
}

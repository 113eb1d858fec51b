using System.Text;
using RulesSedimentation.Designs;
using RulesSedimentation.Inputs;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Tests.Batch;

/// <summary>What the readers made of some bytes.</summary>
internal sealed record Sheet(ReadResult<Design>[] Results, List<string> Notes)
{
    public const string Header = "id,service,shape,count,Average flow (m3/d),Peak hour flow (m3/d),Length (m),Width (m),Diameter (m),Depth (m),Weir length (m),receivesWasteSludge";
    public const string North = "north,primary,rectangular,2,20000,50000,42,6,,4.5,60,no";
    public const string South = "süd,primary,circular,2,20000,50000,,,18.5,4,60,yes";
    public const string Clean = $"{Header}\n{North}\n{South}\n";

    public Design[] Designs => [.. Results.Where(result => result.Succeeded).Select(result => result.Value)];

    public InputError[] Errors => [.. Results.SelectMany(result => result.Errors)];

    /// <summary>Each design's id, or the code of its first error.</summary>
    public string[] Outcomes => [.. Results.Select(result => result.Value?.Id ?? result.Errors[0].Code)];

    /// <summary>Every value in SI and every error, for comparing two readings.</summary>
    public string[] Values => [.. Results.Select(result => result.Succeeded ? Describe(result.Value) : string.Join('\n', result.Errors))];

    public static Sheet Read(string text, SheetOptions options = null, string name = "sheet.csv") => Read(Encoding.UTF8.GetBytes(text), options, name);

    public static Sheet Read(byte[] bytes, SheetOptions options = null, string name = "sheet.csv") => Read(new MemoryStream(bytes), options, name);

    public static Sheet Read(Stream stream, SheetOptions options = null, string name = "sheet.csv")
    {
        List<string> notes = [];
        return new([.. DesignSource.Read(stream, name, ReadOptions.Default, (options ?? SheetOptions.Default) with { Notify = notes.Add })], notes);
    }

    /// <summary>The clean header and its first row, each with more cells.</summary>
    public static string With(string headers, string cells) => $"{Header},{headers}\n{North},{cells}\n";

    public static string Numbered(int rows) => string.Concat(Enumerable.Range(0, rows)
        .Select(row => FormattableString.Invariant($"p{row},primary,rectangular,2,{10000 + (row * 37 % 20000)},50000,42,6,,4.5,60,no\n")).Prepend(Header + "\n"));

    private static string Describe(Design design) => string.Join("; ", design.Entries()
        .Select(given => FormattableString.Invariant($"{given.Entry.Field.PathIn(given.Tank)}={(given.Entry.Field.Kind == FieldKind.Text ? given.Entry.Text : "")}{design.Number(given.Entry.Field, given.Tank):G10}"))
        .Concat(design.Answers.Select(answer => $"{answer.Name}={CellWords.YesOrNo(answer.Text)}")));
}

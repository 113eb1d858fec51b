namespace RulesSedimentation.Reports;

/// <summary>A cell to be written: text, a number, or nothing.</summary>
internal readonly record struct SheetValue(string? Text, double Number = double.NaN)
{
    public bool IsNumber => !double.IsNaN(Number);

    public static implicit operator SheetValue(string? text) => new(text);

    public static implicit operator SheetValue(double? number) => new(null, number ?? double.NaN);

    public static implicit operator SheetValue(bool flag) => new(flag ? "true" : "false");
}

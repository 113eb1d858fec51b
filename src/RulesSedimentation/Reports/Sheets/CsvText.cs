using System.Buffers;
using System.Globalization;
using System.Text;

namespace RulesSedimentation.Reports;

/// <summary>Rows as UTF-8 CSV, in which users' text cannot run as a formula or drive a terminal.</summary>
internal static class CsvText
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",\";");

    [ThreadStatic]
    private static ArrayBufferWriter<byte>? reused;

    public static byte[] Of(IEnumerable<SheetValue[]> rows)
    {
        ArrayBufferWriter<byte> bytes = Begin();
        foreach (SheetValue[] row in rows)
        {
            Write(bytes, row);
        }

        return bytes.WrittenSpan.ToArray();
    }

    public static byte[] Of(SheetValue[] row)
    {
        ArrayBufferWriter<byte> bytes = Begin();
        Write(bytes, row);
        return bytes.WrittenSpan.ToArray();
    }

    public static byte[] Of(string[] header) => Of(Array.ConvertAll(header, text => new SheetValue(text)));

    private static ArrayBufferWriter<byte> Begin()
    {
        reused ??= new();
        reused.ResetWrittenCount();
        return reused;
    }

    private static void Write(ArrayBufferWriter<byte> bytes, SheetValue[] row)
    {
        for (int i = 0; i < row.Length; i++)
        {
            string text = string.IsNullOrEmpty(row[i].Text) ? "" : Escape(row[i].Text!);
            Span<byte> space = bytes.GetSpan(32 + (3 * text.Length));
            int length = row[i].IsNumber ? Format(row[i].Number, space) : Encoding.UTF8.GetBytes(text, space);
            space[length] = (byte)(i == row.Length - 1 ? '\n' : ',');
            bytes.Advance(length + 1);
        }
    }

    private static int Format(double number, Span<byte> space)
    {
        int whole = (int)number;
        _ = whole == number ? whole.TryFormat(space, out int length, default, CultureInfo.InvariantCulture) : number.TryFormat(space, out length, default, CultureInfo.InvariantCulture);
        return length;
    }

    private static string Escape(string text)
    {
        text = text.AsSpan().ContainsAnyExceptInRange(' ', '~') ? TextPage.Safe(text) : text;
        text = text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@' or '＝' or '＋' or '－' or '＠', ..] ? "'" + text : text;
        return text.AsSpan().ContainsAny(NeedQuotes) ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }
}

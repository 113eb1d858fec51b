using System.Globalization;
using System.Text;
using System.Text.Unicode;

namespace RulesSedimentation.Sources;

/// <summary>Works out how a text file was saved. Every reader of text goes through here.</summary>
internal static class TextDecoder
{
    private const int SniffedBytes = 512;

    public static Encoding Windows1252 => CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>The encoding that a user names, such as <c>gbk</c>, <c>utf-16</c> or <c>949</c>; null if there is none.</summary>
    public static Encoding? Named(string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            return int.TryParse(name.ToLowerInvariant().TrimStart('c', 'p'), CultureInfo.InvariantCulture, out int page) ? Encoding.GetEncoding(page) : Encoding.GetEncoding(name);
        }
        catch (Exception unknown) when (unknown is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    /// <summary>The encoding that a file's first bytes show, and the length of its mark; null for UTF-8 or a code page with no mark.</summary>
    public static (Encoding? Encoding, int MarkLength) Detect(ReadOnlySpan<byte> start) => start switch
    {
        [0xEF, 0xBB, 0xBF, ..] => (Encoding.UTF8, 3),
        [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
        [0, 0, 0xFE, 0xFF, ..] => (new UTF32Encoding(bigEndian: true, byteOrderMark: false), 4),
        [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
        [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
        _ => (UnmarkedUtf16(start[..Math.Min(start.Length, SniffedBytes)]), 0),
    };

    public static string Decode(ReadOnlySpan<byte> bytes)
    {
        (Encoding? encoding, int mark) = Detect(bytes);
        encoding ??= Utf8.IsValid(bytes) ? Encoding.UTF8 : Windows1252;

        // A second mark comes from saving twice, and a final Ctrl-Z from joining files with the DOS copy command.
        return encoding.GetString(bytes[mark..]).TrimStart('\uFEFF').TrimEnd('\u001A', '\0');
    }

    private static Encoding? UnmarkedUtf16(ReadOnlySpan<byte> start)
    {
        int even = 0;
        int odd = 0;
        for (int i = 0; i + 1 < start.Length; i += 2)
        {
            even += start[i] == 0 ? 1 : 0;
            odd += start[i + 1] == 0 ? 1 : 0;
        }

        int most = start.Length / 4;
        return odd > most && even < odd / 4.0 ? Encoding.Unicode : even > most && odd < even / 4.0 ? Encoding.BigEndianUnicode : null;
    }
}

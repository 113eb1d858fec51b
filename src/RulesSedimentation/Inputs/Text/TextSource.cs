using System.Buffers;
using System.Text;
using System.Text.Unicode;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Inputs;

/// <summary>A text file as it streams in, in whatever encoding and with whatever line ends it was saved.</summary>
internal sealed class TextSource
{
    private const int Block = 1 << 15;

    private readonly Stream stream;
    private readonly Decoder? decoder;
    private readonly byte[] bytes = new byte[Block];
    private readonly long size;
    private readonly Action<double>? progress;
    private Action<string>? notifyOfCodePage;
    private char[] chars = new char[2 * Block];
    private int undecoded;
    private int start;
    private int end;
    private long total;
    private bool ended;

    /// <summary>Continues from <paramref name="head"/>, the bytes that were already taken from the stream.</summary>
    public TextSource(Stream stream, ReadOnlySpan<byte> head, string name, SheetOptions options)
    {
        (this.stream, Name, notifyOfCodePage) = (stream, name, options.Notify);
        (Encoding? marked, int mark) = TextDecoder.Detect(head);
        decoder = (marked ?? options.Encoding) is { } encoding and not UTF8Encoding ? encoding.GetDecoder() : null;
        head[mark..].CopyTo(bytes);
        (undecoded, total) = (head.Length - mark, head.Length);
        LimitSize(size = stream.CanSeek ? stream.Length : 0);
        progress = size > 0 ? options.Progress : null;
    }

    public string Name { get; }

    /// <summary>The line that is read next.</summary>
    public int Line { get; private set; } = 1;

    /// <summary>The start of what is still to be read: enough to tell a format by.</summary>
    public ReadOnlySpan<char> Ahead()
    {
        while (end - start < Block / 2 && Fill())
        {
        }

        return chars.AsSpan(start, Math.Min(end - start, Block / 2));
    }

    public int Peek() => start < end || Fill() ? chars[start] : -1;

    /// <summary>The next character, with every kind of line end as \n; -1 at the end.</summary>
    public int Read()
    {
        int next = Peek();
        start += next < 0 ? 0 : 1;
        if (next is not ('\r' or '\n'))
        {
            return next;
        }

        if (next == '\r' && Peek() == '\n')
        {
            start++;
        }

        Line++;
        return '\n';
    }

    public string? ReadLine(int longest = InputLimits.LineCharacters)
    {
        int length = 0;
        while (true)
        {
            int found = chars.AsSpan(start + length, end - start - length).IndexOfAny('\r', '\n');
            length = found < 0 ? end - start : length + found;
            if (length > longest)
            {
                throw InputLimits.Exceeded(new(Name, Line), $"The line is longer than {longest:N0} characters.");
            }

            if (found >= 0 || !Fill())
            {
                break;
            }
        }

        // Joining files leaves byte-order marks and a Ctrl-Z between their lines.
        string? line = start == end ? null : new(chars.AsSpan(start, length).Trim("\uFEFF\u001A"));
        start += length;
        Read();
        return line;
    }

    private void LimitSize(long length)
    {
        if (length > (long)InputLimits.TextMegabytes * TextFile.Megabyte)
        {
            throw InputLimits.Exceeded(new(Name), $"The file is larger than {InputLimits.TextMegabytes} MB.");
        }
    }

    private bool Fill()
    {
        if (start > 0)
        {
            chars.AsSpan(start, end - start).CopyTo(chars);
            (start, end) = (0, end - start);
        }

        if (chars.Length - end < Block + 4)
        {
            Array.Resize(ref chars, chars.Length * 2);
        }

        int before = end;
        while (end == before && !ended)
        {
            int read = stream.Read(bytes, undecoded, Block - undecoded);
            LimitSize(total += read);
            progress?.Invoke((double)total / size);
            ended = read == 0;
            Decode(bytes.AsSpan(0, undecoded + read));
        }

        return end > before;
    }

    /// <summary>A byte that is not UTF-8 is read as Windows-1252, which serves both a whole file of it and one pasted letter.</summary>
    private void Decode(Span<byte> input)
    {
        if (decoder is not null)
        {
            (end, undecoded) = (end + decoder.GetChars(input, chars.AsSpan(end), ended), 0);
            return;
        }

        while (true)
        {
            OperationStatus status = Utf8.ToUtf16(input, chars.AsSpan(end), out int used, out int written, replaceInvalidSequences: false, isFinalBlock: ended);
            end += written;
            input = input[used..];
            if (status != OperationStatus.InvalidData)
            {
                input.CopyTo(bytes);
                undecoded = input.Length;
                return;
            }

            notifyOfCodePage?.Invoke($"{Name}: The text is not UTF-8, and is read as Windows-1252. If names look wrong, give its code page with --encoding.");
            notifyOfCodePage = null;
            end += TextDecoder.Windows1252.GetChars(input[..1], chars.AsSpan(end));
            input = input[1..];
        }
    }
}

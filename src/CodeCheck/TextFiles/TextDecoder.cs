using System.Text;
using System.Text.Unicode;

namespace CodeCheck.TextFiles;

/// <summary>Reads designs and rule files in whichever encoding an editor or Excel saved them.</summary>
internal static class TextDecoder
{
    // A stream cannot be read twice, and its first "°" may come after a million plain rows.
    // So each byte is settled as it comes.
    private static readonly Encoding Utf8OrWindows = Encoding.GetEncoding(
        "utf-8",
        EncoderFallback.ReplacementFallback,
        new WindowsFallback()
    );

    private static Encoding Windows1252 => CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>Streams a text of any length.</summary>
    /// <param name="head">The stream's first bytes, which it has yet to give.</param>
    public static TextReader Open(Stream stream, ReadOnlySpan<byte> head) =>
        new StreamReader(stream, EncodingOf(head), detectEncodingFromByteOrderMarks: false, bufferSize: 1 << 15);

    /// <summary>The whole of a small file, with every line end as "\n".</summary>
    public static string ReadAllText(Stream stream)
    {
        using var copy = new MemoryStream();
        stream.CopyTo(copy);
        var bytes = copy.GetBuffer().AsSpan(0, (int)copy.Length);

        // With the whole file in hand, one byte that is not UTF-8 settles the rest.
        var encoding = EncodingOf(bytes);
        if (ReferenceEquals(encoding, Utf8OrWindows) && !Utf8.IsValid(bytes))
        {
            encoding = Windows1252;
        }

        copy.Position = 0;
        using var reader = new StreamReader(copy, encoding, detectEncodingFromByteOrderMarks: true);
        return reader.ReadToEnd().Replace("\r\n", "\n").Replace('\r', '\n');
    }

    public static Encoding EncodingOf(ReadOnlySpan<byte> head) =>
        head switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => Utf8OrWindows,
        };

    /// <summary>Reads the bytes that are not UTF-8 as Windows-1252.</summary>
    private sealed class WindowsFallback : DecoderFallback
    {
        public override int MaxCharCount => 4;

        public override DecoderFallbackBuffer CreateFallbackBuffer() => new WindowsFallbackBuffer();
    }

    private sealed class WindowsFallbackBuffer : DecoderFallbackBuffer
    {
        private string text = "";
        private int next;

        public override int Remaining => text.Length - next;

        public override bool Fallback(byte[] bytesUnknown, int index)
        {
            text = Windows1252.GetString(bytesUnknown);
            next = 0;
            return true;
        }

        public override char GetNextChar() => next < text.Length ? text[next++] : '\0';

        public override bool MovePrevious()
        {
            if (next == 0)
            {
                return false;
            }

            next--;
            return true;
        }
    }
}

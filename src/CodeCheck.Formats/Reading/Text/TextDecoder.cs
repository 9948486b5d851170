using System.Text;

namespace CodeCheck.Formats.Reading.Text;

/// <summary>Reads text in whichever encoding an editor or Excel saved it.</summary>
internal static class TextDecoder
{
    // A stream cannot be read twice, and its first "°" may come after a million plain rows. So each byte is settled as it comes.
    private static readonly Encoding Utf8OrWindows = Encoding.GetEncoding(
        "utf-8",
        EncoderFallback.ReplacementFallback,
        new WindowsFallback()
    );

    public static TextReader Open(PeekedStream stream) =>
        new StreamReader(stream, EncodingOf(stream.Head), detectEncodingFromByteOrderMarks: false, bufferSize: 1 << 15);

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

        public override DecoderFallbackBuffer CreateFallbackBuffer() => new Characters();

        private sealed class Characters : DecoderFallbackBuffer
        {
            private string text = "";
            private int next;

            public override int Remaining => text.Length - next;

            public override bool Fallback(byte[] bytesUnknown, int index)
            {
                (text, next) = (CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetString(bytesUnknown), 0);
                return true;
            }

            public override char GetNextChar() => next < text.Length ? text[next++] : '\0';

            public override bool MovePrevious() => next > 0 && --next >= 0;
        }
    }
}

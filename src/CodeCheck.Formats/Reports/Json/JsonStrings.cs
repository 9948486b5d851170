using System.Buffers;
using System.Globalization;
using System.Text;

namespace CodeCheck.Formats.Reports.Json;

/// <summary>Text as JSON writes it.</summary>
internal static class JsonStrings
{
    private const int Quotes = 2;

    private static readonly SearchValues<byte> NeedEscapes = SearchValues.Create([
        .. Enumerable.Range(0, ' ').Select(code => (byte)code),
        .. "\"\\"u8,
    ]);

    public static void AppendJson(this Utf8Buffer buffer, string? text)
    {
        if (text is null)
        {
            buffer.Append("null"u8);
        }
        else if (!TryAppendPlain(buffer, text))
        {
            AppendEscaped(buffer, text);
        }
    }

    // Nearly every string is ASCII with nothing to escape.
    private static bool TryAppendPlain(Utf8Buffer buffer, string text)
    {
        var room = buffer.Room(text.Length + Quotes);
        var inside = room.Slice(1, text.Length);
        if (Ascii.FromUtf16(text, inside, out _) != OperationStatus.Done || inside.ContainsAny(NeedEscapes))
        {
            return false;
        }

        room[0] = (byte)'"';
        room[text.Length + 1] = (byte)'"';
        buffer.Advance(text.Length + Quotes);
        return true;
    }

    private static void AppendEscaped(Utf8Buffer buffer, ReadOnlySpan<char> text)
    {
        buffer.Append('"');
        var start = 0;
        for (var i = 0; i < text.Length; i++)
        {
            if (EscapeOf(text[i]) is { } escape)
            {
                buffer.Append(text[start..i]);
                buffer.Append(escape);
                start = i + 1;
            }
        }

        buffer.Append(text[start..]);
        buffer.Append('"');
    }

    private static string? EscapeOf(char letter) =>
        letter switch
        {
            '"' => "\\\"",
            '\\' => @"\\",
            '\b' => @"\b",
            '\f' => @"\f",
            '\n' => @"\n",
            '\r' => @"\r",
            '\t' => @"\t",
            // The last three end a line in some readers.
            < ' ' or '\u0085' or '\u2028' or '\u2029' => CodeOf(letter),
            _ => null,
        };

    private static string CodeOf(char letter) => @"\u" + ((int)letter).ToString("x4", CultureInfo.InvariantCulture);
}

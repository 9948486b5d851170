using System.Buffers;
using System.Globalization;

namespace CodeCheck.Formats.Reports.Json;

/// <summary>Strings and numbers as JSON writes them.</summary>
internal static class JsonScalars
{
    // From here on a whole number is written as any other.
    private const double LargestPlainWhole = 1e15;

    // The last three end a line in some readers.
    private static readonly SearchValues<char> Escaped = SearchValues.Create([
        .. Enumerable.Range(0, ' ').Select(code => (char)code),
        .. "\"\\\u0085\u2028\u2029",
    ]);

    public static void AppendJson(this Utf8Buffer buffer, string? value)
    {
        if (value is null)
        {
            buffer.Append("null"u8);
            return;
        }

        buffer.Append('"');
        var rest = value.AsSpan();
        for (var at = rest.IndexOfAny(Escaped); at >= 0; at = rest.IndexOfAny(Escaped))
        {
            buffer.Append(rest[..at]);
            buffer.Append(Escape(rest[at]));
            rest = rest[(at + 1)..];
        }

        buffer.Append(rest);
        buffer.Append('"');
    }

    public static void AppendJson(this Utf8Buffer buffer, double? value)
    {
        if (value is not { } number)
        {
            buffer.Append("null"u8);
        }
        else if (!double.IsFinite(number))
        {
            buffer.AppendJson(number.ToString(CultureInfo.InvariantCulture));
        }
        else if (double.IsInteger(number) && Math.Abs(number) < LargestPlainWhole)
        {
            buffer.AppendNumber((long)number);
        }
        else if (!buffer.AppendNumber(number).ContainsAny(".E"u8))
        {
            buffer.Append(".0"u8);
        }
    }

    private static string Escape(char letter) =>
        letter switch
        {
            '"' => "\\\"",
            '\\' => @"\\",
            '\b' => @"\b",
            '\f' => @"\f",
            '\n' => @"\n",
            '\r' => @"\r",
            '\t' => @"\t",
            _ => @"\u" + ((int)letter).ToString("x4", CultureInfo.InvariantCulture),
        };
}

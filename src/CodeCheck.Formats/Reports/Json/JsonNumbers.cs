using System.Globalization;

namespace CodeCheck.Formats.Reports.Json;

/// <summary>
/// Numbers as JSON writes them, in the fewest digits that read back the same. Finding those digits is slow and most
/// numbers recur, so the digits of recent ones are copied from earlier in the buffer.
/// </summary>
internal sealed class JsonNumbers(Utf8Buffer buffer)
{
    // From here on a whole number is written as any other.
    private const double LargestPlainWhole = 1e15;
    private const int LongestNumber = 32;
    private const int RecentKept = 2048;

    // By the number's hash code. A whole number is never looked up here, so an unused place matches nothing.
    private readonly (double Number, Range Digits)[] recent = new (double, Range)[RecentKept];

    public void Append(double? value)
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
            Format((long)number);
        }
        else
        {
            AppendReal(number);
        }
    }

    /// <summary>For when the buffer is cleared.</summary>
    public void Forget() => Array.Clear(recent);

    private void AppendReal(double number)
    {
        ref var known = ref recent[(uint)HashCode.Combine(number) % RecentKept];
        if (known.Number == number)
        {
            // Room is made first, as growing moves what was written.
            buffer.Room(LongestNumber);
            buffer.Append(buffer.Written[known.Digits]);
            return;
        }

        var start = buffer.Written.Length;
        Format(number);
        var looksWhole = !buffer.Written[start..].ContainsAny((byte)'.', (byte)'E');
        if (looksWhole)
        {
            buffer.Append(".0"u8);
        }

        known = (number, start..buffer.Written.Length);
    }

    private void Format<T>(T number)
        where T : IUtf8SpanFormattable
    {
        number.TryFormat(buffer.Room(LongestNumber), out var count, default, CultureInfo.InvariantCulture);
        buffer.Advance(count);
    }
}
